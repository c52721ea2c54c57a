package org.purelog.source;

/** A place in a file. Lines and columns count from 1; columns count UTF-16 code units. */
public record Position(String file, int line, int column) {
  /** The position of code that no user wrote. */
  public static final Position NONE = new Position("", 0, 0);

  @Override
  public String toString() {
    return line == 0 ? file : file + ":" + line + ":" + column;
  }
}
