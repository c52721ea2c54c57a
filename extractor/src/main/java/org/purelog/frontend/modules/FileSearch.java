package org.purelog.frontend.modules;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.project.Conventions;

/**
 * Completes a path to a file: by an extension, by a folder's entry, or by the TypeScript from which
 * the file would be compiled.
 *
 * @param typed whether TypeScript asks, which prefers a source to the JavaScript beside it
 * @param browser whether a manifest's {@code browser} comes before its {@code main}
 */
record FileSearch(FileTree tree, boolean typed, boolean browser) {
  private static final List<String> NODE_FIRST =
      List.of(".js", ".json", ".node", ".ts", ".tsx", ".jsx", ".mjs", ".mts", ".cjs", ".cts");
  private static final List<String> TYPESCRIPT_FIRST =
      List.of(".ts", ".tsx", ".js", ".jsx", ".mts", ".mjs", ".cts", ".cjs", ".json", ".node");

  @Nullable Path asFileOrDirectory(Path path) {
    Path file = asFile(path);
    return file != null ? file : asDirectory(path);
  }

  @Nullable Path asFile(Path path) {
    Path file = exactly(path);
    return file != null ? file : withExtension(path);
  }

  /** The file of this very name, or its source: {@code a.ts} for {@code a.js}. */
  @Nullable Path exactly(Path path) {
    Path file = tree.file(path);
    if (file != null && !prefersSource(path)) {
      return file;
    }
    List<String> extensions =
        switch (FileTree.extension(path)) {
          case ".js" -> List.of(".ts", ".tsx", ".jsx");
          case ".jsx" -> List.of(".tsx");
          case ".mjs" -> List.of(".mts");
          case ".cjs" -> List.of(".cts");
          default -> List.of();
        };
    Path source = first(path, Conventions.stem(path), extensions);
    return source != null ? source : file;
  }

  @Nullable Path withExtension(Path path) {
    return first(
        path, FileTree.fileName(path), prefersSource(path) ? TYPESCRIPT_FIRST : NODE_FIRST);
  }

  @Nullable Path asDirectory(Path directory) {
    Manifest manifest = tree.manifestIn(directory);
    String main = manifest == null ? null : main(manifest);
    Path file = null;
    if (main != null) {
      Path path = directory.resolve(main).normalize();
      file = asFile(path);
      file = file != null ? file : withExtension(path.resolve("index"));
    }
    return file != null ? file : withExtension(directory.resolve("index"));
  }

  /** The entry that a manifest without {@code exports} names. */
  @Nullable String main(Manifest manifest) {
    for (String field : browser ? List.of("browser", "main") : List.of("main")) {
      String main = manifest.string(field);
      if (main != null && !main.isEmpty()) {
        return main;
      }
    }
    // Node knows no "module", so it counts only where Node would find nothing.
    return tree.file(manifest.directory().resolve("index.js")) == null
        ? manifest.string("module")
        : null;
  }

  /** An installed package runs as it was compiled, whatever sources it ships. */
  private boolean prefersSource(Path path) {
    return typed && !Conventions.isInstalled(path);
  }

  private @Nullable Path first(Path sibling, String stem, List<String> extensions) {
    for (String extension : extensions) {
      Path file = tree.file(sibling.resolveSibling(stem + extension));
      if (file != null) {
        return file;
      }
    }
    return null;
  }
}
