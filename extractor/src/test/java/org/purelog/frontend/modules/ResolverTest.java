package org.purelog.frontend.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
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
import org.purelog.source.InputException;

class ResolverTest {
  private static final String MISSING = "(missing)";

  private Folder folder;
  private String importer = "src/main.js";
  private ProjectOptions options = ProjectOptions.DEFAULT;

  @BeforeEach
  void makeFolder(@TempDir Path root) {
    folder = new Folder(FileTree.real(root));
  }

  @Test
  void searchesExtensionsThenDirectories() throws IOException {
    folder.withEmpty("src/a.js", "src/a/index.js", "src/b.json", "src/c/lib/index.js", "index.js");
    folder.withManifest("src/c", "{'main': 'lib'}");
    assertEquals("src/a.js", required("./a"));
    assertEquals("src/a/index.js", required("./a/"));
    assertEquals("src/b.json", required("./b"));
    assertEquals("src/c/lib/index.js", required("./c"));
    assertEquals("index.js", required(".."));
    assertEquals(MISSING, required("./d"));
    assertEquals(MISSING, required("./a\0"));
  }

  @Test
  void importTakesUrls() throws IOException {
    folder.withEmpty("src/a b+.js");
    assertEquals("src/a b+.js", imported("./a%20b+.js?query#part"));
    assertEquals("src/a b+.js", imported(folder.root().resolve("src/a b+.js").toUri().toString()));
    assertEquals(MISSING, required("./a%20b+.js"));
    assertEquals(MISSING, imported("data:text/javascript,0"));
  }

  @Test
  void theNearestPackageWinsAndBuiltinsWinOverAll() throws IOException {
    folder.withEmpty(
        "node_modules/a/index.js",
        "src/node_modules/a/index.js",
        "node_modules/@s/b/c.js",
        "node_modules/fs/index.js");
    assertEquals("src/node_modules/a/index.js", imported("a"));
    assertEquals("node_modules/@s/b/c.js", required("@s/b/c"));
    assertEquals("node:fs", required("fs"));
    assertEquals("node:test", imported("node:test"));
    assertEquals("node_modules/fs/index.js", required("fs/"));
    assertEquals(MISSING, imported("test"));
  }

  @Test
  void conditionsApplyInTheOrderWritten() throws IOException {
    folder
        .withEmpty("node_modules/a/i.mjs", "node_modules/a/r.cjs", "node_modules/a/d.js")
        .withManifest(
            "node_modules/a",
            """
            {'main': 'd.js', 'exports': {'browser': './d.js', 'node': {'types': './d.js',
              'import': './i.mjs'}, 'default': ['bad', './r.cjs']}}\
            """);
    assertEquals("node_modules/a/i.mjs", imported("a"));
    assertEquals("node_modules/a/r.cjs", required("a"));
    assertEquals(MISSING, required("a/d.js"));
  }

  @Test
  void theMostSpecificPatternWins() throws IOException {
    folder
        .withEmpty(
            "node_modules/a/lib/x.js",
            "node_modules/a/lib/hidden/x.js",
            "node_modules/a/other/x/x.js",
            "node_modules/out.js")
        .withManifest(
            "node_modules/a",
            """
            {'exports': {'./*': './lib/*.js', './hidden/*': null, './*.mjs': './other/*/*.js',
              './out': './../out.js'}}\
            """);
    assertEquals("node_modules/a/lib/x.js", imported("a/x"));
    assertEquals("node_modules/a/other/x/x.js", imported("a/x.mjs"));
    assertEquals(MISSING, imported("a/hidden/x"));
    assertEquals(MISSING, imported("a/out"));
    assertEquals(MISSING, imported("a/../../out"));
  }

  @Test
  void privateImportsAndSelfReference() throws IOException {
    folder
        .withEmpty("lib/a.js", "node_modules/b/index.js")
        .withManifest(
            ".",
            """
            {'name': 'me', 'exports': {'./a': './lib/a.js'},
             'imports': {'#lib/*': './lib/*.js', '#b': {'require': 'b', 'import': 'path'}}}\
            """);
    assertEquals("lib/a.js", imported("me/a"));
    assertEquals("lib/a.js", imported("#lib/a"));
    assertEquals("node_modules/b/index.js", required("#b"));
    assertEquals("node:path", imported("#b"));
    assertEquals(MISSING, imported("#c"));
  }

