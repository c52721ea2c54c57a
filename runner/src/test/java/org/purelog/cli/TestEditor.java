package org.purelog.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** An editor, with {@code purelog lsp} running in the test's process at the other end of a pipe. */
final class TestEditor implements LanguageClient, AutoCloseable {
  /** Only a test that fails waits this long. */
  private static final long PATIENCE_SECONDS = 120;

  final LanguageServer server;
  final List<PublishDiagnosticsParams> publications = new ArrayList<>();
  final List<String> messages = new ArrayList<>();

  private final Path folder;
  private final Pipe toServer = Pipe.open();
  private final Pipe fromServer = Pipe.open();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final StringWriter err = new StringWriter();
  private final CompletableFuture<Integer> exitCode;
  private final Map<String, Integer> versions = new HashMap<>();
  private int tasks;

  /** Starts the server, with a folder as its workspace. */
  TestEditor(Path folder, String... options) throws IOException {
    this.folder = folder;
    List<String> words = new ArrayList<>(List.of(options));
    words.addFirst("lsp");
    Console console =
        new Console(
            folder,
            Channels.newInputStream(toServer.source()),
            new OutputStreamWriter(Channels.newOutputStream(fromServer.sink()), UTF_8),
            err,
            false);
    exitCode = CompletableFuture.supplyAsync(() -> Main.run(words, console), threads);
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            this,
            Channels.newInputStream(fromServer.source()),
            Channels.newOutputStream(toServer.sink()),
            threads,
            consumer -> consumer);
    launcher.startListening();
    server = launcher.getRemoteProxy();
    WindowClientCapabilities window = new WindowClientCapabilities();
    window.setWorkDoneProgress(true);
    InitializeParams params = new InitializeParams();
    params.setCapabilities(new ClientCapabilities(null, null, window, null));
    params.setWorkspaceFolders(List.of(new WorkspaceFolder(folder.toUri().toString(), "folder")));
    get(server.initialize(params));
    server.initialized(new InitializedParams());
  }

  static <T> T get(CompletableFuture<T> response) {
    return response.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
  }

  String uri(String name) {
    return name.startsWith("untitled:") ? name : folder.resolve(name).toUri().toString();
  }

  TextDocumentIdentifier id(String name) {
    return new TextDocumentIdentifier(uri(name));
  }

  TextDocumentService documents() {
    return server.getTextDocumentService();
  }

  void open(String name) throws IOException {
    open(name, Files.readString(folder.resolve(name)));
  }

  void open(String name, String text) {
    versions.put(name, 1);
    documents()
        .didOpen(
            new DidOpenTextDocumentParams(new TextDocumentItem(uri(name), "javascript", 1, text)));
  }

  void insert(String name, int line, int column, String text) {
    Position at = new Position(line, column);
    change(name, new TextDocumentContentChangeEvent(new Range(at, at), text));
  }

  void replace(String name, String text) {
    change(name, new TextDocumentContentChangeEvent(text));
  }

  private void change(String name, TextDocumentContentChangeEvent change) {
    VersionedTextDocumentIdentifier next =
        new VersionedTextDocumentIdentifier(uri(name), versions.merge(name, 1, Integer::sum));
    documents().didChange(new DidChangeTextDocumentParams(next, List.of(change)));
  }

  /** The hover's text, which is empty if there is none. */
  String hover(String name, int line, int column) {
    Hover hover = get(documents().hover(new HoverParams(id(name), new Position(line, column))));
    return hover == null ? "" : hover.getContents().getRight().getValue();
  }

  /** Each hint, after its line and column. */
  List<String> hints(String name) {
    Range all = new Range(new Position(0, 0), new Position(1000, 0));
    return get(documents().inlayHint(new InlayHintParams(id(name), all))).stream()
        .map(hint -> place(hint.getPosition()) + " " + hint.getLabel().getLeft())
        .toList();
  }

  CompletableFuture<List<Either<Command, CodeAction>>> actions(String name, int line) {
    Range at = new Range(new Position(line, 0), new Position(line, 0));
    return documents()
        .codeAction(new CodeActionParams(id(name), at, new CodeActionContext(List.of())));
  }

  static String place(Position position) {
    return position.getLine() + ":" + position.getCharacter();
  }

  /** Waits until the server has taken in all that it was told, and has no work left. */
  void settle() throws InterruptedException {
    // Any progress is announced no later than the response to a second request.
    hover("none", 0, 0);
    hover("none", 0, 0);
    await(() -> tasks == 0);
  }

  private synchronized void await(BooleanSupplier condition) throws InterruptedException {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.getAsBoolean()) {
      assertTrue(System.nanoTime() < end, "the server did not answer");
      wait(1000);
    }
  }

  /** What the editor shows for a file, once the server is idle. */
  List<Diagnostic> diagnostics(String name) throws InterruptedException {
    settle();
    return publications.stream()
        .filter(publication -> publication.getUri().equals(uri(name)))
        .reduce((first, second) -> second)
        .map(PublishDiagnosticsParams::getDiagnostics)
        .orElse(List.of());
  }

  /** Ends the server as the protocol says, and asserts that it has logged no failure. */
  @Override
  public void close() throws IOException {
    get(server.shutdown());
    server.exit();
    assertEquals(0, get(exitCode));
    toServer.sink().close();
    fromServer.sink().close();
    threads.shutdown();
    assertEquals("", err.toString());
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
    publications.add(diagnostics);
  }

  @Override
  public synchronized CompletableFuture<Void> createProgress(WorkDoneProgressCreateParams params) {
    tasks++;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public synchronized void notifyProgress(ProgressParams params) {
    tasks -= params.getValue().getLeft() instanceof WorkDoneProgressEnd ? 1 : 0;
    notifyAll();
  }

  @Override
  public void showMessage(MessageParams message) {
    messages.add(message.getMessage());
  }

  @Override
  public void logMessage(MessageParams message) {
    messages.add(message.getMessage());
  }

  @Override
  public void telemetryEvent(Object object) {}

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams params) {
    return CompletableFuture.completedFuture(null);
  }
}
