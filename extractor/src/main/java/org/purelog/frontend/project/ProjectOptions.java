package org.purelog.frontend.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The user's say in which files make up a program.
 *
 * @param conditions further conditions for the {@code exports} and {@code imports} of packages
 * @param gitignore whether to leave out what git ignores
 * @param modules whether the paths are modules of a package, whose faults do not end the run
 * @param types whose calls the declared types are read for
 * @param sourceMaps whether to read source maps
 * @param focus real paths; if there are any, the program is only these files and what they need,
 *     and every other file counts as a dependency
 */
public record ProjectOptions(
    Patterns include,
    Patterns exclude,
    boolean gitignore,
    List<String> conditions,
    Reach reach,
    boolean modules,
    Types types,
    boolean sourceMaps,
    FileSource source,
    Set<Path> focus) {
  /** What a user gets without flags. */
  public static final ProjectOptions DEFAULT =
      new ProjectOptions(Patterns.NONE, Patterns.NONE, false, List.of(), Reach.AFFORDABLE);

  /**
   * Patterns as the user gave them.
   *
   * @param base where they start; null for the working directory and each directory named
   */
  public record Patterns(@Nullable Path base, List<String> lines) {
    public static final Patterns NONE = new Patterns(null, List.of());
  }

  /** How far imports are followed. A file beyond that is unknown code, and is not read. */
  public enum Reach {
    /** All dependencies of a file or an installed package, and the smaller ones of a project. */
    AFFORDABLE,
    DEPENDENCIES,
    OWN_PACKAGES,
    /** The paths are a program's tests, and nothing else is read. */
    TESTS
  }

  /** Who keeps to the declared types. */
  public enum Types {
    NOBODY,
    /** The client of an open world. */
    CLIENT,
    /** Also the unknown caller who puts a promise to the test, in either world. */
    ANY_CALLER
  }

  /** Options for a whole program, as it is on disk. */
  public ProjectOptions(
      Patterns include,
      Patterns exclude,
      boolean gitignore,
      List<String> conditions,
      Reach reach,
      boolean modules,
      boolean types,
      boolean sourceMaps) {
    this(
        include,
        exclude,
        gitignore,
        conditions,
        reach,
        modules,
        types ? Types.CLIENT : Types.NOBODY,
        sourceMaps,
        FileSource.DISK,
        Set.of());
  }

  /** Options for the paths that a user names. */
  public ProjectOptions(
      Patterns include, Patterns exclude, boolean gitignore, List<String> conditions, Reach reach) {
    this(include, exclude, gitignore, conditions, reach, false, true, false);
  }

  /** The same options, for further modules of a package that the user has named. */
  public ProjectOptions forModules() {
    return new ProjectOptions(
        Patterns.NONE,
        Patterns.NONE,
        false,
        conditions,
        reach,
        true,
        types,
        sourceMaps,
        source,
        Set.of());
  }

  /** The options for the tests that a program with these options has set aside. */
  public ProjectOptions forTests() {
    return new ProjectOptions(
        Patterns.NONE,
        Patterns.NONE,
        false,
        conditions,
        Reach.TESTS,
        true,
        types,
        sourceMaps,
        source,
        Set.of());
  }

  /** The options for promises, which are about the code as it stands, and hold for any caller. */
  public ProjectOptions forPromises() {
    return with(types == Types.NOBODY ? types : Types.ANY_CALLER, false);
  }

  /** The same options, for callers who pass anything. */
  public ProjectOptions withoutTypes() {
    return with(Types.NOBODY, sourceMaps);
  }

  private ProjectOptions with(Types callers, boolean maps) {
    return new ProjectOptions(
        include, exclude, gitignore, conditions, reach, modules, callers, maps, source, focus);
  }

  /** Whether declared types say anything in a world that is open, or is not. */
  public boolean readsTypes(boolean open) {
    return types == Types.ANY_CALLER || (types == Types.CLIENT && open);
  }

  /** The same options for an editor, which shows each position in the text that has it. */
  public ProjectOptions forEditor(FileSource texts, Set<Path> files) {
    return new ProjectOptions(
        include, exclude, gitignore, conditions, reach, modules, types, false, texts, files);
  }

  /** Whether there is a focus, and the file is not in it. */
  public boolean isOutOfFocus(Path file) {
    return !focus.isEmpty() && !focus.contains(file);
  }
}
