package org.purelog.frontend.modules;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Node's resolution of specifiers. Where Node would reject an {@code import} that lacks its
 * extension or names a directory, this searches as {@code require} does, and as bundlers do.
 */
final class Resolver {
  /** How a module is asked for. */
  enum Mode {
    IMPORT,
    REQUIRE;

    String condition() {
      return this == IMPORT ? "import" : "require";
    }
  }

  private static final List<String> EXTENSIONS = List.of(".js", ".json", ".node");
  private static final String FILE_URL = "file://";

  private final FileTree tree;

  Resolver(FileTree tree) {
    this.tree = tree;
  }

  /** Resolves a specifier that stands in a file. */
  Resolution resolve(String specifier, Path file, Mode mode) {
    try {
      Path directory = Objects.requireNonNull(file.getParent());
      if (mode == Mode.IMPORT && specifier.startsWith(FILE_URL)) {
        return search(directory, specifier.substring(FILE_URL.length()), mode);
      } else if (Specifiers.isPath(specifier)) {
        return search(directory, specifier, mode);
      } else if (specifier.startsWith("#")) {
        return privateImport(specifier, file, mode);
      }
      return bare(specifier, file, mode);
    } catch (InvalidPathException invalid) {
      return unspellable();
    }
  }

  /** What {@code import "name"} gets from the package in a directory. */
  Resolution entryOf(Manifest manifest) {
    try {
      Resolution exported = exported(manifest, ".", Mode.IMPORT);
      return exported != null ? exported : found(asDirectory(manifest.directory()));
    } catch (InvalidPathException invalid) {
      return unspellable();
    }
  }

  private Resolution privateImport(String name, Path file, Mode mode) {
    Manifest scope = tree.scopeOf(file);
    Json imports = scope == null ? null : scope.field("imports");
    String target = imports == null ? null : PackageMaps.imported(imports, name, mode);
    if (scope == null || target == null) {
      return new Resolution.Missing("the \"imports\" of package.json do not define it");
    }
    return target.startsWith("./")
        ? exactly(scope, target)
        : bare(target, scope.directory().resolve(Manifest.FILE), mode);
  }

  private Resolution bare(String specifier, Path file, Mode mode) {
    String builtin = NodeBuiltins.id(specifier);
    if (builtin != null) {
      return new Resolution.Builtin(builtin);
    }
    String name = Specifiers.packageName(specifier);
    if (name.isEmpty()) {
      return found(null);
    } else if (name.indexOf(':') >= 0) {
      return new Resolution.Opaque("it names neither a file nor a package");
    }
    String subpath = "." + specifier.substring(name.length());
    Manifest scope = tree.scopeOf(file);
    Resolution result =
        scope != null && name.equals(scope.string("name")) ? exported(scope, subpath, mode) : null;
    for (Path at = file.getParent(); result == null && at != null; at = at.getParent()) {
      if (!FileTree.fileName(at).equals(FileTree.NODE_MODULES)) {
        result = installed(at.resolve(FileTree.NODE_MODULES), name, subpath, mode);
      }
    }
    return result != null ? result : new Resolution.Missing("no installed package provides it");
  }

  private @Nullable Resolution installed(Path folder, String name, String subpath, Mode mode) {
    Manifest manifest = tree.manifestIn(folder.resolve(name));
    Resolution exported = manifest == null ? null : exported(manifest, subpath, mode);
    if (exported != null) {
      return exported;
    }
    // Only require prefers node_modules/a.js to node_modules/a/.
    boolean whole = mode == Mode.IMPORT && subpath.equals(".");
    Resolution result = search(folder, name + (whole ? "/" : subpath.substring(1)), mode);
    return result instanceof Resolution.Missing ? null : result;
  }

  /** Resolves through a package's {@code exports}, or gives null if it has none. */
  private @Nullable Resolution exported(Manifest manifest, String subpath, Mode mode) {
    Json exports = manifest.field("exports");
    if (exports == null) {
      return null;
    }
    String target = PackageMaps.exported(exports, subpath, mode);
    return target == null
        ? new Resolution.Missing("its package does not export it to " + mode.condition())
        : exactly(manifest, target);
  }

  private Resolution exactly(Manifest manifest, String target) {
    return found(tree.file(manifest.directory().resolve(Specifiers.pathOf(target)).normalize()));
  }

  private Resolution search(Path directory, String specifier, Mode mode) {
    String relative = mode == Mode.IMPORT ? Specifiers.pathOf(specifier) : specifier;
    Path path = directory.resolve(relative).normalize();
    Path file = Specifiers.namesDirectory(relative) ? null : asFile(path);
    return found(file != null ? file : asDirectory(path));
  }

  private @Nullable Path asFile(Path path) {
    Path file = tree.file(path);
    return file != null ? file : withExtension(path);
  }

  private @Nullable Path withExtension(Path path) {
    for (String extension : EXTENSIONS) {
      Path file = tree.file(path.resolveSibling(FileTree.fileName(path) + extension));
      if (file != null) {
        return file;
      }
    }
    return null;
  }

  private @Nullable Path asDirectory(Path directory) {
    Manifest manifest = tree.manifestIn(directory);
    String main = manifest == null ? null : manifest.string("main");
    Path file = null;
    if (main != null && !main.isEmpty()) {
      Path path = directory.resolve(main).normalize();
      file = asFile(path);
      file = file != null ? file : withExtension(path.resolve("index"));
    }
    return file != null ? file : withExtension(directory.resolve("index"));
  }

  private static Resolution unspellable() {
    return new Resolution.Opaque("its path is invalid, or needs a UTF-8 locale");
  }

  private static Resolution found(@Nullable Path file) {
    return file != null
        ? new Resolution.File(file)
        : new Resolution.Missing("there is no such file");
  }
}
