package org.purelog.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An option of a command.
 *
 * @param names the long name comes last
 * @param label what help calls the value; null if the option takes none
 * @param choices the values allowed, the default first; empty if any is
 */
record Option(List<String> names, @Nullable String label, List<String> choices, String help) {
  static Option flag(String name, String help) {
    return new Option(List.of(name), null, List.of(), help);
  }

  static Option value(String name, String label, String help) {
    return new Option(List.of(name), label, List.of(), help);
  }

  /** An option that takes one of a few words, of which the first is the default. */
  static Option choice(String name, String help, String... choices) {
    return new Option(List.of(name), String.join("|", choices), List.of(choices), help);
  }

  /** The same option, with a short name too. */
  Option or(String shortName) {
    return new Option(List.of(shortName, name()), label, choices, help);
  }

  String name() {
    return names.getLast();
  }
}
