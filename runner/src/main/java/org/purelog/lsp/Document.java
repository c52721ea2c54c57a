package org.purelog.lsp;

import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.Map;

/** One version of a file that is open in the editor. */
final class Document {
  final String uri;
  final Path file;
  final int version;
  final Text text;
  private final Map<Text, Shift> shifts = new IdentityHashMap<>();

  Document(String uri, Path file, int version, Text text) {
    this.uri = uri;
    this.file = file;
    this.version = version;
    this.text = text;
  }

  /** Where an offset of another version of the file is in this one. */
  int offset(Text analysed, int offset) {
    return analysed.content().equals(text.content())
        ? offset
        : shifts.computeIfAbsent(analysed, old -> new Shift(old, text)).map(offset);
  }
}
