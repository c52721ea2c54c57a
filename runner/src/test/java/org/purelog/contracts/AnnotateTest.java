package org.purelog.contracts;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.purelog.cli.Cli.assertContains;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.purelog.source.InputException;
import org.purelog.source.SourceReader;

class AnnotateTest extends Project {
  /** What stands between « and » is what should be added. */
  private static final String LAYOUTS =
      """
      /** Adds. «@pure »*/
      export function add(a, b) { return a + b; }

      /**
       * Makes a point.
       «* @pure
       * @fresh
       »*/
      export const point = (x, y) => ({ x, y });

      /** Resets
       * a box. «
       * @local box
       »*/
      export function reset(box) { box.value = 0; }

      let count = 0;
      export function bump() { count++; }
      // eslint-disable-next-line
      «/** @nosideeffects */ »export function peek() { return count; }
      export const shapes = { «/** @pure */ »area: function (s) { return s * s; } };

      /** @nosideeffects */
      export function modest() { return 1; }

      /** @pure false */
      export function logs() { console.log(1); }

      export class Stack {
        «/** @pure */
        »constructor() {
          «/** @local */
          »this.items = [];
        }
        «/** @local this */
        »put(item) { this.items.push(item); }
      }
      """;

  private static final String MARKED =
      "// é\nconst x = 1;\n«/** @pure */\n»function f() { return x; }";

