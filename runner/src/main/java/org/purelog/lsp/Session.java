package org.purelog.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Carries the editor's messages to the event loop, and keeps the requests that have to wait. */
final class Session {
  private final Loop loop;
  private final Path directory;

  /** Each tries to answer a request, and tells whether that is done with. */
  private final List<BooleanSupplier> waiting = new ArrayList<>();

  private List<String> firstFolders = List.of();

  /** There is one only between {@code initialize} and {@code shutdown}. */
  private @Nullable EditorSession workspace;

  private boolean ended;

  Session(Loop loop, Path directory) {
    this.loop = loop;
    this.directory = directory;
  }

  void begin(Editor editor, Setup.Reader setups, List<String> folders) {
    if (workspace != null || ended) {
      throw error(ResponseErrorCode.InvalidRequest, "the server was initialized before");
    }
    workspace = new EditorSession(editor, loop, setups, this::answerWaiting);
    firstFolders = folders;
  }

  /** The server may send nothing of its own until the editor says this. */
  void initialized() {
    tell(
        open -> {
          open.editor.watch();
          firstFolders.stream().map(Uris::path).filter(Objects::nonNull).forEach(open::addFolder);
        });
  }

  void end() {
    if (workspace != null) {
      workspace.stop();
    }
    workspace = null;
    ended = true;
    answerWaiting();
  }

  /** The file that a document stands for, if it is a local one. */
  @Nullable Path file(EditorSession open, String uri, String language) {
    return Uris.file(uri, language, Objects.requireNonNullElse(open.home(), Uris.real(directory)));
  }

  /** Takes a notification. The protocol has one dropped that comes too early or too late. */
  void tell(Consumer<EditorSession> change) {
    loop.execute(
        () -> {
          if (workspace != null) {
            change.accept(workspace);
          }
        });
  }

  /**
   * Takes a request about a document, to which the answer is null unless that is open. To cancel
   * the result ends the wait.
   *
   * @param ready asks the project for what the answer needs, and tells whether that is there
   */
  <T> CompletableFuture<@Nullable T> ask(
      String uri, BiPredicate<EditedProgram, Path> ready, Function<Answers, Optional<T>> answer) {
    CompletableFuture<@Nullable T> result = new CompletableFuture<>();
    loop.execute(
        () -> {
          Document asked = workspace == null ? null : workspace.documents.named(uri);
          waiting.add(
              () -> {
                try {
                  return result.isDone() || attempt(asked, ready, answer, result);
                } catch (RuntimeException failure) {
                  return result.completeExceptionally(failure);
                }
              });
          if (workspace == null) {
            answerWaiting();
          } else {
            workspace.settle();
          }
        });
    return result;
  }

  private <T> boolean attempt(
      @Nullable Document asked,
      BiPredicate<EditedProgram, Path> ready,
      Function<Answers, Optional<T>> answer,
      CompletableFuture<@Nullable T> result) {
    if (workspace == null) {
      throw ended
          ? error(ResponseErrorCode.InvalidRequest, "the server has shut down")
          : error(ResponseErrorCode.ServerNotInitialized, "the server is not initialized");
    } else if (asked != null && workspace.documents.named(asked.uri) != asked) {
      throw error(ResponseErrorCode.ContentModified, "the document has changed");
    }
    EditedProgram project = asked == null ? null : workspace.ownerOf(asked);
    if (asked == null || project == null) {
      return result.complete(null);
    }
    return ready.test(project, asked.file)
        && result.complete(
            answer.apply(new Answers(asked, project, workspace.parses(asked))).orElse(null));
  }

  private void answerWaiting() {
    waiting.removeIf(BooleanSupplier::getAsBoolean);
  }

  private static ResponseErrorException error(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }
}
