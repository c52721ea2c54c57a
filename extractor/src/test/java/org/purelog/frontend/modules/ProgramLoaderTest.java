package org.purelog.frontend.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.purelog.js0.Code;
import org.purelog.js0.Instruction;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Printer;
import org.purelog.js0.Program;
import org.purelog.source.Diagnostic;
import org.purelog.source.Position;
import org.purelog.source.SourceFile;

class ProgramLoaderTest {
  private Folder folder;

  @BeforeEach
  void makeFolder(@TempDir Path root) {
    folder = new Folder(root);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.js|''|true|false",
        "a.js|if (typeof exports) exports.a = 1|false|true",
        "a.js|typeof module|false|false",
        "a.js|require.main|false|false",
        "a.js|(() => __dirname)|false|false",
        "a.js|function f(module, __filename) { return module.id + __filename }|true|false",
        "a.js|var exports = {}; exports.a = 1|true|false",
        "a.js|exports.a = 1|false|true",
        "a.js|module.exports = 1|false|true",
        "a.js|require(\"fs\")|false|false",
        "a.js|return|false|false",
        "a.js|export {}|false|false",
        "a.js|export default 1|false|true",
        "a.mjs|''|false|false",
        "a.cjs|''|false|false"
      })
  void anEntrysTextGivesItsFormatAndWorld(String name, String text, boolean script, boolean open)
      throws IOException {
    Program program = folder.with(name, "var declared;" + text).load(name);
    assertEquals(script, program.ownGlobals().contains("declared"));
    assertEquals(open, program.open());
  }

  @Test
  void scriptThatAnotherEntryLoadsIsModule() throws IOException {
    Program program = folder.with("a.js", "var a;", "b.js", "require('./a')").load(".");
    assertEquals(Set.of(), program.ownGlobals());
    assertEquals(List.of("a.js", "b.js"), names(program));
  }

  @Test
  void plainDirectoryGivesEachFileOnceInOrder() throws IOException {
    folder
        .withEmpty(
            "d/e b.js", "d/a/z.cjs", "d/B.mjs", "d/notes.txt", "d/node_modules/x.js", "outside.js")
        .withManifest("d", "{'private': true}")
        .withLink("d/a/up", "../..")
        .withLink("d/loop.js", "loop.js");
    assertEquals(List.of("d/B.mjs", "d/a/z.cjs", "d/e b.js"), names(folder.load("d", "d/B.mjs")));
  }

  @Test
  void packageGivesWhatImportGets() throws IOException {
    folder
        .withManifest(
            "node_modules/p", "{'exports': {'require': './r.js', 'import': './esm/i.js'}}")
        .withManifest("node_modules/p/esm", "{'type': 'module'}")
        .with("node_modules/p/esm/i.js", "export * from '../own.mjs'; import 'q';")
        .withEmpty("node_modules/p/r.js", "node_modules/p/own.mjs", "node_modules/q/index.js");
    Program program = folder.load("node_modules/p");
    assertEquals(
        List.of("node_modules/p/esm/i.js", "node_modules/p/own.mjs", "node_modules/q/index.js"),
        names(program));
    assertEquals(
        List.of(false, false, true), program.files().stream().map(SourceFile::dependency).toList());
  }

  @Test
  void linkedWorkspaceIsDependency() throws IOException {
    folder
        .with("a.mjs", "import 'w'; import './b.json' with {type: 'json'};", "b.json", "[]")
        .withEmpty("packages/w/index.js")
        .withManifest("packages/w", "{'name': 'w'}")
        .withLink("node_modules/w", "../packages/w");
    assertEquals(
        List.of(false, false, true),
        folder.load("a.mjs").files().stream().map(SourceFile::dependency).toList());
  }

  @Test
  void guessedEncodingIsReported() throws IOException {
    Files.writeString(
        folder.root().resolve("a.js"), "function café() {}", StandardCharsets.ISO_8859_1);
    Program program = folder.load("a.js");
    assertEquals("café", program.functions().getFirst().header().name());
    assertEquals(new Position("a.js", 1, 13), program.diagnostics().getFirst().position());
    Files.writeString(folder.root().resolve("a.js"), "a©b", StandardCharsets.ISO_8859_1);
    assertTrue(folder.refusal("a.js").endsWith("was read as windows-1252)"));
  }

  @Test
  void badPathsAreExplained() throws IOException {
    folder
        .withEmpty("empty/a.txt", "typed/a.d.ts", "views/a.vue")
        .withManifest("unbuilt", "{'main': 'dist/a.js'}");
    assertEquals("a.js: no such file or directory", folder.refusal("a.js"));
    assertEquals("empty: there is no JavaScript or TypeScript file here", folder.refusal("empty"));
    assertTrue(folder.refusal("typed/a.d.ts").contains("only declarations"));
    assertTrue(folder.refusal("views").endsWith("(views/a.vue: Purelog does not read .vue files)"));
    assertTrue(folder.refusal("unbuilt").contains("dist/a.js does not exist"));
    assertTrue(folder.refusal("unbuilt/package.json").contains("this is JSON"));
  }

  @Test
  void unknownCodeIsReportedWhereItIsLoaded() throws IOException {
    folder
        .with(
            "a.mjs", "import 'absent';\nimport './b.cjs';\nimport(name);\nimport('./bad.js');",
            "b.cjs", "require('./c');\n  require(name);\nrequire('fs');\nrequire('./d.vue');",
            "bad.js", "(")
        .withEmpty("c.node", "d.vue");
    List<Diagnostic> diagnostics = folder.load("a.mjs").diagnostics();
    assertEquals(
        List.of("a.mjs:1:8", "a.mjs:3:1", "a.mjs:4:1", "b.cjs:1:1", "b.cjs:2:3", "b.cjs:4:1"),
        diagnostics.stream().map(each -> each.position().toString()).sorted().toList());
    assertTrue(diagnostics.stream().allMatch(each -> each.kind().equals("unknown-code")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "import {y} from './b.mjs'|a.mjs:1:9: b.mjs has no export named y",
        "export {x} from './a.mjs'|a.mjs:1:9: a.mjs has no export named x",
        "import d from './both.mjs'|a.mjs:1:8: both.mjs has no export named default",
        "import {x} from './both.mjs'|a.mjs:1:9: both.mjs gets from several modules, by export *,"
            + " the name x",
        "export {z}|a.mjs:1:9: syntax error: z is exported but not declared",
        "export var z; export {z}|a.mjs:1:23: syntax error: z is exported twice",
        "import './bad.cjs'|bad.cjs:1:2: syntax error: unexpected end of file",
        "import './bad.json'|bad.json:1:1: invalid JSON: exactly one value is expected"
      })
  void whatNodeCannotLinkIsRefused(String text, String message) throws IOException {
    folder.with(
        "a.mjs", text,
        "b.mjs", "export let x; export default 1;",
        "c.mjs", "export let x;",
        "both.mjs", "export * from './b.mjs'; export * from './c.mjs';",
        "bad.cjs", "(",
        "bad.json", "");
    assertEquals(message, folder.refusal("a.mjs"));
  }

  @Test
  void namespaceIsBuiltOnlyWhereItIsValue() throws IOException {
    folder.with(
        "lib.mjs", "export function f() {}",
        "member.mjs", "import * as lib from './lib.mjs'; const f = lib.f;",
        "value.mjs", "import * as lib from './lib.mjs'; Object.keys(lib);");
    assertFalse(createsObject(folder.load("member.mjs").root()));
    assertTrue(createsObject(folder.load("value.mjs").root()));
  }

  @Test
  void threadsChangeNeitherTheProgramNorTheFirstError() throws IOException {
    StringBuilder entry = new StringBuilder();
    for (int index = 10; index < 50; index++) {
      folder.with(index + ".cjs", "exports.f = () => require('./" + (59 - index) + ".cjs');");
      folder.with("bad/" + index + ".js", "(");
      entry.append("import {f as f" + index + "} from './" + index + ".cjs'; f" + index + "();");
    }
    folder.with("a.mjs", entry.toString());
    String first = Printer.print(folder.load("a.mjs").root());
    for (int run = 0; run < 5; run++) {
      assertEquals(first, Printer.print(folder.load("a.mjs").root()));
      assertTrue(folder.refusal("bad").startsWith("bad/10.js:"));
    }
  }

  private static boolean createsObject(Code code) {
    return code.lines().stream()
        .anyMatch(
            line ->
                line.instruction() instanceof Instruction.Primitive primitive
                    && primitive.intrinsic() == Intrinsic.CREATE);
  }

  private static List<String> names(Program program) {
    return program.files().stream().map(SourceFile::name).toList();
  }
}
