package org.purelog.frontend.modules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.typescript.CompilerOptions;

/**
 * A {@code tsconfig.json} or {@code jsconfig.json}, with all that it extends.
 *
 * @param settings its {@code compilerOptions}, and {@code include} and {@code files}
 * @param references the projects that it refers to
 */
record TsConfig(Path directory, Map<String, Setting> settings, List<Path> references) {
  /** What holds for a file that has no configuration. */
  static final TsConfig NONE = new TsConfig(Path.of(""), Map.of(), List.of());

  private static final String OWN_DIRECTORY = "${configDir}";

  /** A value, with the file that gives it and that file's directory, where its paths start. */
  record Setting(Json value, JsonFile file, Path directory) {}

  /** The options that change what a file does when it runs. */
  CompilerOptions compilerOptions() {
    String target = Objects.requireNonNullElse(text("target"), "esnext").toLowerCase(Locale.ROOT);
    String unused = text("importsNotUsedAsValues");
    return new CompilerOptions(
        flag("experimentalDecorators", false),
        flag("emitDecoratorMetadata", false),
        flag("useDefineForClassFields", target.compareTo("es2022") >= 0 && target.length() > 3),
        flag("verbatimModuleSyntax", false)
            || flag("preserveValueImports", false)
            || (unused != null && !unused.equals("remove")));
  }

  private boolean flag(String name, boolean otherwise) {
    Setting setting = settings.get(name);
    return setting == null ? otherwise : setting.file().bool(setting.value(), name);
  }

  private @Nullable String text(String name) {
    Setting setting = settings.get(name);
    return setting == null ? null : setting.file().string(setting.value(), name);
  }

  List<String> texts(String name) {
    Setting setting = settings.get(name);
    return setting == null ? List.of() : texts(setting.file(), setting.value(), name);
  }

  @Nullable Path path(String name) {
    Setting setting = settings.get(name);
    return setting == null
        ? null
        : resolve(setting.directory(), setting.file().string(setting.value(), name));
  }

  /** Reads each setting that is used, so that a bad one fails whatever is imported. */
  void validate() {
    compilerOptions();
    path("baseUrl");
    texts("customConditions");
    Setting paths = settings.get("paths");
    if (paths != null) {
      for (Json targets : paths.file().members(paths.value(), "paths").values()) {
        texts(paths.file(), targets, "a pattern of paths");
      }
    }
  }

  /** The places that {@code paths} gives for a specifier, in the order in which to try them. */
  List<Path> aliases(String specifier) {
    Setting paths = settings.get("paths");
    if (paths == null) {
      return List.of();
    }
    Map<String, Json> patterns = paths.file().members(paths.value(), "paths");
    String best = patterns.containsKey(specifier) ? specifier : bestPattern(patterns, specifier);
    if (best == null) {
      return List.of();
    }
    int star = best.indexOf('*');
    String match =
        star < 0 ? "*" : specifier.substring(star, specifier.length() - (best.length() - star - 1));
    Path base = Objects.requireNonNullElse(path("baseUrl"), paths.directory());
    List<Path> places = new ArrayList<>();
    for (String target : texts(paths.file(), Objects.requireNonNull(patterns.get(best)), best)) {
      places.add(resolve(base, target.replace("*", match)));
    }
    return places;
  }

  /** Whether {@code files} or {@code include} may take in a file; wildcards count as matching. */
  boolean covers(Path file) {
    if (!settings.containsKey("files") && !settings.containsKey("include")) {
      return file.startsWith(directory);
    }
    for (String name : List.of("files", "include")) {
      for (String pattern : texts(name)) {
        int star = pattern.indexOf('*');
        String fixed =
            star < 0 ? pattern : pattern.substring(0, pattern.lastIndexOf('/', star) + 1);
        if (file.startsWith(
            resolve(Objects.requireNonNull(settings.get(name)).directory(), fixed))) {
          return true;
        }
      }
    }
    return false;
  }

  private static @Nullable String bestPattern(Map<String, Json> patterns, String specifier) {
    String best = null;
    for (String pattern : patterns.keySet()) {
      int star = pattern.indexOf('*');
      if (star >= 0
          && specifier.length() >= pattern.length() - 1
          && specifier.startsWith(pattern.substring(0, star))
          && specifier.endsWith(pattern.substring(star + 1))
          && (best == null || star > best.indexOf('*'))) {
        best = pattern;
      }
    }
    return best;
  }

  private static List<String> texts(JsonFile file, Json list, String subject) {
    List<String> texts = new ArrayList<>();
    for (Json element : file.elements(list, subject)) {
      texts.add(file.string(element, subject));
    }
    return texts;
  }

  private Path resolve(Path base, String path) {
    return base.resolve(path.replace('\\', '/').replace(OWN_DIRECTORY, directory.toString()))
        .normalize();
  }
}