  @Test
  void linksAreFollowedAndTheirLoopsLeadNowhere() throws IOException {
    folder
        .withEmpty("packages/a/index.js")
        .withLink("node_modules/a", "../packages/a")
        .withLink("node_modules/loop", "loop");
    assertEquals("packages/a/index.js", imported("a"));
    assertEquals(MISSING, imported("loop"));
  }

  @Test
  void manifestsMayBeUtf16ButMustBeJson() throws IOException {
    folder.withEmpty("node_modules/a/b.js").withManifest("node_modules/c", "{\n'main': }");
    Files.writeString(
        folder.root().resolve("node_modules/a/package.json"),
        "{\"main\":\r\n\"b\"}",
        StandardCharsets.UTF_16);
    assertEquals("node_modules/a/b.js", imported("a"));
    String message = assertThrows(InputException.class, () -> imported("c")).getMessage();
    assertTrue(message.startsWith("node_modules/c/package.json:2:"), message);
  }

  @Test
  void strayByteInManifestSparesItsPaths() throws IOException {
    assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")), "file names are not UTF-8");
    folder.withEmpty("node_modules/a/é.js");
    Files.writeString(
        folder.root().resolve("node_modules/a/package.json"),
        "{\"author\": \"é\", \"main\": \"Ã©\"}",
        StandardCharsets.ISO_8859_1);
    assertEquals("node_modules/a/é.js", imported("a"));
  }

  @Test
  void typeScriptFindsSourcesAndNoDeclarations() throws IOException {
    folder.withEmpty(
        "src/a.ts", "src/b.js", "src/b.ts", "src/c/index.tsx", "src/d.mts", "src/e.d.ts");
    assertEquals("src/a.ts", imported("./a.js"));
    assertEquals("src/b.js", imported("./b"));
    assertEquals("src/c/index.tsx", imported("./c"));
    assertEquals("src/d.mts", imported("./d.mjs"));
    assertEquals(MISSING, imported("./e"));
    assertEquals(MISSING, imported("./e.d.ts"));
    importer = "src/main.ts";
    assertEquals("src/b.ts", imported("./b.js"));
  }

  @Test
  void pathsStartAtTheFileThatGivesThemOrAtBaseUrl() throws IOException {
    folder
        .withEmpty("lib/a.ts", "lib/x/b.ts", "special/b.ts", "node_modules/q/index.js", "q.d.ts")
        .with(
            "config/base.json",
            """
            { // A comment.
              "compilerOptions": {"paths": {"@/*": ["../none/*", "../lib/*"],
                "@/x/*": ["${configDir}/special/*"], "q": ["../q.d.ts"],},},
            }
            """,
            "tsconfig.json",
            "{\"extends\": [\"@absent/preset\", \"./config/base\"]}",
            "app/jsconfig.json",
            "{\"compilerOptions\": {\"baseUrl\": \"../lib\", \"paths\": {\"b\": [\"x/b\"]}}}");
    assertEquals("lib/a.ts", imported("@/a.js"));
    assertEquals("special/b.ts", imported("@/x/b"));
    assertEquals("node_modules/q/index.js", imported("q"));
    importer = "app/main.js";
    assertEquals("lib/a.ts", imported("a"));
    assertEquals("lib/x/b.ts", imported("b"));
    assertEquals(MISSING, imported("@/a"));
  }

