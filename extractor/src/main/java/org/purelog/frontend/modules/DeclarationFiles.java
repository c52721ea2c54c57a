package org.purelog.frontend.modules;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.parse.ParsedFile;
import org.purelog.frontend.project.Conventions;
import org.purelog.frontend.project.FileKind;
import org.purelog.frontend.types.TypeFiles;
import org.purelog.frontend.types.TypeReader;
import org.purelog.js0.DeclaredTypes;
import org.purelog.source.InputException;
import org.purelog.source.Monitor;
import org.purelog.source.SourceFile;

/** Finds the types of modules as TypeScript does: beside the code, by a manifest, or in @types. */
final class DeclarationFiles implements TypeFiles {
  private static final List<String> EXTENSIONS = List.of(".d.ts", ".d.mts", ".d.cts");
  private static final String DEFINITELY_TYPED = "@types/";

  private final Project project;
  private final FileTree tree;
  private final Set<Path> loaded = new HashSet<>();

  /** The packages that hold the declarations of the entries. */
  private final Set<Path> describing = new HashSet<>();

  private DeclarationFiles(Project project) {
    this.project = project;
    this.tree = project.tree();
  }

  /** The types of a library. The declaration files of a package count in place of its JSDoc. */
  static DeclaredTypes typesOf(Project project, ModuleGraph graph, Monitor monitor) {
    DeclarationFiles files = new DeclarationFiles(project);
    List<ModuleRecord> code = new ArrayList<>();
    List<ParsedFile> parsed = new ArrayList<>();
    for (ModuleRecord file : graph.files()) {
      if (file.isJavaScript()) {
        code.add(file);
        parsed.add(file.parsed());
        files.loaded.add(file.path());
      }
    }
    TypeReader reader = new TypeReader(parsed, files, monitor);
    Set<Path> described = new HashSet<>();
    for (ModuleRecord entry : graph.entries()) {
      if (entry.isJavaScript() && reader.readExports(entry.parsed().source())) {
        described.add(files.tree.packageOf(entry.path()));
      }
    }
    for (ModuleRecord file : code) {
      if (!file.dependency
          && (file.parsed().typeScript()
              || described.isEmpty()
              || !described.contains(files.tree.packageOf(file.path())))) {
        reader.readFunctions(file.parsed(), file.lowered().functions());
      }
    }
    return reader.finish();
  }

  @Override
  public @Nullable Path resolve(Path importer, String specifier) {
    try {
      Path directory = Objects.requireNonNull(importer.getParent());
      Resolution code = new Resolver(project, importer, Resolver.Mode.IMPORT).resolve(specifier);
      Path found = code instanceof Resolution.File file ? file.path() : null;
      if (found != null && FileKind.of(found) == FileKind.TYPESCRIPT) {
        return found;
      }
      Path declared =
          Specifiers.isPath(specifier)
              ? beside(directory.resolve(specifier).normalize())
              : ofPackage(directory, specifier);
      return declared != null || found == null
          ? declared
          : Objects.requireNonNullElse(beside(found), found);
    } catch (InputException | InvalidPathException unreadable) {
      return null;
    }
  }

  @Override
  public @Nullable Path declarationsOf(Path entry) {
    try {
      Path found = beside(entry);
      found = found != null ? found : ofEntry(entry);
      if (found != null) {
        describing.add(tree.packageOf(found));
      }
      return found;
    } catch (InputException | InvalidPathException unreadable) {
      return null;
    }
  }

  @Override
  public boolean isImplemented(Path file) {
    return loaded.contains(file)
        || (FileKind.of(file) == FileKind.DECLARATIONS
            && describing.contains(tree.packageOf(file)));
  }

  @Override
  public @Nullable SourceFile read(Path file) {
    String name = tree.nameOf(file);
    try {
      return new SourceFile(file, name, project.options().source().decode(file, name).text(), true);
    } catch (InputException unreadable) {
      return null;
    }
  }

  /** The declarations of the subpath under which a package offers a file. */
  private @Nullable Path ofEntry(Path entry) {
    Manifest manifest = tree.manifestIn(tree.packageOf(entry));
    manifest = manifest != null ? manifest : tree.scopeOf(entry);
    if (manifest == null) {
      return null;
    }
    Json exports = manifest.field("exports");
    for (String subpath : exports == null ? Set.of(".") : PackageMaps.subpaths(exports)) {
      for (Resolver.Mode mode : Resolver.Mode.values()) {
        if (subpath.indexOf('*') < 0
            && new Resolver(project, entry, mode).built(manifest, subpath)
                instanceof Resolution.File file
            && file.path().equals(entry)) {
          Path own = inPackage(manifest, subpath, mode);
          String name = manifest.string("name");
          return own != null || name == null
              ? own
              : installed(manifest.directory(), community(name), subpath);
        }
      }
    }
    return null;
  }

  private @Nullable Path ofPackage(Path directory, String specifier) {
    String name = Specifiers.packageName(specifier);
    if (name.isEmpty() || NodeBuiltins.id(specifier) != null) {
      return null;
    }
    String subpath = "." + specifier.substring(name.length());
    Path own = installed(directory, name, subpath);
    return own != null ? own : installed(directory, community(name), subpath);
  }

  private static String community(String name) {
    return DEFINITELY_TYPED + (name.startsWith("@") ? name.substring(1).replace("/", "__") : name);
  }

  private @Nullable Path installed(Path directory, String name, String subpath) {
    for (Path at = directory; at != null; at = at.getParent()) {
      Manifest manifest = tree.manifestIn(at.resolve(Conventions.NODE_MODULES).resolve(name));
      if (manifest != null) {
        return inPackage(manifest, subpath, Resolver.Mode.IMPORT);
      }
    }
    return null;
  }

  private @Nullable Path inPackage(Manifest manifest, String subpath, Resolver.Mode mode) {
    Json exports = manifest.field("exports");
    List<@Nullable String> targets = new ArrayList<>();
    if (exports != null) {
      targets.add(
          PackageMaps.exported(
              exports, subpath, Set.of("types", "node", mode.condition(), "default")));
    }
    if (subpath.equals(".")) {
      targets.addAll(
          Arrays.asList(
              manifest.string("types"),
              manifest.string("typings"),
              manifest.string("main"),
              "index"));
    } else {
      targets.add(subpath);
    }
    for (String target : targets) {
      Path found =
          target == null || target.isEmpty()
              ? null
              : beside(manifest.directory().resolve(target).normalize());
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** The declaration file that a path is, or that describes the code or the folder at the path. */
  private @Nullable Path beside(Path path) {
    if (FileKind.of(path) == FileKind.DECLARATIONS) {
      return tree.file(path);
    }
    String name = FileTree.fileName(path);
    String extension = FileTree.extension(path);
    String stem =
        extension.matches("\\.[cm]?[jt]sx?")
            ? name.substring(0, name.length() - extension.length())
            : name;
    List<String> extensions =
        stem.equals(name)
            ? EXTENSIONS
            : List.of(".d" + extension.replace('j', 't').replace("x", ""), ".d.ts");
    for (String each : extensions) {
      Path found = tree.file(path.resolveSibling(stem + each));
      if (found != null) {
        return found;
      }
    }
    return tree.file(path.resolve("index.d.ts"));
  }
}
