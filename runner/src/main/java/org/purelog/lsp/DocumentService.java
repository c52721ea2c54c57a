package org.purelog.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeActionTriggerKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.project.FileKind;

/** The protocol's messages about one document. */
final class DocumentService implements TextDocumentService {
  private final Session session;

  DocumentService(Session session) {
    this.session = session;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    session.tell(
        workspace -> {
          Path file = session.file(workspace, item.getUri(), item.getLanguageId());
          if (file != null && FileKind.of(file).isCode()) {
            workspace.put(
                new Document(item.getUri(), file, item.getVersion(), new Text(item.getText())));
          }
        });
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    session.tell(
        workspace -> {
          Document old = workspace.documents.named(params.getTextDocument().getUri());
          if (old != null) {
            Text text = old.text;
            for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
              text = text.apply(change);
            }
            Integer version = params.getTextDocument().getVersion();
            workspace.put(
                new Document(old.uri, old.file, version == null ? old.version + 1 : version, text));
          }
        });
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    session.tell(
        workspace -> {
          Document document = workspace.documents.named(params.getTextDocument().getUri());
          if (document != null) {
            workspace.close(document);
          }
        });
  }

  /** With an editor that reports no changes on disk, this is the moment to look for them. */
  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    session.tell(
        workspace -> {
          if (!workspace.editor.watchesFiles()) {
            workspace.diskChanged();
          }
        });
  }

  @Override
  public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
    return session.ask(
        params.getTextDocument().getUri(),
        (project, file) -> {
          // The promise takes the machine, so the hover only has it if it is there in time.
          project.prove(file);
          return project.judge(file);
        },
        answers -> Optional.ofNullable(answers.hover(params.getPosition())));
  }

  @Override
  public CompletableFuture<@Nullable List<InlayHint>> inlayHint(InlayHintParams params) {
    return session.ask(
        params.getTextDocument().getUri(),
        EditedProgram::judge,
        answers -> Optional.of(answers.hints(params.getRange())));
  }

  /** An editor shows no action until all servers have answered, so only a user's request waits. */
  @Override
  public CompletableFuture<@Nullable List<Either<Command, CodeAction>>> codeAction(
      CodeActionParams params) {
    List<String> only = params.getContext().getOnly();
    if (only != null && only.stream().noneMatch(Answers.ACTION_KIND::startsWith)) {
      return CompletableFuture.completedFuture(List.of());
    }
    boolean automatic = params.getContext().getTriggerKind() == CodeActionTriggerKind.Automatic;
    return session.ask(
        params.getTextDocument().getUri(),
        (project, file) -> project.prove(file) || automatic,
        answers ->
            Optional.of(
                answers.actions(params.getRange().getStart()).stream()
                    .map(Either::<Command, CodeAction>forRight)
                    .toList()));
  }
}
