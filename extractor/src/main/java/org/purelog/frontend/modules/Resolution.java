package org.purelog.frontend.modules;

import java.nio.file.Path;

/** What a specifier names. */
sealed interface Resolution {
  /** A file, by its real path. */
  record File(Path path) implements Resolution {}

  /** A module of Node's, by its id: {@code node:fs}. */
  record Builtin(String id) implements Resolution {}

  /** A file that a bundler loads, and that holds no code. */
  record Asset(boolean styleSheet) implements Resolution {}

  /** Something that Node may well load, and why Purelog cannot. */
  record Opaque(String reason) implements Resolution {}

  /** Nothing, and why. */
  record Missing(String reason) implements Resolution {}
}
