package org.purelog.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The protocol's messages about the workspace's folders, and the files on disk. */
final class FolderService implements WorkspaceService {
  private final Session session;

  FolderService(Session session) {
    this.session = session;
  }

  /** All settings are in {@code purelog.json}, so that the editor and the commands agree. */
  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {}

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    session.tell(
        workspace -> {
          if (params.getChanges().stream().anyMatch(event -> matters(event, workspace))) {
            workspace.diskChanged();
          }
        });
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    session.tell(
        workspace -> {
          paths(params.getEvent().getRemoved()).forEach(workspace::removeFolder);
          paths(params.getEvent().getAdded()).forEach(workspace::addFolder);
        });
  }

  private static boolean matters(FileEvent event, EditorSession workspace) {
    Path path = Uris.path(event.getUri());
    return path != null
        && !event.getUri().contains("/.git/")
        && (event.getType() != FileChangeType.Changed || !workspace.hides(Uris.real(path)));
  }

  private static Stream<Path> paths(List<WorkspaceFolder> folders) {
    return folders.stream().map(folder -> Uris.path(folder.getUri())).filter(Objects::nonNull);
  }
}
