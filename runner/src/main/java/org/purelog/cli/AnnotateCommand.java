package org.purelog.cli;

import java.io.IOException;
import java.util.List;
import org.purelog.analysis.Analysis;
import org.purelog.contracts.Annotator;
import org.purelog.contracts.Change;
import org.purelog.contracts.ChangeWriter;
import org.purelog.contracts.Patch;
import org.purelog.extractor.Purpose;
import org.purelog.report.Plain;
import org.purelog.source.Monitor;

/** {@code purelog annotate}. */
final class AnnotateCommand implements Command {
  private static final Option WRITE =
      Option.flag("--write", "Change the files, in place of printing a diff.");
  private static final Option BUNDLER =
      Option.flag(
          "--bundler",
          "Also mark top-level functions #__NO_SIDE_EFFECTS__, unless they can reach a throw.");

  @Override
  public String name() {
    return "annotate";
  }

  @Override
  public String summary() {
    return "Infer the strongest annotations that check accepts.";
  }

  @Override
  public String description() {
    return """
    Prints a diff for `git apply`. It only adds comments, and leaves alone dependencies and the
    functions that have an annotation. As in check, --concrete is refused.

    Examples:
      purelog annotate src | git apply
      purelog annotate src --write --bundler
    """;
  }

  @Override
  public List<Option> options() {
    return AnalysisOptions.with(WRITE, BUNDLER, ContractOptions.MODULAR);
  }

  @Override
  public int run(CommandWords arguments, Console console, Monitor monitor) throws IOException {
    Analysis analysis = ContractOptions.open(Purpose.INFERENCE, arguments, console, monitor);
    List<Change> changes =
        Annotator.changes(analysis, arguments.has(ContractOptions.MODULAR), arguments.has(BUNDLER));
    if (arguments.has(WRITE)) {
      monitor.check();
      ChangeWriter.write(changes);
    } else {
      for (Change change : changes) {
        console.out().write(Patch.of(change, console.directory()));
      }
      console.out().flush();
    }
    int code = QueryCommand.warn(analysis, arguments, console);
    console.err().write(summary(changes, arguments.has(WRITE)));
    return code;
  }

  private static String summary(List<Change> changes, boolean written) {
    if (changes.isEmpty()) {
      return "Nothing to annotate\n";
    }
    String amount =
        Plain.count(changes.stream().mapToInt(Change::annotations).sum(), "annotation")
            + " in "
            + Plain.count(changes.size(), "file");
    if (written) {
      return "Wrote " + amount + "\n";
    }
    boolean outside = changes.stream().anyMatch(change -> change.name().startsWith("../"));
    return amount
        + "; --write applies the diff"
        + (outside ? ", which git does not for files outside the working directory\n" : "\n");
  }
}
