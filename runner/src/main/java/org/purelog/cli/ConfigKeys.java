package org.purelog.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The keys of {@code purelog.json}. The reader and the schema both take them from here. */
final class ConfigKeys {
  /** The key by which a file names its schema, for editors. */
  static final String SCHEMA = "$schema";

  /** The commands that have a section, whose keys hold for that command alone. */
  static final List<String> SECTIONS = List.of("analyze", "check", "annotate");

  /** A file that came with a checkout must not make Purelog change files, nor name another. */
  private static final Set<String> FLAGS_ONLY =
      Set.of("--write", "--update-baseline", "--config", "--no-config", "--no-gc");

  private ConfigKeys() {}

  /** The options at the top of the file, by key. */
  static Map<String, Option> shared() {
    return byKey(AnalysisOptions.with());
  }

  /** The options in a command's section, by key: its own and the shared ones. */
  static Map<String, Option> section(String command) {
    return byKey(Commands.named(command).options());
  }

  private static Map<String, Option> byKey(List<Option> options) {
    Map<String, Option> keys = new LinkedHashMap<>();
    for (Option option : options) {
      if (!FLAGS_ONLY.contains(option.name())) {
        keys.put(option.key(), option);
      }
    }
    return keys;
  }
}
