package org.purelog.frontend.annotations;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.purelog.frontend.project.PathPatterns;
import org.purelog.source.InputException;

/**
 * A promise that all functions of some names in some files must keep, with no comment in the code.
 */
public final class Requirement {
  /** The promises that need no argument. */
  public static final List<String> PROMISES = List.of("@pure", "@nosideeffects", "@fresh");

  private final String text;
  private final Tag tag;
  private final Pattern names;
  private final PathPatterns files;

  private Requirement(String text, Tag tag, Pattern names, PathPatterns files) {
    this.text = text;
    this.tag = tag;
    this.names = names;
    this.files = files;
  }

  /**
   * Reads {@code PROMISE NAMES FILES}, of which the last two may be left out.
   *
   * @param base the real path of the directory in which the pattern of files starts
   * @throws InputException if the promise is none of {@link #PROMISES}
   */
  public static Requirement parse(String text, Path base) {
    String[] words = text.strip().split("\\s+", 3);
    Tag tag =
        Stream.of(Tag.values())
            .filter(each -> PROMISES.contains(words[0]) && each.spelling().equals(words[0]))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "cannot require '"
                            + text
                            + "': it must start with one of "
                            + String.join(", ", PROMISES)));
    String names =
        PathPatterns.alternatives(words.length > 1 ? words[1] : "*").stream()
            .map(Requirement::regex)
            .collect(Collectors.joining("|"));
    PathPatterns files = PathPatterns.ofOption(base, List.of(words.length > 2 ? words[2] : "*"));
    return new Requirement(text, tag, Pattern.compile(names), files);
  }

  private static String regex(String name) {
    return Stream.of(name.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*"));
  }

  public Tag tag() {
    return tag;
  }

  /** Whether the functions of a file are meant. */
  public boolean coversFile(Path file) {
    return files.covers(file);
  }

  /** Whether a function of this name is meant. A callback without a name never is. */
  public boolean coversName(String name) {
    return !name.isEmpty() && names.matcher(name).matches();
  }

  @Override
  public String toString() {
    return text;
  }
}
