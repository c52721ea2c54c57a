package org.purelog.analysis;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.extractor.Purpose;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;

/**
 * Gives facts for classes the promises of the functions that no client can call. A promise holds
 * for any caller, so that takes a second analysis, in which an unknown caller calls each of them.
 * It runs only if a rule asks for its results.
 */
final class Probing {
  /** Up to these sizes the second analysis costs a fraction of the JVM's start. */
  private static final int MOST_FUNCTIONS = 100;

  private static final int MOST_CONTEXTS = 1000;

  /** For each input of the first analysis, the result of the second that fills it. */
  private static final Map<String, String> RESULTS =
      Map.of("probed_promise", "promise", "probed_assumption", "promise_assumes");

  private final Analysis first;
  private final Stopwatch stopwatch;
  private @Nullable Facts results;

  private Probing(Analysis first, Stopwatch stopwatch) {
    this.stopwatch = stopwatch;
    this.first = first;
  }

  /** Adds the inputs to facts that were just extracted, if that is cheap or is asked for. */
  static void offer(Analysis analysis, Stopwatch stopwatch) {
    boolean wanted = analysis.analyzer().settings().allPromises() || isSmall(analysis);
    if (wanted && !analysis.isConcrete() && analysis.isJavaScript()) {
      Probing probing = new Probing(analysis, stopwatch);
      Facts facts = analysis.origin().facts();
      facts.get("setting").add(facts.symbol("promises"), facts.symbol("probed"));
      RESULTS.forEach((input, result) -> facts.defer(input, () -> probing.fill(input, result)));
    }
  }

  private static boolean isSmall(Analysis analysis) {
    return analysis.hasInput("context")
        && analysis.input("context").size() <= MOST_CONTEXTS
        && analysis.input("function").size() <= MOST_FUNCTIONS;
  }

  private Relation fill(String input, String result) {
    Facts facts = first.origin().facts().copy();
    Relation found = results().get(result);
    Relation rows = facts.create(input, found.columns());
    for (int row = 0; row < found.size(); row++) {
      rows.add(found.get(row, 0), facts.symbol(found.text(row, 1)));
    }
    return rows;
  }

  private Facts results() {
    if (results == null) {
      Analysis second = first.again(Purpose.INFERENCE, true);
      results = second.evaluate(second.analyzer().rules().promises(), Set.copyOf(RESULTS.values()));
      // The evaluation that asked goes on.
      stopwatch.phase("rules");
    }
    return results;
  }
}