  @ParameterizedTest
  @ValueSource(strings = {"", "--modular"})
  void commentsFitInAndASecondRunChangesNothing(String mode) throws IOException {
    write("a.mjs", before(LAYOUTS));
    assertEquals("", run("annotate a.mjs --write " + mode).output());
    assertEquals(after(LAYOUTS), read("a.mjs"));
    assertEquals("", run("annotate a.mjs " + mode).output());
    run("check a.mjs --strict " + mode).output();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--modular"})
  void whatIsInferredForTheCasesPassesTheCheck(String mode) throws IOException {
    for (String name : List.of("jpure-append.js", "jpure-broken-locality.js", "overriding.js")) {
      String bare = Files.readString(CasesTest.CASES.resolve(name)).replaceAll("/\\*\\*.*\\*/", "");
      write(name.replace(".js", ".mjs"), bare);
    }
    run("annotate . --write --bundler " + mode).output();
    assertContains(read("jpure-append.mjs"), "/** @local this */\n  append(");
    assertFalse(read("jpure-broken-locality.mjs").contains("/** @local */"));
    run("check . --strict " + mode).output();
    run("check .").output();
    assertEquals("", run("annotate . --bundler " + mode).output());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--modular"})
  void onlyWhatCannotThrowIsMarkedForBundlers(String mode) throws IOException {
    write(
        "a.mjs",
        """
        function demand(x) { if (!x) throw new Error('no'); }
        export function checked(x) { demand(x); return x; }
        export function first(xs) { for (const x of xs) return x; }
        export function clear(o) { o.x = 0; }
        export let rebindable = x => x;
        """);
    run("annotate a.mjs --write --bundler " + mode).output();
    assertContains(read("a.mjs"), "/*#__NO_SIDE_EFFECTS__*/\nexport function first");
    assertEquals(2, read("a.mjs").split("NO_SIDE_EFFECTS").length);
  }

  @Test
  void aSliceIsTrustedUntilItIsWritten() throws IOException {
    write(
        "a.mjs",
        """
        export function sorted(items) { return items.slice().sort(); }
        export function wipe(bytes) { return bytes.slice(0, 2).fill(0); }
        export function rest(text) { return [text.slice(1)]; }
        """);
    run("annotate a.mjs --write --bundler").output();
    assertContains(read("a.mjs"), "__*/\nexport function rest");
    assertTrue(read("a.mjs").startsWith("export function sorted"));
    assertContains(read("a.mjs"), "}\nexport function wipe");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--modular"})
  void nothingIsMarkedThatAProgramCouldMiss(String mode) throws IOException {
    write(
        "a.mjs",
        """
        import assert from 'node:assert';
        const ready = Promise.reject(0);
        /** @nosideeffects */
        function lies() { console.log('said'); return 1; }
        export function trusts() { return lies(); }
        export function parse(text) { return JSON.parse(text); }
        export function pattern(text) { return new RegExp(text); }
        export function address(text) { return new URL(text); }
        export function decode(all) { return [all].map(decodeURIComponent); }
        export function demand(n) { assert(n > 0); return n; }
        export function flush() { return Promise.resolve().then(() => console.log('late')); }
        export function load() { return import('./b.mjs'); }
        export function ignore() { return ready.catch(() => {}); }
        export function enter(socket) { return socket.join('hall'); }
        export function leave(place) { return place.replace('/'); }
        export function wipe(bytes) { const part = bytes.slice(0, 2); part[0] = 0; return part; }
        export function reflow(element) { element.offsetHeight; }
        export async function send(query) { return await query; }
        export function keptParses(text) { try { return JSON.parse(text); } catch { return null; } }
        export function keptTidy(text) { return text.trim().toLowerCase(); }
        export function keptPair(a) { return [a, a].join(); }
        """);
    write("b.mjs", "console.log('loaded');");
    run("annotate a.mjs --write --bundler " + mode).output();
    assertEquals(
        List.of("keptParses", "keptTidy", "keptPair"),
        Pattern.compile("__\\*/\\s+(?:export )?(?:async )?function (\\w+)")
            .matcher(read("a.mjs"))
            .results()
            .map(marked -> marked.group(1))
            .toList());
  }

  @Test
  void theDiffAndTheWriteKeepEveryOtherByte() throws IOException, InterruptedException {
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put("no final line end.mjs", MARKED);
    texts.put("crlf.mjs", "\uFEFF#!/bin/sh\r\n" + MARKED.replace("\n", "\r\n") + "\r\n");
    texts.put("wide.mjs", "\uFEFF" + MARKED);
    texts.put("legacy.mjs", MARKED);
    texts.put("escape.mjs", MARKED + " // \u001b[31m");
    for (String folder : List.of("patched", "written")) {
      Files.createDirectory(directory.resolve(folder));
      for (Map.Entry<String, String> text : texts.entrySet()) {
        Files.writeString(
            directory.resolve(folder).resolve(text.getKey()),
            before(text.getValue()),
            charset(text.getKey()));
      }
    }
    String diff = run("annotate patched --modular").output();
    assertFalse(diff.contains("\u001b"));
    run("annotate written --modular --write").output();
    write("all.diff", diff);
    gitApply("all.diff");
    for (String folder : List.of("patched", "written")) {
      for (Map.Entry<String, String> text : texts.entrySet()) {
        assertArrayEquals(
            after(text.getValue()).getBytes(charset(text.getKey())),
            Files.readAllBytes(directory.resolve(folder).resolve(text.getKey())),
            folder + "/" + text.getKey());
      }
    }
  }

  @Test
  void permissionsLinksAndDependenciesStay() throws IOException {
    String dependency = "export function g() { return 1; }";
    write("node_modules/d/index.mjs", dependency);
    write("real.mjs", "import { g } from 'd/index.mjs';\nexport function f() { return g(); }");
    Path real = directory.resolve("real.mjs");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rwxr-x---"));
    Path link = Files.createSymbolicLink(directory.resolve("link.mjs"), real);
    run("annotate link.mjs --write").output();
    assertContains(read("real.mjs"), "@pure");
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("rwxr-x---", PosixFilePermissions.toString(Files.getPosixFilePermissions(real)));
    assertEquals(dependency, read("node_modules/d/index.mjs"));
  }

  @Test
  void noFileChangesIfOneWasEditedMeanwhile() throws IOException {
    List<Change> changes = List.of(change("a.js"), change("b.js"));
    write("b.js", "edited");
    assertThrows(InputException.class, () -> ChangeWriter.write(changes));
    assertEquals("old", read("a.js"));
    try (Stream<Path> files = Files.list(directory)) {
      assertEquals(2, files.count());
    }
  }

  private Change change(String name) {
    write(name, "old");
    Path path = directory.resolve(name);
    return new Change(path, name, SourceReader.decode(path, name), "new", 1);
  }

  private void gitApply(String patch) throws InterruptedException {
    try {
      Process git =
          new ProcessBuilder("git", "apply", "--whitespace=nowarn", patch)
              .directory(directory.toFile())
              .redirectErrorStream(true)
              .start();
      String said = new String(git.getInputStream().readAllBytes(), UTF_8);
      assertEquals(0, git.waitFor(), said);
    } catch (IOException missing) {
      abort("Git is not installed");
    }
  }

  private static Charset charset(String name) {
    return name.startsWith("wide") ? UTF_16LE : name.startsWith("legacy") ? ISO_8859_1 : UTF_8;
  }

  private static String before(String marked) {
    return marked.replaceAll("(?s)«.*?»", "");
  }

  private static String after(String marked) {
    return marked.replaceAll("[«»]", "");
  }
}
