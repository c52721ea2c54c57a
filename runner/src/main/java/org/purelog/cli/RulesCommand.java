package org.purelog.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.purelog.analysis.RuleSet;
import org.purelog.engine.RuleFiles;
import org.purelog.report.Plain;
import org.purelog.source.InputException;
import org.purelog.source.Monitor;
import org.purelog.source.SourceReader;
import org.purelog.stored.FactWriter;
import org.purelog.workbench.RelationReference;

/** {@code purelog rules}. */
final class RulesCommand implements Command {
  private static final Option REFERENCE =
      Option.flag("--reference", "Copy nothing; print the reference of the relations as Markdown.");

  @Override
  public String name() {
    return "rules";
  }

  @Override
  public String operands() {
    return "DIR";
  }

  @Override
  public String summary() {
    return "Copy out the bundled rules, to edit them.";
  }

  @Override
  public String description() {
    return """
    No file is overwritten. Those that you leave as they are can be deleted again.

    Example:
      purelog rules my-rules
      purelog compare app.js --rules my-rules
    """;
  }

  @Override
  public List<Option> options() {
    return List.of(REFERENCE);
  }

  @Override
  public int run(CommandWords arguments, Console console, Monitor monitor) throws IOException {
    if (arguments.operands().size() != (arguments.has(REFERENCE) ? 0 : 1)) {
      throw arguments.usage("name one directory to copy the rules to, or pass --reference alone");
    }
    RuleSet rules = RuleSet.bundled();
    if (arguments.has(REFERENCE)) {
      console.out().write(RelationReference.markdown(rules));
      return DONE;
    }
    Path directory = arguments.paths().getFirst();
    Map<Path, String> missing = missing(rules, directory, console.directory());
    for (Map.Entry<Path, String> file : missing.entrySet()) {
      try {
        Files.createDirectories(file.getKey().getParent());
        Files.writeString(file.getKey(), file.getValue(), StandardOpenOption.CREATE_NEW);
      } catch (IOException failure) {
        throw FactWriter.unwritable(directory.toString(), failure);
      }
    }
    String name = Plain.text(directory.toString());
    console
        .err()
        .write(
            "Wrote "
                + Plain.count(missing.size(), "file")
                + "; use them with --rules "
                + name
                + "\n");
    return DONE;
  }

  /** The files to write. Nothing is written if one is there and differs. */
  private static Map<Path, String> missing(RuleSet rules, Path directory, Path workingDirectory) {
    Map<Path, String> missing = new LinkedHashMap<>();
    for (Map.Entry<String, RuleFiles.File> file : rules.files().entrySet()) {
      Path path = workingDirectory.resolve(directory).resolve(file.getKey());
      String name = SourceReader.nameOf(path, workingDirectory);
      if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
        missing.put(path, file.getValue().text());
      } else if (!SourceReader.read(path, name).equals(file.getValue().text())) {
        throw new InputException(
            name + ": not overwritten: it differs from the bundled file; name a new directory");
      }
    }
    return missing;
  }
}
