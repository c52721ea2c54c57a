package org.purelog.lsp;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The files that the editor's URIs stand for. The analysis knows a file by its real path. */
final class Uris {
  private static final String UNTITLED = "untitled:";

  private static final Map<String, String> EXTENSIONS =
      Map.of(
          "javascript", ".js",
          "javascriptreact", ".jsx",
          "typescript", ".ts",
          "typescriptreact", ".tsx");

  private Uris() {}

  /** The path of a {@code file:} URI, with its links; null for any other. */
  static @Nullable Path path(String uri) {
    try {
      // Editors differ in what they escape, and Java wants all of it escaped.
      String escaped = uri.replace(" ", "%20").replace("[", "%5B").replace("]", "%5D");
      URI parsed = new URI(new URI(escaped).toASCIIString());
      return "file".equalsIgnoreCase(parsed.getScheme()) ? Path.of(parsed).normalize() : null;
    } catch (URISyntaxException | IllegalArgumentException notLocal) {
      return null;
    }
  }

  /** The file of a document; a buffer without a name counts as a new file in a directory. */
  static @Nullable Path file(String uri, String language, Path directory) {
    if (uri.startsWith(UNTITLED) && EXTENSIONS.containsKey(language)) {
      return directory.resolve(uri.replaceAll("\\W", "-") + EXTENSIONS.get(language));
    }
    Path path = path(uri);
    return path == null ? null : real(path);
  }

  /** The path without links, as far as it exists. */
  static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      Path parent = path.getParent();
      return parent == null ? path : real(parent).resolve(path.getFileName());
    }
  }
}
