package org.purelog.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;
import org.purelog.analysis.Version;

/** The life of a language server, from {@code initialize} to {@code exit}. */
public final class Server implements LanguageServer {
  private final Setup.Reader setups;
  private final Loop loop;
  private final Session session;
  private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
  private final Launcher<LanguageClient> launcher;
  private final ExecutorService reader =
      Executors.newSingleThreadExecutor(
          Thread.ofPlatform().name("purelog-input").daemon().factory());
  private boolean shutDown;

  private Server(
      InputStream in,
      OutputStream out,
      Setup.Reader setups,
      Path directory,
      Consumer<RuntimeException> log) {
    this.setups = setups;
    this.loop = new Loop(log);
    this.session = new Session(loop, directory);
    this.launcher = LSPLauncher.createServerLauncher(this, in, out, reader, messages -> messages);
  }

  /**
   * Serves one editor, until it says {@code exit} or closes the input.
   *
   * @param directory where a buffer without a name is taken to be, if there is no workspace folder
   * @param log takes the server's own failures
   * @return the protocol's exit code: 0 after {@code shutdown}, and otherwise 1
   */
  public static int serve(
      InputStream in,
      OutputStream out,
      Setup.Reader setups,
      Path directory,
      Consumer<RuntimeException> log) {
    Server server = new Server(in, out, setups, directory, log);
    Future<Void> unused = server.launcher.startListening();
    // The reader has one thread, so this runs when the input has ended.
    server.reader.execute(server::exit);
    server.reader.shutdown();
    return server.exitCode.join();
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    return CompletableFuture.supplyAsync(
        () -> {
          Editor editor = new Editor(launcher.getRemoteProxy(), params.getCapabilities(), loop);
          session.begin(editor, setups, folders(params));
          return new InitializeResult(capabilities(), new ServerInfo("purelog", Version.current()));
        },
        loop);
  }

  @Override
  public void initialized(InitializedParams params) {
    session.initialized();
  }

  @Override
  public CompletableFuture<@Nullable Object> shutdown() {
    return CompletableFuture.supplyAsync(
        () -> {
          shutDown = true;
          session.end();
          return null;
        },
        loop);
  }

  @Override
  public void exit() {
    loop.execute(
        () -> {
          try {
            loop.close();
            session.end();
          } finally {
            exitCode.complete(shutDown ? 0 : 1);
          }
        });
  }

  @Override
  public void setTrace(SetTraceParams params) {}

  @Override
  public void cancelProgress(WorkDoneProgressCancelParams params) {}

  @Override
  public TextDocumentService getTextDocumentService() {
    return new DocumentService(session);
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new FolderService(session);
  }

  /** Older editors give one root in place of the folders. */
  @SuppressWarnings("deprecation")
  private static List<String> folders(InitializeParams params) {
    List<WorkspaceFolder> folders = params.getWorkspaceFolders();
    if (folders != null && !folders.isEmpty()) {
      return folders.stream().map(WorkspaceFolder::getUri).toList();
    }
    return params.getRootUri() == null ? List.of() : List.of(params.getRootUri());
  }

  private static ServerCapabilities capabilities() {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setPositionEncoding(PositionEncodingKind.UTF16);
    capabilities.setTextDocumentSync(sync);
    capabilities.setHoverProvider(true);
    capabilities.setInlayHintProvider(true);
    capabilities.setCodeActionProvider(new CodeActionOptions(List.of(Answers.ACTION_KIND)));
    capabilities.setWorkspace(new WorkspaceServerCapabilities(folders));
    return capabilities;
  }
}
