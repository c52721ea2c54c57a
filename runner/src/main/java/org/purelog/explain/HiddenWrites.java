package org.purelog.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.purelog.analysis.Analysis;
import org.purelog.analysis.Settings;
import org.purelog.engine.RuleFiles;
import org.purelog.explain.Explanation.HiddenWrite;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.report.Verdict;

/** Learns which masks hide a pure function's writes, by running the rules with others off. */
final class HiddenWrites {
  private static final String INNER = "inner_write";
  private static final String UNHIDDEN = "unhidden_write";
  private static final String EFFECTS = "effect_during_call";
  private static final String ENTRIES = "entry_during_call";

  /** Each mask but the first, with those that it builds on. */
  private static final List<List<String>> LADDER =
      List.of(
          List.of("variable"),
          List.of("object"),
          List.of("variable", "object", "escape"),
          List.of("variable", "object", "escape", "locality"));

  private final Analysis analysis;
  private final Verdict verdict;
  private final RuleFiles program;
  private final List<String> enabled;
  private final Map<Integer, List<String>> masks = new LinkedHashMap<>();

  HiddenWrites(Analysis analysis, Verdict verdict) {
    this.analysis = analysis;
    this.verdict = verdict;
    this.program = analysis.analyzer().rules().program("explain/masks.dl");
    this.enabled = analysis.analyzer().settings().masks();
  }

  /** The writes of the function's own body, then those of its callees. */
  List<HiddenWrite> find() {
    Facts found =
        analysis.evaluate(program, Set.of(INNER, EFFECTS, ENTRIES), Explainer.parameters(verdict));
    Relation rows = found.get(INNER);
    Map<Integer, String> actions = new LinkedHashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      String before = actions.get(rows.get(row, 0));
      String via = rows.text(row, 1).isEmpty() ? "" : "calls " + rows.text(row, 1) + ", which ";
      String text = rows.text(row, 2);
      String resource = text.substring(text.indexOf(' '));
      actions.put(
          rows.get(row, 0),
          before == null
              ? via + text
              : before.contains(resource) ? before : before + "," + resource);
      masks.put(rows.get(row, 0), new ArrayList<>());
    }
    if (!analysis.isConcrete() && !masks.isEmpty()) {
      attribute(found.get(EFFECTS), found.get(ENTRIES));
    }
    Sites sites = new Sites(analysis);
    List<Integer> order = new ArrayList<>(actions.keySet());
    order.sort(
        Comparator.comparing((Integer site) -> sites.code(site) != verdict.id())
            .thenComparing(sites::position, Explainer.SOURCE_ORDER));
    List<HiddenWrite> writes = new ArrayList<>();
    for (int site : order) {
      writes.add(
          new HiddenWrite(
              sites.step(site, actions.getOrDefault(site, ""), ""),
              masks.getOrDefault(site, List.of())));
    }
    return writes;
  }

  private void attribute(Relation effects, Relation entries) {
    Map<String, Relation> slice = Map.of("effect", effects);
    Set<Integer> needMask = unhidden(List.of(), slice);
    Set<Integer> open = new HashSet<>(needMask);
    for (List<String> rung : LADDER) {
      if (!open.isEmpty() && enabled.contains(rung.getLast())) {
        List<String> tried = new ArrayList<>(rung);
        tried.retainAll(enabled);
        open.removeAll(credit(rung.getLast(), open, unhidden(tried, slice)));
      }
    }
    String independent = Settings.MASKS.getFirst();
    if (!needMask.isEmpty() && enabled.contains(independent)) {
      Map<String, Relation> narrower = Map.of("effect", effects, "entry_holds", entries);
      open.removeAll(credit(independent, needMask, unhidden(List.of(independent), narrower)));
    }
    credit("all together", open, Set.of());
  }

  /** Notes the mask for each candidate that is no longer seen, and gives those. */
  private Set<Integer> credit(String mask, Set<Integer> candidates, Set<Integer> seen) {
    Set<Integer> hidden = new HashSet<>(candidates);
    hidden.removeAll(seen);
    for (int site : hidden) {
      masks.computeIfAbsent(site, absent -> new ArrayList<>()).add(mask);
    }
    return hidden;
  }

  private Set<Integer> unhidden(List<String> tried, Map<String, Relation> slice) {
    Relation rows =
        analysis
            .suppose(tried, slice, program, Set.of(UNHIDDEN), Explainer.parameters(verdict))
            .get(UNHIDDEN);
    Set<Integer> sites = new HashSet<>();
    for (int row = 0; row < rows.size(); row++) {
      sites.add(rows.get(row, 0));
    }
    return sites;
  }
}
