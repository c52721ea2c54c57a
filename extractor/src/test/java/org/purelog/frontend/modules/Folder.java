package org.purelog.frontend.modules;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.purelog.frontend.Frontend;
import org.purelog.frontend.project.ProjectOptions;
import org.purelog.js0.Program;
import org.purelog.js0.World;
import org.purelog.source.InputException;
import org.purelog.source.Monitor;

/** A temporary directory that a test fills with files. */
record Folder(Path root) {
  /** Writes files, given as name, text, name, text and so on. */
  Folder with(String... namesAndTexts) throws IOException {
    for (int index = 0; index < namesAndTexts.length; index += 2) {
      Files.writeString(prepare(namesAndTexts[index]), namesAndTexts[index + 1]);
    }
    return this;
  }

  /** Writes a manifest, with single quotes for double ones. */
  Folder withManifest(String directory, String json) throws IOException {
    return with(directory + "/package.json", json.replace('\'', '"'));
  }

  Folder withEmpty(String... names) throws IOException {
    for (String name : names) {
      with(name, "");
    }
    return this;
  }

  Folder withLink(String name, String target) throws IOException {
    Files.createSymbolicLink(prepare(name), Path.of(target));
    return this;
  }

  Program load(String... paths) {
    return load(ProjectOptions.DEFAULT, paths);
  }

  Program load(ProjectOptions options, String... paths) {
    return Frontend.load(
        Arrays.stream(paths).map(Path::of).toList(), root, World.AUTO, options, Monitor.NONE);
  }

  /** The names of a program's files, with a tilde before each dependency. */
  static String files(Program program) {
    return program.files().stream()
        .map(file -> (file.dependency() ? "~" : "") + file.name())
        .collect(Collectors.joining(" "));
  }

  /** The positions of a program's diagnostics of one kind. */
  static String reported(Program program, String kind) {
    return program.diagnostics().stream()
        .filter(found -> found.kind().equals(kind))
        .map(found -> found.position().toString())
        .sorted()
        .collect(Collectors.joining(" "));
  }

  String refusal(String... paths) {
    return assertThrows(InputException.class, () -> load(paths)).getMessage();
  }

  private Path prepare(String name) throws IOException {
    Path path = root.resolve(name).normalize();
    Files.createDirectories(path.getParent());
    return path;
  }
}
