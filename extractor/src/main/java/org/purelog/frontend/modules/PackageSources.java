package org.purelog.frontend.modules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.project.Conventions;
import org.purelog.frontend.project.FileKind;

/** Finds the source of a package's file that is not built, or that the user has left out. */
record PackageSources(Project project) {
  /**
   * The source behind a subpath, from the best evidence that there is.
   *
   * @param built what the manifest gives for the subpath, relative to the package
   */
  @Nullable Path find(Manifest manifest, String subpath, String built) {
    Path directory = manifest.directory();
    List<Path> guesses = new ArrayList<>();
    String source = subpath.equals(".") ? manifest.string("source") : null;
    if (source != null) {
      guesses.add(directory.resolve(source));
    }
    addCompiledFrom(directory, directory.resolve(built).normalize(), guesses);
    addByName(directory, built, guesses);
    Json exports = manifest.field("exports");
    for (String other :
        exports == null ? List.<String>of() : PackageMaps.underAnyCondition(exports, subpath)) {
      guesses.add(directory.resolve(other));
    }
    for (String name : subpath.equals(".") ? List.of("index", "main") : List.of(subpath)) {
      addByName(directory, name, guesses);
    }
    FileSearch search = new FileSearch(project.tree(), true, false);
    for (Path guess : guesses) {
      Path path = guess.normalize();
      Path file = search.asFile(path);
      file = file != null ? file : search.withExtension(path.resolve("index"));
      if (file != null && FileKind.of(file).isCode() && !project.choice().leavesOut(file)) {
        return file;
      }
    }
    return null;
  }

  /** Undoes what {@code outDir} and {@code rootDir} do to a path. */
  private void addCompiledFrom(Path directory, Path built, List<Path> guesses) {
    for (String name : List.of("tsconfig.build.json", TsConfigs.FILE)) {
      TsConfig config = project.tree().tsConfigs().read(directory.resolve(name));
      Path output = config.path("outDir");
      Path root = config.path("rootDir");
      if (output != null && root != null && built.startsWith(output)) {
        guesses.add(withoutExtension(root.resolve(output.relativize(built))));
      }
    }
  }

  /** For {@code dist/esm/a.js}: {@code dist/esm/a}, {@code esm/a} and {@code a} in each folder. */
  private static void addByName(Path directory, String built, List<Path> guesses) {
    Path name = withoutExtension(Path.of(built).normalize());
    List<String> folders = new ArrayList<>(Conventions.SOURCE_FOLDERS);
    folders.add("");
    for (int dropped = 0; dropped < name.getNameCount(); dropped++) {
      Path rest = name.subpath(dropped, name.getNameCount());
      // The index of a folder is not the index of the package.
      boolean otherIndex = dropped > 1 && rest.toString().equals("index");
      for (String folder : otherIndex ? List.<String>of() : folders) {
        guesses.add(directory.resolve(folder).resolve(rest));
      }
    }
  }

  private static Path withoutExtension(Path path) {
    return FileKind.of(path) == FileKind.JAVASCRIPT
        ? Objects.requireNonNull(path.resolveSibling(Conventions.stem(path)))
        : path;
  }
}