  @Test
  void solutionRefersToTheProjectOfEachFile() throws IOException {
    folder
        .withEmpty("src/a.ts")
        .with(
            "tsconfig.json",
                "{\"files\": [], \"references\": [{\"path\": \"./n.json\"}, {\"path\":"
                    + " \"./app.json\"}]}",
            "n.json", "{\"include\": [\"vite.config.ts\"]}",
            "app.json", "{\"extends\": \"preset\", \"include\": [\"src/**/*\"]}",
            "node_modules/preset/tsconfig.json",
                "{\"compilerOptions\": {\"baseUrl\": \"../../src\"}}");
    assertEquals("src/a.ts", imported("a"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"compilerOptions": {,}}                   | 2:22: invalid JSON
          {"extends": 1}                             | 2:13: extends takes a string
          {"extends": "./tsconfig"}                  | 2:13: extends goes in a circle
          {"compilerOptions": {"paths": {"a": "b"}}} | 2:37: a pattern of paths takes a list
          """)
  void badTsConfigGetsAPositionInAnyEncoding(String text, String message) throws IOException {
    Files.writeString(
        folder.root().resolve("tsconfig.json"), "// é\r" + text, StandardCharsets.UTF_16);
    String found = assertThrows(InputException.class, () -> imported("a")).getMessage();
    assertTrue(found.startsWith("tsconfig.json:" + message), found);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          package.json        | {"workspaces": ["./packages/*", "!packages/old"]}
          package.json        | {"workspaces": {"packages": ["packages/{a,b}/"]}}
          pnpm-workspace.yaml | packages: ['**', "!**/old"] # all
          """)
  void workspacesNeedNeitherInstallingNorBuilding(String file, String text) throws IOException {
    folder
        .with(file, text)
        .withManifest(
            "packages/a",
            "{'name': '@w/a', 'exports': {'.': './dist/esm/index.js', './*': './dist/*.js'}}")
        .withManifest(
            "packages/b", "{'name': 'b', 'exports': {'dev': './dev/b.js', 'default': './b.js'}}")
        .withManifest("packages/old", "{'name': 'old'}")
        .withLink("node_modules/b", "../packages/b")
        .withEmpty(
            "packages/a/src/index.ts",
            "packages/a/src/x.ts",
            "packages/b/dev/b.js",
            "packages/old/index.js");
    assertEquals("packages/a/src/index.ts", imported("@w/a"));
    assertEquals("packages/a/src/x.ts", imported("@w/a/x"));
    assertEquals(MISSING, imported("@w/a/y"));
    assertEquals("packages/b/dev/b.js", required("b"));
    assertEquals(MISSING, imported("old"));
  }

  @Test
  void badPnpmWorkspaceGetsAPosition() throws IOException {
    folder.with("pnpm-workspace.yaml", "packages:\r\n  key: a\r\n");
    assertEquals(
        "pnpm-workspace.yaml:2:3: packages takes a list of patterns",
        assertThrows(InputException.class, () -> imported("a")).getMessage());
  }

  @Test
  void theUserAddsConditions() throws IOException {
    folder
        .withEmpty("node_modules/a/n.js", "node_modules/a/b.js", "node_modules/a/d.js")
        .withManifest(
            "node_modules/a",
            "{'exports': {'dev': './d.js', 'node': './n.js', 'browser': './b.js'}}");
    assertEquals("node_modules/a/n.js", imported("a"));
    options = withCondition("dev");
    assertEquals("node_modules/a/d.js", imported("a"));
    options = withCondition("browser");
    assertEquals("node_modules/a/b.js", imported("a"));
  }

  @Test
  void assetsNeedNotExistAndOnlyRequireTakesAnyFileForCode() throws IOException {
    folder.withEmpty("src/a.css.ts", "src/b.conf", "src/c.vue");
    assertEquals("(style sheet)", imported("theme/dist/theme.css"));
    assertEquals("(media)", required("./logo.PNG"));
    assertEquals("(media)", imported("./b.conf?raw"));
    assertEquals("src/a.css.ts", imported("./a.css"));
    assertEquals("src/b.conf", required("./b.conf"));
    assertEquals(MISSING, imported("./b.conf"));
    assertEquals(MISSING, required("./c.vue"));
  }

  private static ProjectOptions withCondition(String condition) {
    return new ProjectOptions(
        Patterns.NONE, Patterns.NONE, false, List.of(condition), Reach.DEPENDENCIES);
  }

  private String imported(String specifier) {
    return resolve(specifier, Resolver.Mode.IMPORT);
  }

  private String required(String specifier) {
    return resolve(specifier, Resolver.Mode.REQUIRE);
  }

  private String resolve(String specifier, Resolver.Mode mode) {
    Project project = Project.of(List.of(folder.root()), folder.root(), options);
    return switch (new Resolver(project, folder.root().resolve(importer), mode)
        .resolve(specifier)) {
      case Resolution.File file -> project.tree().nameOf(file.path());
      case Resolution.Asset asset -> asset.styleSheet() ? "(style sheet)" : "(media)";
      case Resolution.Builtin builtin -> builtin.id();
      case Resolution.Opaque opaque -> MISSING;
      case Resolution.Missing missing -> MISSING;
    };
  }
}
