package org.purelog.frontend.parse;

import org.purelog.source.LineMap;

/** The standard's classes of characters, which are wider than Closure's. */
final class Characters {
  private Characters() {}

  /** White space or a line end. */
  static boolean isSpace(char character) {
    if (character < 0x80) {
      return character == ' ' || (character >= '\t' && character <= '\r');
    }
    return character == 0xFEFF
        || LineMap.endsLine(character)
        || Character.getType(character) == Character.SPACE_SEPARATOR;
  }

  static boolean isDigit(int character) {
    return character >= '0' && character <= '9';
  }

  /** An unassigned character counts, because Node's Unicode may be newer than the JDK's. */
  static boolean isNamePart(int codePoint) {
    if (codePoint < 0x80) {
      return Character.isLetterOrDigit(codePoint) || codePoint == '$' || codePoint == '_';
    }
    return (Character.isUnicodeIdentifierPart(codePoint)
            && !Character.isIdentifierIgnorable(codePoint))
        || !Character.isDefined(codePoint)
        || codePoint == 0x200C
        || codePoint == 0x200D
        || codePoint == 0x30FB
        || codePoint == 0xFF65;
  }
}
