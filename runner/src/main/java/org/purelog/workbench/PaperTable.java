package org.purelog.workbench;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.purelog.analysis.Settings;
import org.purelog.machine.MachineOptions;
import org.purelog.report.Plain;
import org.purelog.report.Report;
import org.purelog.report.Table;
import org.purelog.report.Verdict;

/** The experiments of the papers on purity, for any set of programs. */
public enum PaperTable {
  /** Table II: concrete against abstract classes, of the functions that ran. */
  II,
  /** Table III: classes with the address mask alone, and with freshness. */
  III,
  /** Table IV: the time of the machine, and of the rules without and with freshness. */
  IV,
  /** The dissertation's Table 8.11: as Table II, with the number of functions that ran. */
  DISSERTATION,
  /** The dissertation's ladder: classes as one mask after another is added. */
  MASKS;

  private static final List<String> CLASSES = List.of("pure", "observer", "procedure");
  private static final String TOTAL = "total";

  /** A setting with a name. */
  public record Variant(String name, Settings settings) {}

  /** The settings to run each program under, in the order that {@link #table} expects. */
  public List<Variant> variants(Settings given) {
    Settings plain = given.withMachine(concrete(given.machine(), false));
    return switch (this) {
      case II, DISSERTATION ->
          List.of(
              new Variant("concrete", plain.withMachine(concrete(plain.machine(), true))),
              new Variant("abstract", plain));
      case III, IV ->
          List.of(
              new Variant("address", given.withMasks(Settings.MASKS.subList(0, 1))),
              new Variant("fresh", given));
      case MASKS -> ladder(given);
    };
  }

  /** The same machine, but concrete or not. */
  public static MachineOptions concrete(MachineOptions machine, boolean concrete) {
    return new MachineOptions(
        concrete, machine.steps(), machine.context(), machine.flow(), machine.heap(), machine.gc());
  }

  /** The table, from runs by program and then by variant. It ends with totals. */
  public Table table(List<Variant> variants, Iterator<List<Run>> programs) {
    Table table = new Table(header(variants));
    int lines = this == MASKS ? variants.size() : 1;
    long[][] totals = new long[lines][header(variants).size() - (this == MASKS ? 2 : 1)];
    int count = 0;
    for (; programs.hasNext(); count++) {
      List<Run> runs = programs.next();
      Run first = runs.getFirst();
      String name = first.report().name() + (first.report().partial() ? " (partial)" : "");
      for (int line = 0; line < lines; line++) {
        long[] figures = figures(runs, line).stream().mapToLong(Long::longValue).toArray();
        for (int column = 0; column < figures.length; column++) {
          totals[line][column] += figures[column];
        }
        table.add(row(name, variants.get(line), figures));
      }
    }
    for (int line = 0; count > 1 && line < lines; line++) {
      table.add(row(TOTAL, variants.get(line), totals[line]));
    }
    return table;
  }

  private static List<Variant> ladder(Settings given) {
    List<Variant> rungs = new ArrayList<>();
    for (int count = 1; count <= Settings.MASKS.size(); count++) {
      List<String> masks = Settings.MASKS.subList(0, count);
      rungs.add(new Variant(String.join(",", masks), given.withMasks(masks)));
    }
    return rungs;
  }

  private List<String> header(List<Variant> variants) {
    List<String> header = new ArrayList<>(List.of("program"));
    if (this == DISSERTATION) {
      header.add("called");
    }
    switch (this) {
      case II, III, DISSERTATION -> {
        for (Variant variant : variants) {
          List.of("pure", "obs", "proc").forEach(name -> header.add(variant.name() + " " + name));
        }
      }
      case IV -> header.addAll(List.of("flow (s)", "purity, address (s)", "purity, fresh (s)"));
      case MASKS -> {
        header.add("masks");
        header.addAll(CLASSES);
      }
    }
    if (this == II || this == DISSERTATION) {
      header.addAll(List.of(Difference.UNSOUND, Difference.IMPRECISE));
    }
    return header;
  }

  private List<Long> figures(List<Run> runs, int line) {
    Run first = runs.getFirst();
    Run last = runs.getLast();
    return switch (this) {
      case II -> againstConcrete(first, last);
      case DISSERTATION -> {
        List<Long> figures = againstConcrete(first, last);
        figures.addFirst(figures.stream().limit(CLASSES.size()).reduce(0L, Long::sum));
        yield figures;
      }
      case III -> counts(List.of(first.report().verdicts(), last.report().verdicts()));
      case IV -> List.of(first.time(false), first.time(true), last.time(true));
      case MASKS -> counts(List.of(runs.get(line).report().verdicts()));
    };
  }

  private static List<Long> againstConcrete(Run concrete, Run approximate) {
    Difference difference = new Difference(concrete, approximate);
    List<Verdict> ran = new ArrayList<>();
    for (Difference.Pair pair : difference.pairs()) {
      if (CLASSES.contains(pair.classBefore()) && pair.after() != null) {
        ran.add(pair.after());
      }
    }
    List<Long> figures = counts(List.of(concrete.report().verdicts(), ran));
    figures.add(difference.count(Difference.UNSOUND));
    figures.add(difference.count(Difference.IMPRECISE));
    return figures;
  }

  private static List<Long> counts(List<List<Verdict>> groups) {
    List<Long> figures = new ArrayList<>();
    for (List<Verdict> verdicts : groups) {
      Map<String, Integer> counts = Report.counts(verdicts);
      CLASSES.forEach(name -> figures.add((long) counts.getOrDefault(name, 0)));
    }
    return figures;
  }

  private List<String> row(String program, Variant variant, long[] figures) {
    List<String> row = new ArrayList<>(List.of(program));
    if (this == MASKS) {
      row.add(variant.name());
    }
    for (long figure : figures) {
      row.add(this == IV ? Plain.seconds(figure) : Long.toString(figure));
    }
    return row;
  }
}
