package org.purelog.frontend.types;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A tag of a JSDoc comment, as in {@code @param {type} [name=value] description}.
 *
 * @param type the text in the braces; empty if there is none
 * @param rest all that follows the type
 */
record JsDocTag(String tag, String type, String rest) {
  private static final Pattern START = Pattern.compile("(?<![^\\s*])@([a-z]+)\\s*");
  private static final Pattern MARGIN = Pattern.compile("\\R\\s*\\*+");
  private static final Pattern NAME =
      Pattern.compile("\\s*\\[?\\s*(?:\\.\\.\\.)?([\\w$.]+(?:\\[])?[\\w$.]*)");

  /** The tags of a comment, up to any example, whose text is code. */
  static List<JsDocTag> of(String comment) {
    String text =
        MARGIN.matcher(comment.substring(0, Math.max(0, comment.length() - 2))).replaceAll("\n");
    List<JsDocTag> tags = new ArrayList<>();
    Matcher start = START.matcher(text);
    boolean found = start.find();
    while (found) {
      String tag = start.group(1);
      int typeStart = start.end();
      int typeEnd = text.startsWith("{", typeStart) ? closer(text, typeStart) : typeStart;
      found = start.find(typeEnd);
      String type = typeEnd > typeStart ? text.substring(typeStart + 1, typeEnd - 1).strip() : "";
      tags.add(
          new JsDocTag(tag, type, text.substring(typeEnd, found ? start.start() : text.length())));
    }
    return tags;
  }

  /** The offset after the matching brace, or that of the opening one if there is none. */
  private static int closer(String text, int opener) {
    int depth = 0;
    for (int at = opener; at < text.length(); at++) {
      depth += text.charAt(at) == '{' ? 1 : text.charAt(at) == '}' ? -1 : 0;
      if (depth == 0) {
        return at + 1;
      }
    }
    return opener;
  }

  /** The name that the tag is about, perhaps with dots; empty if there is none. */
  String name() {
    Matcher name = NAME.matcher(rest);
    return name.lookingAt() ? name.group(1) : "";
  }

  boolean isOptional() {
    return rest.stripLeading().startsWith("[") || type.endsWith("=");
  }

  boolean is(String... spellings) {
    return List.of(spellings).contains(tag);
  }
}
