package org.purelog.soundness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.purelog.analysis.Analysis;
import org.purelog.analysis.Analyzer;
import org.purelog.analysis.Settings;
import org.purelog.cli.ParsedOptions;
import org.purelog.engine.RuleFiles;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.js0.World;
import org.purelog.machine.MachineOptions;
import org.purelog.report.ProgramReport;
import org.purelog.report.Verdict;
import org.purelog.source.Monitor;

/** Analyses many small programs in one process, and holds each result to the rules' invariants. */
public final class Examiner {
  /** The directory of the tests' programs. Tests run in their module's directory. */
  static final Path RESOURCES = Path.of("src/test/resources/org/purelog").toAbsolutePath();

  private static final String INVARIANTS = "invariants.dl";
  private static final String BROKEN = "broken_invariant";

  private final Path directory;
  private final List<Path> models;
  private final Map<Settings, Analyzer> analyzers = new HashMap<>();
  private final RuleFiles rules;

  /** Examines the programs in a directory, with any further model tables. */
  public Examiner(Path directory, Path... models) {
    this.models = List.of(models);
    this.directory = directory.toAbsolutePath();
    rules = analyzer(settings(World.CLOSED, MachineOptions.DEFAULT)).rules().program(INVARIANTS);
  }

  private Settings settings(World world, MachineOptions machine) {
    return new Settings(directory, world, machine, models, "embedded", null, Settings.MASKS, false);
  }

  private Analyzer analyzer(Settings settings) {
    return analyzers.computeIfAbsent(settings, Analyzer::new);
  }

  /** Runs a machine on a file. */
  public Analysis extract(String file, World world, MachineOptions machine) {
    return analyzer(settings(world, machine)).open(List.of(Path.of(file)), Monitor.NONE);
  }

  /** Analyses a file with some options of the command line. */
  public Analysis extract(String file, World world, List<String> options) {
    List<String> all = new ArrayList<>(List.of("--engine", "embedded", "--world"));
    all.add(world.name().toLowerCase(Locale.ROOT));
    all.addAll(options);
    return analyzer(ParsedOptions.settings(directory, all))
        .open(List.of(Path.of(file)), Monitor.NONE);
  }

  /** What a file's functions show on the concrete machine, within some steps. */
  public ProgramReport run(String file, long steps) {
    MachineOptions concrete =
        new MachineOptions(true, steps, 0, false, MachineOptions.Heap.SITE, false);
    return report(extract(file, World.CLOSED, concrete));
  }

  /** The names of the JavaScript files in a directory, in order. */
  public static List<String> programs(Path directory) {
    try (Stream<Path> files = Files.list(directory)) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .filter(name -> name.endsWith("js") || name.endsWith(".ts"))
          .sorted()
          .toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The same facts, with only some masks on. */
  public Analysis withMasks(Analysis analysis, List<String> masks) {
    return analysis.under(analyzer(analysis.analyzer().settings().withMasks(masks)));
  }

  /** Runs the rules, and fails if they break an invariant. */
  public ProgramReport report(Analysis analysis) {
    Set<String> wanted = new HashSet<>(ProgramReport.RELATIONS);
    wanted.add(BROKEN);
    Facts results = analysis.evaluate(rules, wanted);
    Relation broken = results.get(BROKEN);
    if (broken.size() > 0) {
      throw new AssertionError(
          analysis.name() + ": " + broken.text(0, 0) + ", at line " + broken.get(0, 1));
    }
    return ProgramReport.of(analysis, results);
  }

  /** The classes of a report, in source order. */
  public static List<String> classes(ProgramReport report) {
    return report.verdicts().stream().map(Verdict::purity).toList();
  }

  /** Whether one class is lower than another. */
  public static boolean isLower(String reported, String shown) {
    return Verdict.CLASSES.indexOf(reported) < Verdict.CLASSES.indexOf(shown);
  }

  /**
   * Describes each verdict that is lower than what a run showed.
   *
   * @param shown the classes of the run, which has the same functions and then perhaps a client's
   */
  public static List<String> tooLow(ProgramReport report, List<String> shown) {
    return tooLow(report, shown, Verdict::purity);
  }

  /** Likewise, for either of the two classes of a verdict. */
  public static List<String> tooLow(
      ProgramReport report, List<String> shown, Function<Verdict, String> claim) {
    List<Verdict> verdicts = report.verdicts();
    List<String> faults = new ArrayList<>();
    for (int index = 0; index < verdicts.size(); index++) {
      Verdict verdict = verdicts.get(index);
      String reported = claim.apply(verdict);
      if (isLower(reported, shown.get(index))) {
        faults.add(verdict.position() + " ran as " + shown.get(index) + ", reported " + reported);
      }
    }
    return faults;
  }
}
