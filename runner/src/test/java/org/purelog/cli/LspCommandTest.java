package org.purelog.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.purelog.cli.Cli.assertContains;
import static org.purelog.cli.TestEditor.get;
import static org.purelog.cli.TestEditor.place;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The language server, as an editor sees it. Lines and columns count from 0 here. */
class LspCommandTest {
  private static final String HELPERS =
      """
      export function store(box) {
        return box.value;
      }
      """;

  private static final String MAIN =
      """
      import { store } from "./helpers.mjs";
      /** @nosideeffects */
      export function outer(box) {
        return store(box);
      }
      """;

  @TempDir Path directory;

  @BeforeEach
  void writeProject() {
    write("helpers.mjs", HELPERS);
    write("main.mjs", MAIN);
  }

  @Test
  void anUnsavedEditBreaksAPromiseInAFileThatIsNotOpen() throws Exception {
    try (TestEditor editor = new TestEditor(directory)) {
      editor.open("helpers.mjs");
      assertEquals(List.of(), editor.diagnostics("main.mjs"));
      editor.insert("helpers.mjs", 1, 0, "  box.value = 1;\n");
      Diagnostic found = editor.diagnostics("main.mjs").getFirst();
      assertEquals(DiagnosticSeverity.Error, found.getSeverity());
      assertEquals(new Range(new Position(3, 9), new Position(3, 14)), found.getRange());
      List<String> chain = new ArrayList<>();
      for (DiagnosticRelatedInformation step : found.getRelatedInformation()) {
        Location at = step.getLocation();
        chain.add(at.getUri().replaceAll(".*/", "") + " " + place(at.getRange().getStart()));
      }
      assertEquals(List.of("main.mjs 2:7", "main.mjs 3:9", "helpers.mjs 1:2"), chain);
      editor.documents().didClose(new DidCloseTextDocumentParams(editor.id("helpers.mjs")));
      assertEquals(List.of(), editor.diagnostics("main.mjs"));
      assertEquals(List.of(), editor.messages);
    }
  }

  @Test
  void theIdleServerSaysWhatAColdRunDoes() throws Exception {
    write(
        "purelog.json",
        "{\"check\": {\"require\": [{\"promise\": \"@pure\", \"names\": \"get*\"}]}}");
    write("state.ts", "export const state = { n: 0 };\nexport const getN = (): number => 1;\n");
    write("tick.ts", "import { state } from './state';\nexport function tick() { state.n++; }\n");
    String edited = "export const state = { n: 0 };\nexport const getN = (): number => state.n;\n";
    edited += "/** @nosideeffects */\nexport function call(f: () => void) { f(); }\n";
    List<String> shown = new ArrayList<>();
    try (TestEditor editor = new TestEditor(directory)) {
      editor.open("state.ts");
      // Each of these cancels the analyses of the one before.
      for (int length = edited.length() - 40; length <= edited.length(); length++) {
        editor.replace("state.ts", edited.substring(0, length));
        editor.hover("none", 0, 0);
      }
      for (Diagnostic found : editor.diagnostics("state.ts")) {
        Position at = found.getRange().getStart();
        String level = found.getCode().getLeft().equals("violation") ? "violation: " : "";
        shown.add(
            "state.ts:%d:%d: %s%s"
                .formatted(
                    at.getLine() + 1, at.getCharacter() + 1, level, found.getMessage().getLeft()));
      }
    }
    write("state.ts", edited);
    String cold = Cli.run(directory, "check", ".", "--engine=embedded").out();
    assertEquals(2, shown.size());
    assertEquals(cold.lines().filter(line -> line.startsWith("state.ts")).toList(), shown);
  }

  @Test
  void theCallersOfAnEditAreCheckedBeforeTheWhole() throws Exception {
    try (TestEditor editor = new TestEditor(directory)) {
      editor.open("helpers.mjs");
      editor.settle();
      // Nothing calls into this file and the server is not told of it, so only the whole finds it.
      write("a.mjs", "/** @pure */ export function log(a) { console.log(a); }\n");
      editor.publications.clear();
      editor.insert("helpers.mjs", 1, 0, "  box.value = 1;\n");
      editor.settle();
      assertEquals(
          Stream.of("helpers.mjs", "main.mjs", "a.mjs").map(editor::uri).toList(),
          editor.publications.stream().map(PublishDiagnosticsParams::getUri).toList());
    }
  }

  @Test
  void theLastAnswersMoveWithATextThatDoesNotParse() throws Exception {
    try (TestEditor editor = new TestEditor(directory)) {
      editor.open("main.mjs");
      editor.insert("main.mjs", 3, 0, "  console.log(box);\n");
      assertEquals(List.of("violation 3:2"), places(editor, "main.mjs"));
      editor.insert("main.mjs", 6, 0, "// the end\n");
      editor.insert("main.mjs", 1, 0, "const broken = ;\n\n");
      assertEquals(List.of("violation 5:2", "unreadable 1:15"), places(editor, "main.mjs"));
      assertContains(editor.hover("main.mjs", 4, 18), "outer: **procedure**");
      editor.insert("main.mjs", 1, 15, "1");
      assertEquals(List.of("violation 5:2"), places(editor, "main.mjs"));
    }
  }

