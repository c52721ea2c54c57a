package org.purelog.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.engine.syntax.RuleSource;
import org.purelog.engine.syntax.Token;
import org.purelog.engine.syntax.Tokens;
import org.purelog.source.InputException;
import org.purelog.source.SourceReader;

/** Looks for included files in the order that {@link RuleFiles} states. */
final class IncludePath implements Tokens.Includes {
  private final Map<String, RuleFiles.File> files;

  IncludePath(Map<String, RuleFiles.File> files) {
    this.files = files;
  }

  @Nullable RuleSource find(String name) {
    RuleFiles.File file = files.get(name);
    return file == null ? null : new RuleSource(name, file.origin(), file.text());
  }

  @Override
  public RuleSource resolve(Token path) {
    String includer = path.source().name();
    String directory = includer.substring(0, includer.lastIndexOf('/') + 1);
    RuleSource source = find(normalize(directory.concat(path.text())));
    source = source == null ? find(normalize(path.text())) : source;
    source = source == null ? onDisk(path) : source;
    if (source == null) {
      throw new InputException(path.position(), "cannot find the included file " + path.spelling());
    }
    return source;
  }

  private @Nullable RuleSource onDisk(Token path) {
    try {
      Path file = Path.of(path.source().origin()).resolveSibling(path.text()).normalize();
      if (!Files.isRegularFile(file)) {
        return null;
      }
      // A file that is known under another path must be the same file to .once.
      Path real = file.toRealPath();
      for (Map.Entry<String, RuleFiles.File> known : files.entrySet()) {
        Path origin = Path.of(known.getValue().origin());
        if (Files.exists(origin) && Files.isSameFile(origin, real)) {
          return find(known.getKey());
        }
      }
      String origin = file.toString();
      return new RuleSource(real.toString(), origin, SourceReader.read(file, origin));
    } catch (InvalidPathException | IOException unusable) {
      return null;
    }
  }

  private static String normalize(String name) {
    Deque<String> parts = new ArrayDeque<>();
    for (String part : name.split("/")) {
      if (part.equals("..") && !parts.isEmpty() && !parts.getLast().equals("..")) {
        parts.removeLast();
      } else if (!part.equals(".")) {
        parts.addLast(part);
      }
    }
    return String.join("/", parts);
  }
}
