package org.purelog.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.purelog.source.Diagnostic;

/** What a run says beside its results: diagnostics, advice and timings. */
public final class DiagnosticReport {
  private static final int MESSAGES_PER_KIND = 5;

  /** Each file that was passed over is named, up to this many. */
  private static final int FILES_PER_KIND = 20;

  private DiagnosticReport() {}

  /** Writes a line for each message, and only the first few of a kind unless all are wanted. */
  public static void write(List<Diagnostic> diagnostics, boolean all, Writer err)
      throws IOException {
    Map<String, Map<String, List<Diagnostic>>> kinds = new TreeMap<>();
    for (Diagnostic diagnostic : diagnostics) {
      kinds
          .computeIfAbsent(diagnostic.kind(), kind -> new LinkedHashMap<>())
          .computeIfAbsent(
              passesOver(diagnostic.kind()) ? line(diagnostic) : diagnostic.message(),
              message -> new ArrayList<>())
          .add(diagnostic);
    }
    for (Map.Entry<String, Map<String, List<Diagnostic>>> kind : kinds.entrySet()) {
      int shown = 0;
      int hidden = 0;
      for (List<Diagnostic> alike : kind.getValue().values()) {
        if (all) {
          for (Diagnostic diagnostic : alike) {
            writeLine(diagnostic, 0, err);
          }
        } else if (shown++ < (passesOver(kind.getKey()) ? FILES_PER_KIND : MESSAGES_PER_KIND)) {
          writeLine(alike.getFirst(), alike.size() - 1, err);
        } else {
          hidden += alike.size();
        }
      }
      if (hidden > 0) {
        err.write(Plain.text(kind.getKey()) + ": " + hidden + " more; --verbose lists them\n");
      }
    }
  }

  /** The diagnostics that tell of code which was not analysed. */
  public static List<Diagnostic> passedOver(List<Diagnostic> diagnostics) {
    List<Diagnostic> found = new ArrayList<>();
    for (Diagnostic diagnostic : diagnostics) {
      if (passesOver(diagnostic.kind())) {
        found.add(diagnostic);
      }
    }
    return found;
  }

  /** Writes a line that counts them, if there are any, so that no summary seems to cover it all. */
  public static void writePassedOver(String label, List<Diagnostic> diagnostics, Writer out)
      throws IOException {
    List<Diagnostic> found = passedOver(diagnostics);
    if (!found.isEmpty()) {
      String others = found.size() == 1 ? "" : " and " + (found.size() - 1) + " more";
      out.write(label + ": " + Plain.text(found.getFirst().position().file()) + others);
      out.write(" (standard error says why)\n");
    }
  }

  private static boolean passesOver(String kind) {
    return kind.equals(Diagnostic.SKIPPED) || kind.equals(Diagnostic.UNREADABLE);
  }

  /** Suggests the open world if a closed one leaves most of the functions unreached. */
  public static void suggestWorld(ProgramReport program, Writer err) throws IOException {
    int own = 0;
    int unreached = 0;
    for (Verdict verdict : program.verdicts()) {
      if (!verdict.hidden()) {
        own++;
        unreached += verdict.purity().equals("unreached") ? 1 : 0;
      }
    }
    if (!program.open() && !program.partial() && unreached * 2 > own) {
      err.write(
          Plain.text(program.name())
              + ": hint: nothing calls "
              + unreached
              + " of "
              + Plain.count(own, "function")
              + "; if this is a library, try --world open\n");
    }
  }

  /** Writes a line for the time of each phase and for the size of each relation. */
  public static void writeTimings(ProgramReport program, Writer err) throws IOException {
    err.write("timings of " + Plain.text(program.name()) + "\n");
    for (Map.Entry<String, Long> time : program.times().entrySet()) {
      err.write("time " + time.getKey() + " " + Plain.seconds(time.getValue()) + " s\n");
    }
    for (Map.Entry<String, Integer> size : new TreeMap<>(program.sizes()).entrySet()) {
      err.write("rows " + size.getKey() + " " + size.getValue() + "\n");
    }
  }

  /** A diagnostic as one line, without its end. */
  public static String line(Diagnostic diagnostic) {
    String position = diagnostic.position().toString();
    String prefix = position.isEmpty() ? "" : position + ": ";
    return Plain.text(prefix + diagnostic.kind() + ": " + diagnostic.message());
  }

  private static void writeLine(Diagnostic diagnostic, int others, Writer err) throws IOException {
    err.write(line(diagnostic));
    err.write(others == 0 ? "\n" : " (and at " + Plain.count(others, "other place") + ")\n");
  }
}
