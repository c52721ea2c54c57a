package org.purelog.engine;

import java.util.List;
import java.util.Set;
import org.purelog.engine.check.Signature;
import org.purelog.engine.check.Strata;
import org.purelog.engine.embedded.Evaluator;
import org.purelog.engine.embedded.Relevance;
import org.purelog.facts.Facts;
import org.purelog.source.Monitor;

/** Evaluates rules in this process. */
final class EmbeddedEngine implements Engine {
  @Override
  public String name() {
    return "embedded";
  }

  @Override
  public Facts evaluate(RuleFiles program, Facts input, Set<String> wanted, Monitor monitor) {
    LoadedRules rules = LoadedRules.of(program);
    Strata strata = rules.strata();
    List<Signature> results = rules.results(wanted);
    return Evaluator.evaluate(
        Relevance.of(strata, results, input, monitor), results, input, monitor);
  }
}
