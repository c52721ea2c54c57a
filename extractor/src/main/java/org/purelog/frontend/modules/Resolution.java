package org.purelog.frontend.modules;

import java.nio.file.Path;

/** What a specifier names. */
sealed interface Resolution {
  /** A file, by its real path. */
  record File(Path path) implements Resolution {}

  /** A module of Node's, by its id: {@code node:fs}. */
  record Builtin(String id) implements Resolution {}

  /** Nothing that can be analysed, and why. */
  record Missing(String reason) implements Resolution {}
}
