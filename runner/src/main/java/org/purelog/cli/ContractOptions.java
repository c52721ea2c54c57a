package org.purelog.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.purelog.analysis.Analysis;
import org.purelog.analysis.Analyzer;
import org.purelog.extractor.Purpose;
import org.purelog.source.Monitor;

/** What {@code check} and {@code annotate} have in common. */
final class ContractOptions {
  static final Option MODULAR =
      Option.flag(
          "--modular",
          "Judge each function by its own body and its callees' annotations alone, as JPure does."
              + " No machine runs.");

  private ContractOptions() {}

  /** Extracts the program for a purpose, or for the modular rules if those are asked for. */
  static Analysis open(Purpose purpose, CommandWords arguments, Console console, Monitor monitor)
      throws IOException {
    if (arguments.has(AnalysisOptions.CONCRETE)) {
      throw arguments.usage("a promise holds for any caller, which --concrete cannot show");
    }
    List<Path> paths = arguments.paths();
    return new Analyzer(AnalysisOptions.settings(arguments, console))
        .open(
            paths,
            arguments.has(MODULAR) ? Purpose.MODULAR : purpose,
            RequireOption.read(arguments, console),
            monitor);
  }
}
