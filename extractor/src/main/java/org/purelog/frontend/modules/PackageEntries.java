package org.purelog.frontend.modules;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.project.Conventions;
import org.purelog.frontend.project.FileKind;
import org.purelog.source.InputException;
import org.purelog.source.SourceReader;

/** The files that a manifest offers: its main entry, its subpath exports and its commands. */
final class PackageEntries {
  private static final List<String> BUILD_FIELDS =
      List.of("main", "module", "browser", "unpkg", "jsdelivr");
  private static final List<String> FORMAT_FOLDERS = List.of("amd", "umd", "cjs", "commonjs");

  /** The entries, the main one first. */
  final Set<Path> files = new LinkedHashSet<>();

  /** The paths that the manifest names, and for which there is neither a file nor a source. */
  final List<String> missing = new ArrayList<>();

  /** The main entry, if there is one. */
  @Nullable Path main;

  /** Whether the main entry that the manifest names is not built, or is left out. */
  boolean unbuilt;

  private final Project project;
  private final Manifest manifest;
  private final Resolver importer;
  private final Resolver requirer;
  private final Set<Path> otherBuilds = new HashSet<>();

  /**
   * Finds the entries.
   *
   * @param code the package's files, among which its patterns choose
   */
  PackageEntries(Project project, Manifest manifest, List<Path> code) {
    this.project = project;
    this.manifest = manifest;
    Path file = manifest.directory().resolve(Manifest.FILE);
    this.importer = new Resolver(project, file, Resolver.Mode.IMPORT);
    this.requirer = new Resolver(project, file, Resolver.Mode.REQUIRE);
    try {
      addMain();
      addSubpaths(code);
      // An installed package's commands are not what its client gets.
      if (Conventions.isInstalled(manifest.directory())) {
        commands().stream().filter(command -> !command.equals(main)).forEach(files::remove);
      } else if (!files.isEmpty()) {
        files.addAll(commands());
      }
    } catch (InvalidPathException invalid) {
      throw new InputException(
          project.tree().nameOf(file)
              + ": its entry "
              + invalid.getInput()
              + " cannot be opened: its path is invalid, or needs a UTF-8 locale");
    }
  }

  private Resolver resolverFor(String subpath) {
    return importer.target(manifest, subpath) != null ? importer : requirer;
  }

  private void addMain() {
    Resolver resolver = resolverFor(".");
    String target = resolver.target(manifest, ".");
    Path built = chosen(resolver.built(manifest, "."));
    unbuilt = built == null && target != null;
    main = unbuilt ? chosen(resolver.builtOrSource(manifest, ".")) : built;
    if (main != null) {
      files.add(main);
    } else if (target != null) {
      missing.add(target);
    }
    Json exports = manifest.field("exports");
    List<String> builds =
        new ArrayList<>(exports == null ? List.of() : PackageMaps.underAnyCondition(exports, "."));
    for (String field : BUILD_FIELDS) {
      builds.add(Objects.requireNonNullElse(manifest.string(field), Manifest.FILE));
    }
    for (String build : builds) {
      if (FileKind.of(build) == FileKind.JAVASCRIPT) {
        otherBuilds.add(manifest.directory().resolve(build).normalize());
      }
    }
  }

  private void addSubpaths(List<Path> code) {
    Json exports = manifest.field("exports");
    for (String subpath : exports == null ? List.<String>of() : PackageMaps.subpaths(exports)) {
      Resolver resolver = resolverFor(subpath);
      if (subpath.contains("*")) {
        addMatches(Objects.requireNonNull(exports), subpath, code);
      } else if (!subpath.equals(".")) {
        String target = resolver.target(manifest, subpath);
        if (target == null || !FileKind.of(target).isCode()) {
          continue;
        }
        Resolution resolution = resolver.builtOrSource(manifest, subpath);
        Path file = chosen(resolution);
        if (file != null && !repeatsMain(file)) {
          files.add(file);
        } else if (resolution instanceof Resolution.Missing) {
          missing.add(target);
        }
      }
    }
  }

  /** A file counts if the subpath that its name suggests really leads to it. */
  private void addMatches(Json exports, String pattern, List<Path> code) {
    Resolver resolver = importer;
    String target = PackageMaps.pattern(exports, pattern, importer.conditions());
    if (target == null) {
      resolver = requirer;
      target = PackageMaps.pattern(exports, pattern, requirer.conditions());
    }
    int star = target == null ? -1 : target.indexOf('*');
    if (target == null || star < 0) {
      return;
    }
    String start = target.substring(0, star);
    String end = target.substring(target.lastIndexOf('*') + 1);
    int stars = target.length() - target.replace("*", "").length();
    for (Path file : code) {
      String name = "./" + SourceReader.nameOf(file, manifest.directory());
      int length = (name.length() - (target.length() - stars)) / stars;
      if (length > 0 && name.startsWith(start) && name.endsWith(end) && !isInOtherBuild(file)) {
        String subpath = pattern.replace("*", name.substring(star, star + length));
        if (file.equals(chosen(resolver.built(manifest, subpath)))
            && !Conventions.isTest(file, manifest.directory())
            && !Conventions.configuresTool(file)) {
          files.add(file);
        }
      }
    }
  }

  private List<Path> commands() {
    List<Path> found = new ArrayList<>();
    Json bin = manifest.field("bin");
    Collection<Json> commands =
        bin instanceof Json.Members named
            ? named.values().values()
            : bin == null ? List.of() : List.of(bin);
    for (Json command : commands) {
      String path = command.string();
      if (path != null && FileKind.of(path).isCode()) {
        Path file = project.tree().file(manifest.directory().resolve(path).normalize());
        if (file == null || project.choice().leavesOut(file)) {
          file = new PackageSources(project).find(manifest, path, path);
        }
        if (file != null) {
          found.add(file);
        }
      }
    }
    return found;
  }

  /** Whether a file is the main entry over again, minified or for another kind of loader. */
  private boolean repeatsMain(Path file) {
    return main != null
        && (otherBuilds.contains(file) || Conventions.stem(file).matches(".*[.-]min"));
  }

  /**
   * A pattern such as {@code ./*} also matches the package's other builds and their sources. They
   * share no state with this build, and would only list each function several times.
   */
  private boolean isInOtherBuild(Path file) {
    if (main == null) {
      return false;
    }
    Path inside = manifest.directory().relativize(file);
    for (Path part : inside) {
      if (FORMAT_FOLDERS.contains(part.toString()) && !main.toString().contains("/" + part + "/")) {
        return true;
      }
    }
    for (Path build : otherBuilds) {
      Path folder = Objects.requireNonNull(build.getParent());
      boolean twin = folder.equals(file.getParent()) && title(file).equals(title(build));
      if (twin || (file.startsWith(folder) && !main.startsWith(folder))) {
        return true;
      }
    }
    return repeatsMain(file)
        || (FileKind.of(file) == FileKind.TYPESCRIPT && FileKind.of(main) == FileKind.JAVASCRIPT);
  }

  /** The name up to its first dot, which the builds {@code a.esm.js} and {@code a.umd.js} share. */
  private static String title(Path file) {
    return FileTree.fileName(file).split("\\.", -1)[0];
  }

  private @Nullable Path chosen(Resolution resolution) {
    return resolution instanceof Resolution.File(Path file)
            && !project.choice().leavesOut(file)
            && !FileKind.of(file).isAsset()
            && FileKind.of(file) != FileKind.DECLARATIONS
        ? file
        : null;
  }
}