  @Test
  void theSummariesAnswerFirstAndTheMachineRefines() throws Exception {
    Files.delete(directory.resolve("main.mjs"));
    Files.delete(directory.resolve("helpers.mjs"));
    // The summaries know no order, so they cannot tell that the write comes before all reads.
    write("app.mjs", "let n = 0;\nn = 2;\nfunction peek() { return n; }\npeek(); peek();\n");
    try (TestEditor editor = new TestEditor(directory, "--world=closed")) {
      editor.open("app.mjs");
      String first = editor.hover("app.mjs", 2, 10);
      // On a busy machine the refined answer may be the first to arrive.
      assertEquals(first.contains("**observer**"), first.contains("A first answer"), first);
      editor.settle();
      assertEquals(List.of("2:29 pure"), editor.hints("app.mjs"));
      assertFalse(editor.hover("app.mjs", 2, 10).contains("A first answer"));
      editor.insert("app.mjs", 2, 17, " n++;");
      assertContains(editor.hints("app.mjs").getFirst(), "2:34 procedure: ", " at line 3");
      assertEquals("", editor.hover("app.mjs", 0, 0));
    }
  }

  @Test
  void aTestFileHasTheSummariesVerdictsAndNoFindings() throws Exception {
    write("main.test.mjs", "/** @pure */\nexport function log(a) { console.log(a); }\n");
    try (TestEditor editor = new TestEditor(directory)) {
      editor.open("main.test.mjs");
      assertEquals(List.of(), editor.diagnostics("main.test.mjs"));
      assertContains(
          editor.hover("main.test.mjs", 1, 0), "**procedure**", "console", "A first answer");
    }
  }

  @Test
  void aCodeActionAddsTheTagThatIsProved() throws Exception {
    String text =
        """
        export const twice = (n) => n * 2;\r
        /**\r
         * Appends.\r
         */\r
        export function put(list, item) { list.last = item; }\r
        export function shout() { console.log("!"); }\r
        /** @nosideeffects */ export function one() { return 1; }\r
        """;
    try (TestEditor editor = new TestEditor(directory)) {
      editor.open("helpers.mjs", text + HELPERS);
      assertEquals(List.of("0:0 /** @pure */\r\n"), edits(editor, 0));
      editor.settle();
      assertEquals(List.of("3:0  * @local list\r\n"), edits(editor, 4));
      assertEquals(List.of(), edits(editor, 5));
      assertEquals(List.of(), edits(editor, 6));
      assertContains(editor.hover("helpers.mjs", 0, 14), "Proved: `@pure`");
      editor.insert("helpers.mjs", 0, 33, " + ");
      assertEquals(List.of(), edits(editor, 0));
    }
  }

  @Test
  void columnsCountUtf16UnitsAndOnlyTheProtocolsBreaksEndALine() throws Exception {
    String separator = Character.toString(0x2028);
    String line = "/** @pure */ export function é() { '😀';  }";
    try (TestEditor editor = new TestEditor(directory)) {
      editor.open("ü b.ts", "\uFEFF/* " + separator + " */\r" + line);
      editor.insert("ü b.ts", 1, line.length() - 2, "console.log(1);");
      assertEquals(List.of("violation 1:" + (line.length() - 2)), places(editor, "ü b.ts"));
    }
  }

  @Test
  void aBufferWithoutANameIsAProgram() throws Exception {
    try (TestEditor editor = new TestEditor(directory)) {
      editor.open("untitled:Untitled-1", "/** @pure */ function f() { console.log(1); }");
      assertEquals(List.of("violation 0:28"), places(editor, "untitled:Untitled-1"));
      editor.documents().didClose(new DidCloseTextDocumentParams(editor.id("untitled:Untitled-1")));
      assertEquals(List.of(), places(editor, "untitled:Untitled-1"));
    }
  }

  @Test
  void classicScriptsSeeEachOthersGlobalsFromTheFirstAnswerOn() throws Exception {
    write("a.js", "function half(n) { return n / 2; }\n");
    write("b.js", "/** @pure */ function quarter(n) { return half(half(n)); }\n");
    try (TestEditor editor = new TestEditor(directory)) {
      editor.open("b.js");
      editor.settle();
      editor.insert("b.js", 0, 0, "\n");
      editor.settle();
      assertFalse(editor.publications.isEmpty());
      editor.publications.forEach(each -> assertEquals(List.of(), each.getDiagnostics()));
    }
  }

