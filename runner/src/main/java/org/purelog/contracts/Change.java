package org.purelog.contracts;

import java.nio.file.Path;
import org.purelog.source.SourceReader;

/**
 * A new text for a file.
 *
 * @param name the path as reports show it
 * @param annotations how many functions and fields gain an annotation
 */
public record Change(
    Path path, String name, SourceReader.Decoded before, String after, int annotations) {
  byte[] oldBytes() {
    return before.encode(before.text());
  }

  byte[] newBytes() {
    return before.encode(after);
  }
}
