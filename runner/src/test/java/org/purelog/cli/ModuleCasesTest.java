package org.purelog.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs of several files, from source to verdict. */
class ModuleCasesTest {
  @Test
  void clientGetsWhatLiveBindingHoldsLater(@TempDir Path directory) {
    Cli.write(
        directory,
        "a.mjs",
        """
        export let action = null;
        export function arm() {
          action = () => console.log(1);
        }
        function hidden() {}
        """);
    assertEquals(
        Map.of(2, "procedure", 3, "procedure", 5, "unreached"), classes(directory, "a.mjs"));
  }

  @Test
  void clientGetsTheGlobalsOfScript(@TempDir Path directory) {
    Cli.write(
        directory,
        "a.js",
        """
        var declared = () => 1;
        const lexical = () => 2;
        globalThis.assigned = () => 3;
        { const hidden = () => 4; }
        """);
    assertEquals(
        Map.of(1, "pure", 2, "pure", 3, "pure", 4, "unreached"),
        classes(directory, "a.js", "--world=open"));
  }

  @Test
  void entryOfOpenWorldMayOrMayNotBeMain(@TempDir Path directory) {
    Cli.write(
        directory,
        "a.js",
        """
        function command() { console.log(1); }
        function library() {}
        if (require.main === module) command(); else module.exports = library;
        """);
    assertEquals(Map.of(1, "procedure", 2, "pure"), classes(directory, "a.js"));
  }

  @Test
  void entryThatThrowsHidesNeitherLaterEntriesNorJobs(@TempDir Path directory) {
    Cli.write(directory, "first.js", "let shared = 1; throw shared;");
    Cli.write(directory, "last.js", "const job = () => shared;\nsetTimeout(job); throw 2;");
    assertEquals(Map.of(1, "pure"), classes(directory, "last.js", "first.js"));
  }

  @Test
  void computedNameMayBeThatOfAnyModule(@TempDir Path directory) {
    Cli.write(
        directory,
        "a.js",
        """
        exports.plugin = () => console.log(1);
        const load = () => require(process.argv[2]);
        const hidden = () => 1;
        load().plugin();
        """);
    assertEquals(
        Map.of(1, "procedure", 2, "procedure", 3, "unreached"),
        classes(directory, "a.js", "--world=closed"));
  }

  @Test
  void missingModuleIsUnknownCodeButThrowsInRealRun(@TempDir Path directory) {
    Cli.write(
        directory,
        "a.js",
        """
        const optional = () => require("not-installed");
        const fallback = () => 1;
        try { optional(); } catch { fallback(); }
        """);
    assertEquals(Map.of(1, "procedure", 2, "pure"), classes(directory, "a.js"));
    assertEquals(Map.of(1, "pure", 2, "pure"), classes(directory, "a.js", "--concrete"));
  }

  @Test
  void namedFileRunsAsNodeWouldRunIt(@TempDir Path directory) {
    Cli.write(directory, "a.js", "const main = () => 1;\nif (require.main === module) main();");
    assertEquals(Map.of(1, "pure"), classes(directory, "a.js"));
    Cli.write(directory, "m/package.json", "{\"type\": \"module\"}");
    Cli.write(directory, "m/a.js", "const strict = () => 1;\nif (this === undefined) strict();");
    assertEquals(Map.of(1, "pure"), classes(directory, "m/a.js"));
  }

  @Test
  void onlyAnEntryMayBeMainAndBundlersAddToImportMeta(@TempDir Path directory) {
    Cli.write(directory, "b.mjs", "export const isMain = import.meta.main;");
    Cli.write(
        directory,
        "a.mjs",
        """
        import { isMain } from "./b.mjs";
        const main = () => import.meta.url;
        const never = () => 1;
        const debug = () => import.meta.env.MODE;
        const reload = () => import.meta.hot.accept();
        if (import.meta.main) main();
        if (isMain) never();
        if (import.meta.env.DEV === true) debug();
        reload();
        """);
    assertEquals(
        Map.of(2, "pure", 3, "unreached", 4, "pure", 5, "procedure"), classes(directory, "a.mjs"));
  }

  @Test
  void assetsAreData(@TempDir Path directory) {
    Cli.write(
        directory,
        "a.mjs",
        """
        import styles, { title } from "./a.module.css";
        import logo from "./logo.svg";
        const styled = () => 1;
        const tag = () => `${styles.box} ${title} ${logo} ${logo.width}`;
        if (styles.box === "box_1f") styled();
        tag();
        """);
    assertEquals(Map.of(3, "pure", 4, "pure"), classes(directory, "a.mjs"));
  }

  @Test
  void computedNameInsideFolderLeavesOtherExportsAlone(@TempDir Path directory) {
    Cli.write(directory, "l/de.js", "exports.word = () => 'ja';");
    Cli.write(directory, "l/en.js", "exports.word = () => 'yes';");
    Cli.write(
        directory,
        "a.js",
        """
        exports.unused = () => 1;
        const words = []; for (const name of ["de", "en"]) words.push(require("./l/" + name));
        const { word } = words[0], say = () => word();
        const later = (loaded) => typeof loaded;
        say();
        import(`./l/${process.argv[3] ? "de" : "en"}.js`).then(later);
        """);
    assertEquals(
        Map.of(1, "unreached", 3, "pure", 4, "pure"), classes(directory, "a.js", "--world=closed"));
  }

  @Test
  void computedNameMayLeaveItsFolder(@TempDir Path directory) {
    Cli.write(directory, "l/de.js", "exports.word = () => 'ja';");
    Cli.write(
        directory,
        "a.js",
        """
        exports.word = () => 1;
        exports.unused = () => 2;
        const words = require("./l/" + process.argv[2]);
        const say = () => words.word();
        say();
        """);
    assertEquals(
        Map.of(1, "pure", 2, "unreached", 4, "procedure"),
        classes(directory, "a.js", "--world=closed"));
  }

  /** The classes of a file's functions by line; the file is the last entry. */
  private static Map<Integer, String> classes(Path directory, String file, String... others) {
    List<String> words = new ArrayList<>(List.of("analyze", "--engine=embedded", "--format=csv"));
    words.addAll(List.of(others));
    words.add(file);
    Map<Integer, String> classes = new TreeMap<>();
    for (String row : Cli.run(directory, words.toArray(String[]::new)).output().lines().toList()) {
      String[] cells = row.split(",");
      if (cells[0].equals(file)) {
        classes.put(Integer.parseInt(cells[1]), cells[4]);
      }
    }
    return classes;
  }
}
