package org.purelog.engine.embedded;

import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.purelog.engine.syntax.Refusal;
import org.purelog.engine.syntax.Token;
import org.purelog.source.InputException;

/**
 * Translates the ECMAScript patterns of {@code match} to Java's, where the two can mean the same.
 */
final class MatchPatterns {
  private static final String SHARED_ESCAPES = "bBdDsSwWfnrtx123456789";
  private static final List<String> CLASSES =
      List.of(
          "Alnum", "Alpha", "Blank", "Cntrl", "Digit", "Graph", "Lower", "Print", "Punct", "Space",
          "Upper", "XDigit");

  private final String source;
  private final Token place;
  private final StringBuilder java = new StringBuilder();
  private int at;

  private MatchPatterns(String source, Token place) {
    this.source = source;
    this.place = place;
  }

  static Pattern compile(String source, Token place) {
    MatchPatterns translation = new MatchPatterns(source, place);
    try {
      return Pattern.compile(translation.translate());
    } catch (PatternSyntaxException invalid) {
      throw translation.refusal(invalid.getDescription());
    }
  }

  private String translate() {
    while (at < source.length()) {
      char character = source.charAt(at++);
      switch (character) {
        case '\\' -> escape();
        case '[' -> bracket();
        case '.' -> java.append("[^\\n\\r]");
        case '$' -> java.append("\\z");
        default -> plain(character);
      }
    }
    return java.toString();
  }

  private void plain(char character) {
    if (character == '(' && follows("?") && !follows("?:") && !follows("?=") && !follows("?!")) {
      throw refusal("a group with a name or flags, or a lookbehind");
    } else if ("*+?}".indexOf(character) >= 0 && follows("+")) {
      throw refusal("a repeated quantifier");
    }
    java.append(character);
  }

  private void escape() {
    if (at == source.length()) {
      throw refusal("it ends in a backslash");
    }
    char character = source.charAt(at++);
    if (character < 0x80
        && Character.isLetterOrDigit(character)
        && SHARED_ESCAPES.indexOf(character) < 0) {
      throw refusal("the escape \\" + character);
    }
    java.append('\\').append(character);
  }

  private void bracket() {
    if (follows("]") || follows("^]")) {
      throw refusal("an empty class");
    }
    java.append('[');
    while (at < source.length() && !follows("]")) {
      char character = source.charAt(at++);
      if (character == '\\') {
        escape();
      } else if (character == '[' && (follows(":") || follows(".") || follows("="))) {
        namedClass();
      } else {
        java.append(character == '[' || character == '&' ? "\\" : "").append(character);
      }
    }
  }

  private void namedClass() {
    for (String name : CLASSES) {
      if (source.regionMatches(true, at, ":" + name + ":]", 0, name.length() + 3)) {
        java.append("\\p{").append(name).append('}');
        at += name.length() + 3;
        return;
      }
    }
    throw refusal("an unknown class");
  }

  private boolean follows(String text) {
    return source.startsWith(text, at);
  }

  private InputException refusal(String cause) {
    return Refusal.of(place.position(), "this pattern, which may be invalid (" + cause + ")");
  }
}
