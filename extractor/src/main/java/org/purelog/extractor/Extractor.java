package org.purelog.extractor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.purelog.facts.Facts;
import org.purelog.source.InputException;
import org.purelog.source.Monitor;
import org.purelog.source.SourceReader;

/** Turns a program, in whichever language, into the relations that the rules read. */
public final class Extractor {
  private static final Language JAVASCRIPT = new JavaScriptLanguage();

  /** The other languages. They are loaded only once a path is not plainly JavaScript. */
  private static final class Others {
    static final List<Language> LANGUAGES = List.of(new JavaLanguage(), new SchemeLanguage());
  }

  private Extractor() {}

  /**
   * Hands the request to the language of its paths.
   *
   * @throws InputException if the paths are in different languages
   */
  public static Facts extract(Request request, Monitor monitor) {
    List<Path> paths = request.paths();
    Language language = paths.isEmpty() ? JAVASCRIPT : languageOf(paths.getFirst());
    for (int index = 1; index < paths.size(); index++) {
      if (languageOf(paths.get(index)) != language) {
        throw mixture(paths.getFirst(), paths.get(index), request.directory());
      }
    }
    return language.extract(request, monitor);
  }

  /** Whether a path is in Java, which has rules of its own. */
  public static boolean isJava(Path path) {
    return languageOf(path) instanceof JavaLanguage;
  }

  /** A misspelt path passes for JavaScript, so a missing one is the likelier fault. */
  private static InputException mixture(Path first, Path second, Path directory) {
    List<String> clauses = new ArrayList<>();
    for (Path path : List.of(first, second)) {
      String name = SourceReader.nameOf(path, directory);
      if (languageOf(path) == JAVASCRIPT && !Files.exists(path)) {
        return new InputException(name + ": no such file or directory");
      }
      clauses.add(name + " is " + languageOf(path).name());
    }
    return new InputException(
        String.join(" and ", clauses) + ", but a program is in one language; analyse them apart");
  }

  /** What no language owns is JavaScript too, as Node runs a file whatever its extension. */
  private static Language languageOf(Path path) {
    if (!JAVASCRIPT.owns(path)) {
      for (Language language : Others.LANGUAGES) {
        if (language.owns(path)) {
          return language;
        }
      }
    }
    return JAVASCRIPT;
  }
}
