package org.purelog.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An option of a command. Its key in {@code purelog.json} and its part of the schema follow from
 * it.
 *
 * @param names the long name comes last
 * @param label what help calls the value; null if the option takes none
 * @param choices the values allowed, the default first; empty if any is
 */
record Option(
    List<String> names, Kind kind, @Nullable String label, List<String> choices, String help) {
  /** What an option's value is, which decides how {@code purelog.json} spells it. */
  enum Kind {
    FLAG,
    TEXT,
    /** A whole number, zero or more. */
    COUNT,
    /** A number above zero. */
    SECONDS,
    /** A path, which a file gives relative to its own directory. */
    PATH,
    /** As {@link #PATH}, and the option may be repeated. */
    PATHS,
    /** Any text, and the option may be repeated. */
    TEXTS,
    /** As {@link #TEXTS}, and a file gives each as an object with a promise and two patterns. */
    REQUIREMENTS,
    /** Words, with commas between them on the command line. */
    WORDS
  }

  static Option flag(String name, String help) {
    return new Option(List.of(name), Kind.FLAG, null, List.of(), help);
  }

  static Option value(String name, String label, String help) {
    return of(Kind.TEXT, name, label, help);
  }

  static Option of(Kind kind, String name, String label, String help) {
    return new Option(List.of(name), kind, label, List.of(), help);
  }

  /** An option that takes one of a few words, of which the first is the default. */
  static Option choice(String name, String help, String... choices) {
    return new Option(List.of(name), Kind.TEXT, String.join("|", choices), List.of(choices), help);
  }

  /** The same option, with a short name too. */
  Option or(String shortName) {
    return new Option(List.of(shortName, name()), kind, label, choices, help);
  }

  /** The same option, which takes only these words. */
  Option among(List<String> words) {
    return new Option(names, kind, label, words, help);
  }

  String name() {
    return names.getLast();
  }

  /** The name that switches a flag off: {@code --no-strict} for {@code --strict}. */
  String negation() {
    return "--no-" + name().substring(2);
  }

  /** The key in {@code purelog.json}: {@code allowStale} for {@code --allow-stale}. */
  String key() {
    StringBuilder key = new StringBuilder(name().substring(2));
    for (int dash = key.indexOf("-"); dash >= 0; dash = key.indexOf("-")) {
      key.replace(dash, dash + 2, String.valueOf(Character.toUpperCase(key.charAt(dash + 1))));
    }
    return key.toString();
  }
}
