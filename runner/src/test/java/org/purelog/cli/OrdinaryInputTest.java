package org.purelog.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.purelog.cli.Cli.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What users' files look like, through the whole pipeline. */
class OrdinaryInputTest extends CommandTest {
  private static final int TERMS = 10_000;

  private static final Map<String, String> PROJECT =
      Map.of(
          "a café/package.json", "{\n\"main\": \"thé vert.js\"\n}\n",
          "a café/thé vert.js",
              "#!/usr/bin/env node\nfunction déjà() {\n  hôte.draw();\n}\ndéjà();\n",
          "host.models", "# Un hôte\nobject hôte\n  draw() output\n",
          "query.dl",
              """
              .decl found(name: symbol, line: number, resource: symbol)
              .output found
              found(name, line, cat("à ", resource)) :-
                  function(fn, name, _, line, _), witness(fn, "output", _, resource).
              """);

  private static final String QUERY = "query 'a café' --models host.models -f query.dl";

  @OnBothEngines
  void everyKindOfFileReadsAlikeHoweverItWasSaved(String engine) throws IOException {
    PROJECT.forEach(this::write);
    String expected = run(QUERY, engine).output();
    assertContains(squeezed(expected), "déjà 2 à hôte.draw");
    List<Function<String, byte[]>> ways =
        List.of(
            text -> ("\uFEFF" + text).getBytes(UTF_8),
            text -> text.getBytes(UTF_16),
            text -> text.getBytes(UTF_16LE),
            text -> text.replace("\n", "\r\n").getBytes(UTF_8));
    for (Function<String, byte[]> way : ways) {
      for (Map.Entry<String, String> file : PROJECT.entrySet()) {
        Files.write(directory.resolve(file.getKey()), way.apply(file.getValue()));
      }
      assertEquals(expected, run(QUERY, engine).output());
    }
  }

  @Test
  void tableMayHaveNoBreakSpaces() {
    PROJECT.forEach(this::write);
    String expected = run(QUERY).output();
    write("host.models", PROJECT.get("host.models").replace(' ', '\u00A0'));
    assertEquals(expected, run(QUERY).output());
  }

  @OnBothEngines
  void longExpressionsChainsAndLiteralsOnOneLine(String engine) {
    write(
        "minified.js",
        "var last=0,table=["
            + joined(",", n -> "" + n)
            + "];function sum(x){return "
            + joined("+", n -> "x")
            + "}function pick(x){"
            + joined("else ", n -> "if(x===" + n + ")return;")
            + "else last=x}sum(table[1]);pick(Math.random())");
    assertContains(
        run("analyze minified.js", engine).output(),
        "writes variable last",
        "2 functions: 1 pure, 0 observer, 1 procedure");
  }

  @OnBothEngines
  void filesWithoutCodeHaveNoFunctions(String engine) {
    write("empty.js", "");
    write("mark.mjs", "\uFEFF");
    write("shebang.cjs", "#!/usr/bin/env node");
    assertContains(run("analyze empty.js mark.mjs shebang.cjs", engine).output(), "0 functions");
  }

  @Test
  void symlinkLoopsEnd() throws IOException {
    write("tree/inner/a.js", APP);
    Files.createSymbolicLink(directory.resolve("tree/inner/up"), Path.of(".."));
    Files.createSymbolicLink(directory.resolve("tree/self.js"), Path.of("self.js"));
    assertContains(run("analyze tree").output(), "4 functions");
    run("analyze tree/self.js").assertFails(2, "self.js", "symbolic links");
  }

  @Test
  void nestingPastTheLimitIsRefused() {
    write("deep.js", "x = " + "[".repeat(TERMS) + "]".repeat(TERMS));
    run("analyze deep.js").assertFails(3, "deep.js:1:");
  }

  @Test
  void concreteRunStartsNoProcess() {
    Path target = directory.resolve("started");
    write("start.js", "require('child_process').execFileSync('touch', ['" + target + "']);");
    run("analyze start.js --concrete").assertFails(3, "child_process");
    assertFalse(Files.exists(target));
  }

  private static String joined(String separator, IntFunction<String> term) {
    return IntStream.range(0, TERMS).mapToObj(term).collect(Collectors.joining(separator));
  }
}
