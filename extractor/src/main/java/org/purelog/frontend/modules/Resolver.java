package org.purelog.frontend.modules;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.project.Conventions;
import org.purelog.frontend.project.FileKind;

/**
 * Resolves the specifiers of one file. It follows Node, and where Node would find nothing it goes
 * on as TypeScript and bundlers do.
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

  private static final String FILE_URL = "file://";

  private final Project project;
  private final FileTree tree;
  private final Path file;
  private final Mode mode;
  private final FileSearch search;

  Resolver(Project project, Path file, Mode mode) {
    this.project = project;
    this.tree = project.tree();
    this.file = file;
    this.mode = mode;
    this.search =
        new FileSearch(
            tree,
            FileKind.of(file) == FileKind.TYPESCRIPT,
            project.options().conditions().contains("browser"));
  }

  Resolution resolve(String specifier) {
    try {
      return classified(specifier, locate(specifier));
    } catch (InvalidPathException invalid) {
      return new Resolution.Opaque("its path is invalid, or needs a UTF-8 locale");
    }
  }

  /** The folder with which a computed specifier starts, or null if the start tells none. */
  @Nullable Path folder(String start) {
    if (Specifiers.isPath(start)) {
      return directory().resolve(start).normalize();
    }
    for (Path place : tree.tsConfigs().of(file).aliases(start)) {
      if (Files.isDirectory(place)) {
        return place;
      }
    }
    String name = Specifiers.packageName(start);
    Manifest manifest = name.equals(start) ? null : tree.installedPackage(name, directory());
    return manifest == null || manifest.field("exports") != null
        ? null
        : manifest.directory().resolve("." + start.substring(name.length())).normalize();
  }

  /** What a package gives for a subpath, {@code .} or {@code ./name}, if it is built. */
  Resolution built(Manifest manifest, String subpath) {
    String target = target(manifest, subpath);
    if (manifest.field("exports") == null) {
      return subpath.equals(".")
          ? found(search.asDirectory(manifest.directory()))
          : search(manifest.directory(), subpath);
    }
    return target == null
        ? new Resolution.Missing("its package does not export it to " + mode.condition())
        : exactly(manifest, target);
  }

  /** As {@link #built}, or else the source of what is not built or is left out. */
  Resolution builtOrSource(Manifest manifest, String subpath) {
    Resolution built = built(manifest, subpath);
    String target = target(manifest, subpath);
    if (built instanceof Resolution.File found && !project.choice().leavesOut(found.path())) {
      return built;
    } else if (target == null && manifest.field("exports") != null) {
      return built;
    }
    Manifest real = new Manifest(FileTree.real(manifest.directory()), manifest.fields());
    Path source =
        new PackageSources(project).find(real, subpath, target == null ? "index.js" : target);
    return source == null ? built : new Resolution.File(source);
  }

  /** The path that a manifest gives for a subpath, whether or not a file is there. */
  @Nullable String target(Manifest manifest, String subpath) {
    Json exports = manifest.field("exports");
    if (exports != null) {
      return PackageMaps.exported(exports, subpath, conditions());
    }
    return subpath.equals(".") ? search.main(manifest) : subpath;
  }

  /** A browser is not Node, so to ask for the one drops the other. */
  Set<String> conditions() {
    Set<String> conditions = new HashSet<>(project.options().conditions());
    conditions.addAll(List.of("default", mode.condition()));
    if (!search.browser()) {
      conditions.addAll(List.of("node", "node-addons", "module-sync"));
    }
    conditions.addAll(tree.tsConfigs().of(file).texts("customConditions"));
    return conditions;
  }

  private Path directory() {
    return Objects.requireNonNull(file.getParent());
  }

  private Resolution locate(String specifier) {
    if (mode == Mode.IMPORT && specifier.startsWith(FILE_URL)) {
      return search(directory(), specifier.substring(FILE_URL.length()));
    } else if (Specifiers.isPath(specifier)) {
      return search(directory(), specifier);
    }
    // Node runs JavaScript without a look at tsconfig.json, so there a built-in comes first.
    String builtin = NodeBuiltins.id(specifier);
    Path aliased = builtin != null && !search.typed() ? null : aliased(specifier);
    if (aliased != null) {
      return new Resolution.File(aliased);
    }
    return specifier.startsWith("#") ? privateImport(specifier) : bare(specifier);
  }

  /** An asset need not be there, for it holds no code wherever it is. */
  private Resolution classified(String specifier, Resolution resolution) {
    Path path = resolution instanceof Resolution.File found ? found.path() : null;
    FileKind kind = path != null ? FileKind.of(path) : FileKind.of(Specifiers.pathOf(specifier));
    if (kind.isAsset()
        || (!kind.isCode() && kind != FileKind.JSON && Specifiers.asksForText(specifier))) {
      return new Resolution.Asset(kind == FileKind.STYLE_SHEET);
    } else if (path == null) {
      return resolution;
    }
    return switch (kind) {
      case DECLARATIONS -> new Resolution.Missing("the file holds only declarations");
      case NATIVE -> new Resolution.Opaque("it is a native module");
      case FOREIGN -> new Resolution.Opaque("it is neither JavaScript nor TypeScript");
      case OTHER ->
          mode == Mode.REQUIRE || FileTree.extension(path).isEmpty()
              ? resolution
              : new Resolution.Opaque("it is not JavaScript");
      default -> resolution;
    };
  }

  /** Follows {@code paths} and {@code baseUrl}. */
  private @Nullable Path aliased(String specifier) {
    TsConfig config = tree.tsConfigs().of(file);
    String name =
        mode == Mode.IMPORT && !specifier.startsWith("#")
            ? Specifiers.pathOf(specifier)
            : specifier;
    for (Path place : config.aliases(name)) {
      Path found = search.asFileOrDirectory(place);
      if (found != null && FileKind.of(found) != FileKind.DECLARATIONS) {
        return found;
      }
    }
    Path base = config.path("baseUrl");
    Path found =
        base == null || name.isEmpty()
            ? null
            : search.asFileOrDirectory(base.resolve(name).normalize());
    // A file that is named after the package which it wraps does not import itself.
    return file.equals(found) ? null : found;
  }

  private Resolution privateImport(String name) {
    Manifest scope = tree.scopeOf(file);
    Json imports = scope == null ? null : scope.field("imports");
    String target = imports == null ? null : PackageMaps.imported(imports, name, conditions());
    if (scope == null || target == null) {
      return new Resolution.Missing("the \"imports\" of package.json do not define it");
    } else if (!target.startsWith("./")) {
      return bare(target);
    }
    Resolution built = exactly(scope, target);
    Path source =
        built instanceof Resolution.File
            ? null
            : new PackageSources(project).find(scope, target, target);
    return source == null ? built : new Resolution.File(source);
  }

  private Resolution bare(String specifier) {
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
    if (scope != null && name.equals(scope.string("name")) && scope.field("exports") != null) {
      return inPackage(scope, subpath);
    }
    for (Path at = directory(); at != null; at = at.getParent()) {
      Resolution result =
          FileTree.fileName(at).equals(Conventions.NODE_MODULES)
              ? null
              : installed(at.resolve(Conventions.NODE_MODULES), name, subpath);
      if (result != null) {
        return result;
      }
    }
    Manifest member = tree.workspaces().member(name, directory());
    return member != null
        ? inPackage(member, subpath)
        : new Resolution.Missing("no installed package provides it");
  }

  private @Nullable Resolution installed(Path folder, String name, String subpath) {
    Manifest manifest = tree.manifestIn(folder.resolve(name));
    if (manifest != null && Files.isSymbolicLink(manifest.directory())) {
      return inPackage(
          new Manifest(FileTree.real(manifest.directory()), manifest.fields()), subpath);
    } else if (manifest != null && manifest.field("exports") != null) {
      return built(manifest, subpath);
    }
    // Only require prefers node_modules/a.js to node_modules/a/.
    boolean whole = mode == Mode.IMPORT && subpath.equals(".");
    Resolution result = search(folder, name + (whole ? "/" : subpath.substring(1)));
    return result instanceof Resolution.Missing ? null : result;
  }

  private Resolution inPackage(Manifest manifest, String subpath) {
    return Conventions.isInstalled(manifest.directory())
        ? built(manifest, subpath)
        : builtOrSource(manifest, subpath);
  }

  private Resolution exactly(Manifest manifest, String target) {
    return found(
        search.exactly(manifest.directory().resolve(Specifiers.pathOf(target)).normalize()));
  }

  private Resolution search(Path directory, String specifier) {
    String relative = mode == Mode.IMPORT ? Specifiers.pathOf(specifier) : specifier;
    Path path = directory.resolve(relative).normalize();
    return found(
        Specifiers.namesDirectory(relative)
            ? search.asDirectory(path)
            : search.asFileOrDirectory(path));
  }

  private static Resolution found(@Nullable Path file) {
    return file != null
        ? new Resolution.File(file)
        : new Resolution.Missing("there is no such file");
  }
}
