package org.purelog.models;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.purelog.source.SourceReader;

/** The bundled tables and JavaScript. A jar cannot be listed cheaply, so list files name them. */
final class Resources {
  private Resources() {}

  /** The text of a bundled file. */
  static String read(String name) {
    // The module looks only on the class path; a class would first search all of the JDK.
    try (InputStream stream =
        Resources.class.getModule().getResourceAsStream("org/purelog/models/" + name)) {
      if (stream == null) {
        throw new IllegalStateException("the bundled model file " + name + " is missing");
      }
      return SourceReader.withUnixLineEnds(
          new String(stream.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The paths of the entries that a list file in a directory names. */
  static List<String> list(String directory, String listFile) {
    List<String> paths = new ArrayList<>();
    for (String line : read(directory + "/" + listFile).split("\n")) {
      if (!line.isBlank() && !line.startsWith("#")) {
        paths.add(directory + "/" + line.strip());
      }
    }
    return paths;
  }
}
