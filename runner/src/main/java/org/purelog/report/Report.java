package org.purelog.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.purelog.source.Diagnostic;

/**
 * The results of one command, for one program or for several.
 *
 * @param programs those that were analysed, in the order given
 * @param failures those that were not
 */
public record Report(List<ProgramReport> programs, List<Failure> failures) {
  /** A program without results, and why. */
  public record Failure(String program, String message) {}

  /** The number of functions in each class: first the usual four, with unreached last. */
  public static Map<String, Integer> counts(List<Verdict> verdicts) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (String name : List.of("pure", "observer", "procedure", "unreached")) {
      counts.put(name, 0);
    }
    for (Verdict verdict : verdicts) {
      counts.put(verdict.purity(), counts.getOrDefault(verdict.purity(), 0) + 1);
    }
    return counts;
  }

  /** The same report with only the functions of some classes, or with all if none is named. */
  public Report only(Set<String> classes) {
    return classes.isEmpty()
        ? this
        : new Report(programs.stream().map(program -> program.only(classes)).toList(), failures);
  }

  /** The verdicts of all programs. */
  public List<Verdict> verdicts() {
    List<Verdict> verdicts = new ArrayList<>();
    for (ProgramReport program : programs) {
      verdicts.addAll(program.verdicts());
    }
    return verdicts;
  }

  /** The diagnostics of all programs. One that they share is listed once. */
  public List<Diagnostic> diagnostics() {
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (ProgramReport program : programs) {
      diagnostics.addAll(program.diagnostics());
    }
    return programs.size() == 1 ? diagnostics : List.copyOf(new LinkedHashSet<>(diagnostics));
  }

  /** Whether any concrete run was cut short. */
  public boolean partial() {
    for (ProgramReport program : programs) {
      if (program.partial()) {
        return true;
      }
    }
    return false;
  }
}
