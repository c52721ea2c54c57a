package org.purelog.extractor;

import java.nio.file.Path;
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
    static final List<Language> LANGUAGES = List.of(new JavaLanguage());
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
      Language other = languageOf(paths.get(index));
      if (other != language) {
        throw new InputException(
            "%s is %s and %s is %s, but a program is in one language; analyse them apart"
                .formatted(
                    SourceReader.nameOf(paths.getFirst(), request.directory()),
                    language.name(),
                    SourceReader.nameOf(paths.get(index), request.directory()),
                    other.name()));
      }
    }
    return language.extract(request, monitor);
  }

  /** Whether a path is in Java, which has rules of its own. */
  public static boolean isJava(Path path) {
    return languageOf(path) instanceof JavaLanguage;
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
