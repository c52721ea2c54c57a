package org.purelog.frontend.modules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.purelog.source.SourceReader;

/** The files that a manifest names for any bundler, under any condition. */
final class Offers {
  private static final List<String> ENTRY_FIELDS =
      List.of("main", "module", "browser", "jsnext:main", "es2015", "esnext", "react-native");
  private static final List<String> MAP_FIELDS = List.of("exports", "imports");

  /** The builds under these conditions are for a script tag, and set a global on purpose. */
  private static final Set<String> SCRIPT_CONDITIONS = Set.of("umd", "script", "unpkg", "jsdelivr");

  private final Path directory;
  private final Set<String> names = new HashSet<>();
  private final Set<String> commands = new HashSet<>();
  private final List<Pattern> patterns = new ArrayList<>();
  private final List<String> beginnings = new ArrayList<>();

  Offers(Manifest manifest) {
    directory = manifest.directory();
    Stream.concat(ENTRY_FIELDS.stream(), MAP_FIELDS.stream())
        .forEach(field -> collect(manifest.field(field), this::add));
    collect(manifest.field("bin"), commands::add);
  }

  /** Whether the manifest names a file, or has a pattern for it. */
  boolean include(Path file) {
    String name = SourceReader.nameOf(file, directory);
    return names(file) || patterns.stream().anyMatch(pattern -> pattern.matcher(name).matches());
  }

  /** Whether the manifest names a file, perhaps without its extension or by its folder. */
  boolean names(Path file) {
    String name = SourceReader.nameOf(file, directory);
    String stem = name.substring(0, name.length() - FileTree.extension(file).length());
    return names.contains(name)
        || names.contains(stem)
        || (stem.endsWith("/index") && names.contains(stem.substring(0, stem.lastIndexOf('/'))));
  }

  /** Whether the manifest names something inside a folder. */
  boolean reachInto(Path folder) {
    String start = SourceReader.nameOf(folder, directory) + "/";
    return beginnings.stream().anyMatch(target -> (target + "/").startsWith(start));
  }

  /** Whether a file is one of the package's commands, and no entry besides. */
  boolean onlyRuns(Path file) {
    return commands.contains(SourceReader.nameOf(file, directory)) && !names(file);
  }

  private static void collect(@Nullable Json value, Consumer<String> target) {
    if (value instanceof Json.Members members) {
      members
          .values()
          .forEach(
              (key, member) -> collect(SCRIPT_CONDITIONS.contains(key) ? null : member, target));
    } else if (value instanceof Json.Elements elements) {
      elements.values().forEach(element -> collect(element, target));
    } else if (value != null && value.string() instanceof String written) {
      target.accept(written.replaceFirst("^\\./", ""));
    }
  }

  /** A target that ends in a slash is the old spelling of a pattern. */
  private void add(String target) {
    beginnings.add(target);
    names.add(target.replaceFirst("/$", ""));
    String starred = target.isEmpty() || target.endsWith("/") ? target + "*" : target;
    if (starred.contains("*")) {
      patterns.add(
          Pattern.compile(
              Stream.of(starred.split("\\*+", -1))
                  .map(Pattern::quote)
                  .collect(Collectors.joining(".+"))));
    }
  }
}
