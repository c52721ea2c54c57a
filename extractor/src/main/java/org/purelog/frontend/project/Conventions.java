package org.purelog.frontend.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** The names that JavaScript projects give to their tests, their sources and their tools' files. */
public final class Conventions {
  public static final String NODE_MODULES = "node_modules";

  /** Where a package keeps its sources, the likeliest first. */
  public static final List<String> SOURCE_FOLDERS = List.of("src", "source", "lib");

  private static final Set<String> TEST_FOLDERS =
      Set.of(
          "test",
          "tests",
          "spec",
          "e2e",
          "cypress",
          "__test__",
          "__tests__",
          "__mocks__",
          "__fixtures__");
  private static final Set<String> TEST_STEMS = Set.of("test", "tests", "setupTests");
  private static final List<String> TEST_ENDINGS =
      List.of(".test", ".spec", ".test-d", ".e2e", ".e2e-spec", ".cy", "_test", "_spec");

  private static final Set<String> FOREIGN_FOLDERS = Set.of(NODE_MODULES, ".git", ".hg", ".svn");
  private static final Set<String> GENERATED =
      Set.of(
          ".yarn",
          ".pnp.js",
          ".pnp.cjs",
          ".pnp.loader.mjs",
          ".pnpm-store",
          ".cache",
          ".next",
          ".nuxt",
          ".svelte-kit",
          ".angular",
          ".docusaurus",
          ".parcel-cache",
          ".turbo",
          ".vite");

  private Conventions() {}

  /** Whether a file is a test, judged by the part of its path that lies below a directory. */
  public static boolean isTest(Path file, Path directory) {
    Path inside = file.startsWith(directory) ? directory.relativize(file) : file.getFileName();
    for (int at = 0; at < inside.getNameCount() - 1; at++) {
      if (TEST_FOLDERS.contains(inside.getName(at).toString())) {
        return true;
      }
    }
    String stem = stem(file);
    for (String ending : TEST_ENDINGS) {
      if (stem.endsWith(ending)) {
        return true;
      }
    }
    return TEST_STEMS.contains(stem);
  }

  public static boolean isTestFolder(Path directory) {
    return TEST_FOLDERS.contains(String.valueOf(directory.getFileName()));
  }

  /** Whether a file beside a manifest sets up a tool, as {@code vite.config.ts} does. */
  public static boolean configuresTool(Path file) {
    String stem = stem(file);
    return stem.endsWith(".config")
        || stem.endsWith(".conf")
        || (stem.startsWith(".") && stem.endsWith("rc"))
        || stem.equalsIgnoreCase("gulpfile")
        || stem.equalsIgnoreCase("gruntfile");
  }

  /** Whether a folder of this name holds other packages, or the history of this one. */
  public static boolean isForeignFolder(String name) {
    return FOREIGN_FOLDERS.contains(name);
  }

  /** Whether a package manager or a bundler keeps its own files under this name. */
  public static boolean isGenerated(String name) {
    return GENERATED.contains(name);
  }

  /** Whether a path leads through {@code node_modules}. */
  public static boolean isInstalled(Path path) {
    for (Path part : path) {
      if (part.toString().equals(NODE_MODULES)) {
        return true;
      }
    }
    return false;
  }

  /** A file's name without its last extension. */
  public static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? name : name.substring(0, dot);
  }
}
