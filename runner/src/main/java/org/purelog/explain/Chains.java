package org.purelog.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.purelog.analysis.Analysis;
import org.purelog.engine.RuleFiles;
import org.purelog.explain.Explanation.Chain;
import org.purelog.explain.Explanation.Step;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.report.Plain;
import org.purelog.report.SarifLog;
import org.purelog.report.Traces;
import org.purelog.report.Verdict;

/** The chains of calls that {@code explain/chains.dl} derives. */
public final class Chains {
  /** The relations from which chains are made. */
  public static final Set<String> RELATIONS = Set.of("chain_part", "chain_step", "chain_end");

  static final String FILE = "explain/chains.dl";

  /** From this rank on a part follows a value, so that its steps are no calls. */
  private static final int FIRST_VALUE_RANK = 4;

  private static final int COST = 4;
  private static final int STEP_FROM = 5;
  private static final int END_FROM = 3;

  /** A longer chain loses its middle in a code flow, or a report would grow with depth squared. */
  private static final int LONGEST_FLOW = 30;

  private record Part(int rank, String role, Traces.Way way) {}

  private final Sites sites;
  private final Relation steps;
  private final Relation ends;
  private final Map<Integer, List<Part>> byFunction = new HashMap<>();

  /** Reads results that hold at least {@link #RELATIONS}. */
  public Chains(Analysis analysis, Facts results) {
    sites = new Sites(analysis);
    steps = results.get("chain_step");
    ends = results.get("chain_end");
    Traces traces = new Traces(steps, ends, row -> steps.get(row, COST));
    Relation parts = results.get("chain_part");
    for (int row = 0; row < parts.size(); row++) {
      Traces.Way way = traces.from(parts.get(row, 3));
      if (way != null) {
        byFunction
            .computeIfAbsent(parts.get(row, 0), function -> new ArrayList<>())
            .add(new Part(parts.get(row, 1), parts.text(row, 2), way));
      }
    }
  }

  /** The rules of the analysis, and those of the chains. */
  public static RuleFiles program(Analysis analysis) {
    return analysis.analyzer().rules().program(FILE);
  }

  /** A function's chains. Edited rules may give a witness to which none leads: then just that. */
  public List<Chain> of(Verdict verdict) {
    List<Chain> found = new ArrayList<>();
    for (Part part : byFunction.getOrDefault(verdict.id(), List.of())) {
      found.add(
          new Chain(part.role, follow(part.way, part.rank < FIRST_VALUE_RANK ? "calls " : "")));
    }
    if (!found.isEmpty() || verdict.witnesses().isEmpty()) {
      return found;
    }
    List<Step> bare = new ArrayList<>();
    for (Verdict.Witness witness : verdict.witnesses()) {
      bare.add(new Step(witness.position(), "", witness.action(), ""));
    }
    return List.of(new Chain("effect", bare));
  }

  /** A function's chains as one code flow. */
  public List<SarifLog.Step> flow(Verdict verdict) {
    List<SarifLog.Step> flow = new ArrayList<>();
    List<Chain> chains = of(verdict);
    for (Chain chain : chains) {
      for (Step step : shortened(chain.steps())) {
        if (step.position().line() > 0) {
          String role = chains.size() > 1 ? chain.role() + ": " : "";
          flow.add(new SarifLog.Step(step.position(), role + step.text()));
        }
      }
    }
    return flow;
  }

  private static List<Step> shortened(List<Step> all) {
    if (all.size() <= LONGEST_FLOW) {
      return all;
    }
    List<Step> kept = new ArrayList<>(all.subList(0, LONGEST_FLOW / 2));
    Step cut = kept.removeLast();
    String more = " (" + Plain.count(all.size() - LONGEST_FLOW, "further call") + " left out)";
    kept.add(new Step(cut.position(), cut.code(), cut.action() + more, cut.from()));
    kept.addAll(all.subList(all.size() - LONGEST_FLOW / 2, all.size()));
    return kept;
  }

  /** What happens inside a built-in is told at the instruction that calls it. */
  private List<Step> follow(Traces.Way first, String verb) {
    List<Step> found = new ArrayList<>();
    for (Traces.Way way = first; way != null; way = way.rest()) {
      boolean last = way.rest() == null;
      String action = last || way.text().isEmpty() ? way.text() : verb + way.text();
      if (!sites.isHidden(way.site())) {
        String from = last ? ends.text(way.row(), END_FROM) : steps.text(way.row(), STEP_FROM);
        found.add(sites.step(way.site(), action, from));
      } else if (!action.isEmpty() && found.isEmpty()) {
        found.add(sites.step(way.site(), action, ""));
      } else if (!action.isEmpty()) {
        Step outer = found.removeLast();
        String both = outer.action().isEmpty() ? action : outer.action() + ", which " + action;
        found.add(new Step(outer.position(), outer.code(), sites.words.apply(both), outer.from()));
      }
    }
    return found;
  }
}
