package org.purelog.frontend.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.purelog.source.InputException;

class ResolverTest {
  private static final String MISSING = "(missing)";

  private Folder folder;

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

  private String imported(String specifier) {
    return resolve(specifier, Resolver.Mode.IMPORT);
  }

  private String required(String specifier) {
    return resolve(specifier, Resolver.Mode.REQUIRE);
  }

  private String resolve(String specifier, Resolver.Mode mode) {
    FileTree tree = new FileTree(folder.root());
    return switch (new Resolver(tree)
        .resolve(specifier, folder.root().resolve("src/main.js"), mode)) {
      case Resolution.File file -> tree.nameOf(file.path());
      case Resolution.Builtin builtin -> builtin.id();
      case Resolution.Opaque opaque -> MISSING;
      case Resolution.Missing missing -> MISSING;
    };
  }
}
