package org.purelog.cli;

import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.purelog.analysis.Settings;

/** Gives tests outside this package the settings that some options of {@code analyze} stand for. */
public final class ParsedOptions {
  private ParsedOptions() {}

  /** The settings for programs in a directory. */
  public static Settings settings(Path directory, List<String> options) {
    Writer nowhere = Writer.nullWriter();
    Console console =
        new Console(directory, InputStream.nullInputStream(), nowhere, nowhere, false);
    return AnalysisOptions.settings(new CommandWords(new AnalyzeCommand(), options), console);
  }
}
