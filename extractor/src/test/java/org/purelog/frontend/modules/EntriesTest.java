package org.purelog.frontend.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.purelog.frontend.modules.Folder.files;
import static org.purelog.frontend.modules.Folder.reported;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.purelog.frontend.project.ProjectOptions;
import org.purelog.frontend.project.ProjectOptions.Patterns;
import org.purelog.frontend.project.ProjectOptions.Reach;
import org.purelog.js0.Program;

/** Which files make up the program of a directory, and what is said of the others. */
class EntriesTest {
  private Folder folder;

  @BeforeEach
  void makeFolder(@TempDir Path root) {
    folder = new Folder(root);
  }

  @Test
  void commandOfAnInstalledPackageIsNoEntryEvenIfExported() throws IOException {
    folder
        .with(
            "node_modules/p/package.json",
            """
            {"bin": "cli.js", "exports": {".": "./p.js", "./cli": "./cli.js", "./b": "./b.js"}}
            """)
        .withEmpty("node_modules/p/p.js", "node_modules/p/cli.js", "node_modules/p/b.js");
    assertEquals("node_modules/p/p.js node_modules/p/b.js", files(folder.load("node_modules/p")));
  }

  @Test
  void packageOffersEverySubpathButNotItsOtherBuilds() throws IOException {
    folder
        .withManifest(
            ".",
            """
            {'bin': {'p': 'cli.js'}, 'exports': {'.': {'import': './p.js', 'require': './old/p.js'},
              './extra': {'require': './extra.js'}, './gone': './gone.js', './parts/hidden.js': null,
              './*': './*'}}\
            """)
        .withEmpty(
            "p.js",
            "p.min.js",
            "old/p.js",
            "old/q.js",
            "extra.js",
            "cli.js",
            "parts/a.js",
            "parts/hidden.js");
    Program program = folder.load(".");
    assertEquals("p.js extra.js cli.js parts/a.js", files(program));
    assertEquals("old p.min.js package.json parts/hidden.js", reported(program, "skipped"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "{'main': 'dist/cjs/b.cjs'}|src/b.js src/a.js src/index.js",
        "{'exports': './out/bundle.mjs'}|src/index.js src/a.js src/b.js",
        "{'main': 'out/x.js', 'source': 'tools/t.js'}|tools/t.js",
        "{'private': true}|src/a.js src/b.js src/index.js tools/t.js"
      })
  void packageThatIsNotBuiltGivesItsSources(String manifest, String files) throws IOException {
    folder
        .withManifest(".", manifest)
        .withEmpty(
            "src/index.js",
            "src/a.js",
            "src/b.js",
            "src/b.test.js",
            "tools/t.js",
            "vite.config.js");
    Program program = folder.load(".");
    assertEquals(files, files(program));
    assertEquals(List.of("src/b.test.js"), program.tests());
    assertTrue(reported(program, "skipped").endsWith("vite.config.js"));
  }

  @Test
  void workspaceGivesTheEntriesOfItsPackages() throws IOException {
    folder
        .withManifest(".", "{'workspaces': ['p/*']}")
        .withManifest("p/app", "{'name': 'app'}")
        .withManifest("p/lib", "{'name': 'lib', 'main': 'dist/index.js'}")
        .with("p/app/main.js", "import 'lib';", "p/lib/src/index.js", "export {};")
        .withEmpty("p/lib/bench.js", "scripts/release.js");
    assertEquals("p/app/main.js p/lib/src/index.js", files(folder.load(".")));
    assertEquals("p/lib/bench.js scripts", reported(folder.load("."), "skipped"));
    assertEquals("p/app/main.js ~p/lib/src/index.js", files(folder.load("p/app")));
    assertEquals("p/app/main.js", files(folder.load(opaque(), "p/app")));
  }

  @Test
  void pageOrdersItsScriptsAndKeepsThemClassic() throws IOException {
    folder
        .withManifest(".", "{'type': 'module'}")
        .withEmpty("a.js", "b.js", "c.js")
        .with(
            "d.js",
            "var shared;",
            "index.html",
            """
            <!-- <script src="a.js"></script> --><script defer src=b.js></script>
            <SCRIPT src='/d.js?v=2'></SCRIPT><script type="text/javascript" src="./c.js"></script>
            <script type="importmap">{}</script><script>start()</script>
            """);
    Program program = folder.load(".");
    assertEquals("d.js c.js b.js a.js", files(program));
    assertTrue(program.ownGlobals().contains("shared"));
    assertEquals("index.html:3:37", reported(program, "skipped"));
  }

  @Test
  void opaqueDependencyIsNotRead() throws IOException {
    folder.with(
        "a.mjs", "import 'p'; import './b.js';", "node_modules/p/index.js", "(", "b.js", "");
    Program program = folder.load(opaque(), "a.mjs");
    assertEquals("a.mjs b.js", files(program));
    assertEquals("a.mjs:1:8", reported(program, "unknown-code"));
  }

  @Test
  void directoryLeavesLargeDependenciesUnreadWithWhatTheyDependOn() throws IOException {
    String filler = "x".repeat(DependencyBudget.CHARACTERS);
    folder
        .with(
            "a.mjs",
            "import 'large'; import 'shared'; import 'small';",
            "node_modules/large/index.js",
            "require('./data');",
            "node_modules/large/data.js",
            "'" + filler + "'",
            "node_modules/small/index.js",
            "// " + filler)
        .withEmpty("node_modules/shared/index.js")
        .withManifest("node_modules/shared", "{}")
        .withManifest("node_modules/large", "{'peerDependencies': {'shared': '1'}}");
    Program program = folder.load(".");
    assertEquals("a.mjs ~node_modules/small/index.js", files(program));
    assertEquals("a.mjs:1:24 a.mjs:1:8", reported(program, "unknown-code"));
    assertEquals(5, folder.load("a.mjs").files().size());
  }

  @Test
  void testsAreSetAsideUnlessTheProgramLoadsThemOrIsNothingElse() throws IOException {
    folder
        .with("src/a.js", "require('./spec/grammar');")
        .withEmpty("src/spec/grammar.js", "src/__tests__/a.js", "test/b.spec.js", "test/util.js");
    Program program = folder.load("src", "test");
    assertEquals("src/a.js src/spec/grammar.js", files(program));
    assertEquals(List.of("src/__tests__/a.js", "test/b.spec.js", "test/util.js"), program.tests());
    assertEquals("test/b.spec.js", files(folder.load("test/b.spec.js")));
    assertEquals("test/b.spec.js test/util.js", files(folder.load("test")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "|gen|p/a.js p/x/b.js ~p/gen/c.js",
        "|./x/**|p/a.js p/gen/c.js",
        "|p/{x,gen}/*.js|p/a.js ~p/gen/c.js",
        "x||p/x/b.js",
        "**/*.js|a.js|p/gen/c.js p/x/b.js"
      })
  void patternsChooseTheEntries(String include, String exclude, String files) throws IOException {
    folder.with("p/a.js", "require('./gen/c');").withEmpty("p/x/b.js", "p/gen/c.js");
    ProjectOptions options =
        new ProjectOptions(
            patterns(include), patterns(exclude), false, List.of(), Reach.DEPENDENCIES);
    assertEquals(files, files(folder.load(options, "p")));
  }

  @Test
  void whatGitIgnoresGetsAHintOrIsLeftOut() throws IOException {
    folder
        .with(
            ".gitignore",
            "# built\r\n/dist/ \r\n*.gen.js\r\n[\r\n",
            "src/.gitignore",
            "!keep.gen.js")
        .withManifest(".", "{'main': 'dist/index.js'}")
        .withEmpty(
            "dist/index.js", "src/index.js", "src/a.gen.js", "src/keep.gen.js", "src/dist/b.js");
    assertTrue(folder.load(".").diagnostics().getLast().message().contains("(dist/index.js)"));
    assertEquals(List.of(), folder.load("dist").diagnostics());
    ProjectOptions options =
        new ProjectOptions(Patterns.NONE, Patterns.NONE, true, List.of(), Reach.DEPENDENCIES);
    assertEquals("src/index.js src/dist/b.js src/keep.gen.js", files(folder.load(options, ".")));
  }

  @Test
  void faultyFilesOfDirectoryAreReportedAndTheRestIsAnalysed() throws IOException {
    folder
        .with(
            "a.mjs", "import './bad.js'; import {absent} from './b.mjs';",
            "b.mjs", "",
            "bad.js", "\n(",
            "late.js", "break;")
        .withEmpty("view.vue", ".yarn/cli.js")
        .withLink("gone.js", "nowhere");
    Program program = folder.load(".");
    assertEquals("a.mjs b.mjs", files(program));
    assertEquals("a.mjs:1:28 bad.js:2:2 late.js:1:1", reported(program, "unreadable"));
    assertEquals(".yarn gone.js view.vue", reported(program, "skipped"));
    assertEquals("a.mjs:1:8", reported(program, "unknown-code"));
    assertTrue(folder.refusal("late.js", "b.mjs").startsWith("late.js:1:1: "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "require('./l/' + x)|l/de.js l/en.json l/x/index.js",
        "require(`./l/d${x}.js`)|l/de.js",
        "require(__dirname + '/l/' + x + '.json')|l/en.json",
        "var load; load = require; typeof require; load('./l/'.concat(x, '/index'))|l/x/index.js",
        "import(`./l/${x}.js`); require(x)|l/de.js l/x/index.js",
        "require('./l/' + x); use(require)|",
        "require('./l/' + x); require(x)|",
        "global = require; global('./l/' + x)|",
        "require('./l/' + x + '/../a')|"
      })
  void computedNameLoadsItsFolderIfEveryCallIsSeen(String text, String files) throws IOException {
    folder.with("a.cjs", text, "l/en.json", "{}").withEmpty("l/de.js", "l/x/index.js", "l/README");
    assertEquals(files == null ? "a.cjs" : "a.cjs " + files, files(folder.load("a.cjs")));
  }

  private static ProjectOptions opaque() {
    return new ProjectOptions(Patterns.NONE, Patterns.NONE, false, List.of(), Reach.OWN_PACKAGES);
  }

  private static Patterns patterns(String line) {
    return line == null ? Patterns.NONE : new Patterns(null, List.of(line));
  }
}