  @Test
  void aBaselineHoldsForMovedTextAndABrokenSetupIsToldOnce() throws Exception {
    write("main.mjs", MAIN.replace("return store(box)", "box.seen = true"));
    write("purelog.json", "{\"check\": {\"baseline\": \"known.json\"}}");
    Cli.run(directory, "check", ".", "--update-baseline", "--engine=embedded").output();
    try (TestEditor editor = new TestEditor(directory)) {
      editor.open("main.mjs");
      editor.insert("main.mjs", 3, 0, "  box.seen = false;\n");
      assertEquals(List.of("violation 3:2"), places(editor, "main.mjs"));
      write("purelog.json", "{\"chek\": {}}");
      changedOnDisk(editor, "purelog.json");
      editor.insert("main.mjs", 0, 0, " ");
      editor.settle();
      assertEquals(1, editor.messages.size(), editor.messages.toString());
      assertContains(editor.messages.getFirst(), "purelog.json:1:2: there is no key chek");
      write("purelog.json", "{}");
      changedOnDisk(editor, "purelog.json");
      assertEquals(List.of("violation 3:2", "violation 4:2"), places(editor, "main.mjs"));
    }
  }

  @Test
  void aFolderBehindALinkKeepsTheEditorsNames() throws Exception {
    write("helpers.mjs", HELPERS.replace("return box.value", "box.value = 1"));
    Path link = Files.createSymbolicLink(directory.resolve("link"), directory);
    try (TestEditor editor = new TestEditor(link)) {
      assertEquals(List.of("violation 3:9"), places(editor, "main.mjs"));
      WorkspaceFolder folder = new WorkspaceFolder(link.toUri().toString(), "link");
      editor
          .server
          .getWorkspaceService()
          .didChangeWorkspaceFolders(
              new DidChangeWorkspaceFoldersParams(
                  new WorkspaceFoldersChangeEvent(List.of(), List.of(folder))));
      assertEquals(List.of(), places(editor, "main.mjs"));
    }
  }

  @Test
  void requestsThatAreEarlyCancelledOrOutdatedGetTheProtocolsErrors() {
    String file = "\"textDocument\":{\"uri\":\"" + directory.resolve("main.mjs").toUri() + "\"";
    String hover = "\"method\":\"textDocument/hover\",\"params\":{" + file + "},\"position\":{}}";
    Cli session =
        Cli.type(
            frames(
                "\"id\":1," + hover,
                "\"id\":2,\"method\":\"initialize\",\"params\":{\"capabilities\":{}}",
                "\"method\":\"textDocument/didOpen\",\"params\":{"
                    + file
                    + ",\"languageId\":\"\",\"version\":1,\"text\":\"f = () => 1\"}}",
                "\"id\":3," + hover,
                "\"method\":\"$/cancelRequest\",\"params\":{\"id\":3}",
                "\"id\":4," + hover,
                "\"method\":\"textDocument/didClose\",\"params\":{" + file + "}}",
                "\"id\":5," + hover),
            directory,
            "lsp",
            "--stdio");
    assertContains(
        session.out(),
        "\"id\":1,\"error\":{\"code\":-32002",
        "\"id\":3,\"error\":{\"code\":-32800",
        "\"id\":4,\"error\":{\"code\":-32801",
        "\"id\":5,\"result\":null");
    // The input has ended without a shutdown.
    assertEquals(1, session.exit());
  }

  private static String frames(String... members) {
    StringBuilder input = new StringBuilder();
    for (String member : members) {
      String body = "{\"jsonrpc\":\"2.0\"," + member + "}";
      input.append("Content-Length: ").append(body.getBytes(StandardCharsets.UTF_8).length);
      input.append("\r\n\r\n").append(body);
    }
    return input.toString();
  }

  private static void changedOnDisk(TestEditor editor, String name) throws InterruptedException {
    FileEvent event = new FileEvent(editor.uri(name), FileChangeType.Changed);
    editor
        .server
        .getWorkspaceService()
        .didChangeWatchedFiles(new DidChangeWatchedFilesParams(List.of(event)));
    editor.settle();
  }

  private static List<String> places(TestEditor editor, String name) throws InterruptedException {
    return editor.diagnostics(name).stream()
        .map(found -> found.getCode().getLeft() + " " + place(found.getRange().getStart()))
        .toList();
  }

  /** What the actions on a line of the helpers insert, and where. */
  private static List<String> edits(TestEditor editor, int line) {
    return get(editor.actions("helpers.mjs", line)).stream()
        .flatMap(
            action ->
                action.getRight().getEdit().getChanges().get(editor.uri("helpers.mjs")).stream())
        .map(edit -> place(edit.getRange().getStart()) + " " + edit.getNewText())
        .toList();
  }

  private void write(String name, String text) {
    Cli.write(directory, name, text);
  }
}
