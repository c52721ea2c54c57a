package org.purelog.machine.concrete;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.source.LineMap;
import org.purelog.source.SourceFile;

/** The text of the program's functions, as {@code toString} gives it. */
final class SourceTexts {
  private final Map<String, String> texts = new HashMap<>();
  private final Map<String, LineMap> lines = new HashMap<>();

  SourceTexts(List<SourceFile> files) {
    files.forEach(file -> texts.put(file.name(), file.text()));
  }

  /** The text of a function, or null if no user wrote it. A class shows only its constructor. */
  @Nullable String of(Code code) {
    Code.Header header = code.header();
    String text = texts.get(header.start().file());

    String own = null;
    if (text != null && header.author() == Code.Author.USER) {
      LineMap map = lines.computeIfAbsent(header.start().file(), file -> new LineMap(file, text));
      own = text.substring(map.offset(header.start()), map.offset(header.end()));
    }
    return header.kind().isClass()
        ? "class " + header.runtimeName() + " {" + (own == null ? "" : own) + "}"
        : own;
  }
}
