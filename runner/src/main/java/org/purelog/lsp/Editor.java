package org.purelog.lsp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InlayHintWorkspaceCapabilities;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.WatchKind;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** What the server tells the editor of its own accord, as far as that editor can take it. */
final class Editor {
  /** The files on which an analysis may depend. */
  private static final String WATCHED =
      "**/*.{js,mjs,cjs,jsx,ts,mts,cts,tsx,json,yaml,html,models,dl,gitignore}";

  private final LanguageClient client;
  private final Loop loop;
  private final boolean watchesFiles;
  private final boolean refreshesHints;
  private final boolean showsProgress;
  private final Map<String, PublishDiagnosticsParams> published = new HashMap<>();

  /** The token of the progress that is shown, once the editor has accepted it; null when idle. */
  private @Nullable CompletableFuture<Either<String, Integer>> progress;

  private int tokens;

  Editor(LanguageClient client, @Nullable ClientCapabilities capabilities, Loop loop) {
    this.client = client;
    this.loop = loop;
    Optional<ClientCapabilities> all = Optional.ofNullable(capabilities);
    Optional<WorkspaceClientCapabilities> workspace = all.map(ClientCapabilities::getWorkspace);
    watchesFiles =
        workspace
            .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
            .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
            .orElse(false);
    refreshesHints =
        workspace
            .map(WorkspaceClientCapabilities::getInlayHint)
            .map(InlayHintWorkspaceCapabilities::getRefreshSupport)
            .orElse(false);
    showsProgress =
        all.map(ClientCapabilities::getWindow)
            .map(WindowClientCapabilities::getWorkDoneProgress)
            .orElse(false);
  }

  boolean watchesFiles() {
    return watchesFiles;
  }

  /** Asks to be told of changes on disk. A folder that is deleted has no extension to match. */
  void watch() {
    if (watchesFiles) {
      List<FileSystemWatcher> watchers =
          List.of(
              new FileSystemWatcher(Either.forLeft(WATCHED)),
              new FileSystemWatcher(Either.forLeft("**/*"), WatchKind.Delete));
      Registration registration =
          new Registration(
              "files",
              "workspace/didChangeWatchedFiles",
              new DidChangeWatchedFilesRegistrationOptions(watchers));
      send(client.registerCapability(new RegistrationParams(List.of(registration))));
    }
  }

  /** Replaces a file's diagnostics, unless the editor has them already. */
  void publish(String uri, @Nullable Integer version, List<Diagnostic> diagnostics) {
    PublishDiagnosticsParams now = new PublishDiagnosticsParams(uri, diagnostics, version);
    PublishDiagnosticsParams before = published.put(uri, now);
    if (before == null ? version != null || !diagnostics.isEmpty() : !before.equals(now)) {
      client.publishDiagnostics(now);
    }
  }

  void refreshHints() {
    if (refreshesHints) {
      send(client.refreshInlayHints());
    }
  }

  /** Shows that analyses are running, or that they have ended. */
  void setBusy(boolean busy) {
    if (busy && progress == null && showsProgress) {
      Either<String, Integer> token = Either.forLeft("purelog-" + ++tokens);
      WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
      begin.setTitle("Purelog");
      progress =
          client
              .createProgress(new WorkDoneProgressCreateParams(token))
              .thenApplyAsync(accepted -> report(token, begin), loop);
    } else if (!busy && progress != null) {
      send(progress.thenApplyAsync(token -> report(token, new WorkDoneProgressEnd()), loop));
      progress = null;
    }
  }

  void show(String message) {
    client.showMessage(new MessageParams(MessageType.Error, "purelog: " + message));
  }

  void log(String message) {
    client.logMessage(new MessageParams(MessageType.Warning, message));
  }

  private Either<String, Integer> report(
      Either<String, Integer> token, WorkDoneProgressNotification step) {
    client.notifyProgress(new ProgressParams(token, Either.forLeft(step)));
    return token;
  }

  /** Nothing waits for these requests, so a refusal is only logged. */
  private void send(CompletableFuture<?> request) {
    CompletableFuture<?> unused =
        request.exceptionallyAsync(
            refusal -> {
              log("the editor refused a request: " + refusal.getMessage());
              return null;
            },
            loop);
  }
}
