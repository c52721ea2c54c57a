package org.purelog.frontend.typescript;

/** The grammar that a file's name shows. */
public enum Dialect {
  JAVASCRIPT,
  JSX,
  TYPESCRIPT,
  TSX,
  /** A {@code .d.ts} file, which has types and no code. */
  DECLARATIONS;

  public static Dialect of(String name) {
    if (name.endsWith(".d.ts") || name.endsWith(".d.mts") || name.endsWith(".d.cts")) {
      return DECLARATIONS;
    }
    return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
      case ".ts", ".mts", ".cts" -> TYPESCRIPT;
      case ".tsx" -> TSX;
      case ".jsx" -> JSX;
      default -> JAVASCRIPT;
    };
  }

  public boolean hasTypes() {
    return this != JAVASCRIPT && this != JSX;
  }
}
