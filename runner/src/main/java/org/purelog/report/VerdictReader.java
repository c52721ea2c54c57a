package org.purelog.report;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.purelog.analysis.Analysis;
import org.purelog.facts.Column;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.source.InputException;
import org.purelog.source.Position;

/** Joins the rules' results with the functions that they are about. */
final class VerdictReader {
  private static final List<String> ACTIONS = List.of("reads", "calls", "writes");

  private VerdictReader() {}

  static List<Verdict> read(Analysis analysis, Facts results) {
    Relation purity = shaped(results, "purity", "ns");
    Relation conditional = shaped(results, "purity_if_callbacks_pure", "ns");
    Map<Integer, List<String>> classes = classes(purity);
    Map<Integer, List<String>> conditionalClasses = classes(conditional);
    Map<Integer, List<Verdict.Witness>> witnesses =
        witnesses(shaped(results, "witness", "nsns"), analysis.input("site"));
    Map<Integer, List<Verdict.Access>> footprints = footprints(shaped(results, "footprint", "nss"));
    Map<Integer, List<String>> promises = optional(results, "promise");
    Map<Integer, List<String>> assumptions = optional(results, "assumes");
    Set<String> dependencies = dependencies(analysis.input("source_file"));
    Relation ends = analysis.input("function_end");
    Int2IntOpenHashMap endRows = ProgramReport.rowsById(ends);
    Relation functions = analysis.input("function");
    Reasons reasons = new Reasons(analysis, results);
    Map<Integer, Verdict> verdicts = new TreeMap<>();
    for (int row = 0; row < functions.size(); row++) {
      int id = functions.get(row, 0);
      Position start = ProgramReport.position(functions, row, 2);
      int end = endRows.get(id);
      String own = only(classes.getOrDefault(id, List.of()), purity, start);
      List<Verdict.Witness> witnessed = witnesses.getOrDefault(id, List.of());
      List<Verdict.Access> footprint = footprints.getOrDefault(id, List.of());
      verdicts.put(
          id,
          new Verdict(
              id,
              functions.text(row, 1),
              start,
              end < 0 ? start : new Position(start.file(), ends.get(end, 1), ends.get(end, 2)),
              dependencies.contains(start.file()),
              false,
              own,
              only(conditionalClasses.getOrDefault(id, List.of()), conditional, start),
              witnessed,
              footprint,
              promises.getOrDefault(id, List.of("")).getFirst(),
              assumptions.getOrDefault(id, List.of()),
              reasons.of(id, own, witnessed, footprint)));
    }
    return List.copyOf(verdicts.values());
  }

  /** Edited rules may declare anything. The shape has n for a number and s for a symbol. */
  static Relation shaped(Facts results, String name, String shape) {
    Relation relation = results.get(name);
    StringBuilder found = new StringBuilder();
    for (Column column : relation.columns()) {
      found.append(column.type() == Column.Type.SYMBOL ? 's' : 'n');
    }
    if (!shape.contentEquals(found)) {
      throw new InputException(
          "the rules change the columns of " + name + ", which reports need as they are bundled");
    }
    return relation;
  }

  private static Map<Integer, List<String>> optional(Facts results, String name) {
    return results.find(name) == null ? Map.of() : classes(shaped(results, name, "ns"));
  }

  private static String only(List<String> classes, Relation relation, Position function) {
    if (classes.size() != 1) {
      throw new InputException(
          function,
          "the rules must give this function one row of "
              + relation.name()
              + ", but give "
              + (classes.isEmpty() ? "none" : String.join(" and ", classes)));
    }
    return classes.getFirst();
  }

  private static Map<Integer, List<String>> classes(Relation relation) {
    Map<Integer, List<String>> classes = new HashMap<>();
    for (int row = 0; row < relation.size(); row++) {
      listOf(classes, relation.get(row, 0)).add(relation.text(row, 1));
    }
    return classes;
  }

  private static Map<Integer, List<Verdict.Witness>> witnesses(Relation relation, Relation sites) {
    Int2IntOpenHashMap siteRows = ProgramReport.rowsById(sites);
    Map<Integer, List<Verdict.Witness>> witnesses = new HashMap<>();
    for (int row = 0; row < relation.size(); row++) {
      int site = siteRows.get(relation.get(row, 2));
      String kind = relation.text(row, 1);
      List<Verdict.Witness> own = listOf(witnesses, relation.get(row, 0));
      own.add(
          kind.equals("read") ? 0 : own.size(),
          new Verdict.Witness(
              kind,
              site < 0 ? Position.NONE : ProgramReport.position(sites, site, 2),
              relation.text(row, 3)));
    }
    return witnesses;
  }

  private static Map<Integer, List<Verdict.Access>> footprints(Relation relation) {
    Map<Integer, List<Verdict.Access>> footprints = new HashMap<>();
    for (int row = 0; row < relation.size(); row++) {
      listOf(footprints, relation.get(row, 0))
          .add(new Verdict.Access(relation.text(row, 1), relation.text(row, 2)));
    }
    for (List<Verdict.Access> footprint : footprints.values()) {
      Collections.sort(footprint, VerdictReader::gravestFirst);
    }
    return footprints;
  }

  private static int gravestFirst(Verdict.Access first, Verdict.Access second) {
    int order = ACTIONS.indexOf(second.action()) - ACTIONS.indexOf(first.action());
    return order != 0 ? order : first.subject().compareTo(second.subject());
  }

  private static Set<String> dependencies(Relation files) {
    Set<String> dependencies = new HashSet<>();
    for (int row = 0; row < files.size(); row++) {
      if (files.text(row, 1).equals("dependency")) {
        dependencies.add(files.text(row, 0));
      }
    }
    return dependencies;
  }

  private static <T> List<T> listOf(Map<Integer, List<T>> lists, int id) {
    return lists.computeIfAbsent(id, absent -> new ArrayList<>());
  }
}
