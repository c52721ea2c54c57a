package org.purelog.lsp;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;

/** The open documents, and the names and positions by which the editor knows any file. */
final class Documents {
  private final Map<String, Document> byUri = new HashMap<>();
  private final Map<Path, Document> byFile = new HashMap<>();

  /** The editor's path of each folder, by its real path. */
  private final Map<Path, Path> aliases = new HashMap<>();

  void alias(Path real, Path named) {
    aliases.put(real, named);
  }

  Collection<Document> all() {
    return byFile.values();
  }

  @Nullable Document named(String uri) {
    return byUri.get(uri);
  }

  @Nullable Document of(Path file) {
    return byFile.get(file);
  }

  void put(Document document) {
    byUri.put(document.uri, document);
    byFile.put(document.file, document);
  }

  /** A file may be open under two names, and is then known by the other from now on. */
  void remove(Document document) {
    byUri.remove(document.uri);
    byFile.remove(document.file);
    byUri.values().forEach(other -> byFile.putIfAbsent(other.file, other));
  }

  String uri(Path file) {
    Document open = byFile.get(file);
    if (open != null) {
      return open.uri;
    }
    for (Path folder = file; folder != null; folder = folder.getParent()) {
      Path alias = aliases.get(folder);
      if (alias != null) {
        return alias.resolve(folder.relativize(file)).toUri().toString();
      }
    }
    return file.toUri().toString();
  }

  Diagnostic diagnostic(Problem problem) {
    Diagnostic diagnostic =
        new Diagnostic(
            range(problem.place()),
            problem.message(),
            problem.severity(),
            "purelog",
            problem.code());
    List<DiagnosticRelatedInformation> chain =
        problem.chain().stream()
            .map(link -> new DiagnosticRelatedInformation(location(link.place()), link.text()))
            .toList();
    diagnostic.setRelatedInformation(chain);
    return diagnostic;
  }

  private Location location(FileOffset place) {
    return new Location(uri(place.file()), range(place));
  }

  private Range range(FileOffset place) {
    Document open = byFile.get(place.file());
    return open == null
        ? place.text().wordAt(place.offset())
        : open.text.wordAt(open.offset(place.text(), place.offset()));
  }
}
