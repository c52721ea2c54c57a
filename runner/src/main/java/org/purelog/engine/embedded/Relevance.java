package org.purelog.engine.embedded;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.purelog.engine.check.Goal;
import org.purelog.engine.check.Rule;
import org.purelog.engine.check.Signature;
import org.purelog.engine.check.Slot;
import org.purelog.engine.check.Strata;
import org.purelog.engine.check.Strata.Stratum;
import org.purelog.facts.Column;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.source.Monitor;

/**
 * Finds, for both engines, the rules that can add to the wanted relations on given facts.
 *
 * <p>A switch is a relation of symbols alone that is an input, or follows from switches without
 * recursion. Switches are evaluated first. A rule goes if it has an atom without variables on a
 * switch, and that fails; and then a rule goes if it reads a relation that nothing can fill. No
 * other input is asked for until the switches have had their effect.
 */
public final class Relevance {
  private final Facts input;
  private final Database switches;
  private final Set<Signature> evaluated = new HashSet<>();
  private final Set<Signature> filled = new HashSet<>();

  private Relevance(Facts input, Monitor monitor) {
    this.input = input;
    this.switches = new Database(input, monitor);
  }

  /** The strata to evaluate, in order. */
  public static List<Stratum> of(
      Strata program, List<Signature> wanted, Facts input, Monitor monitor) {
    Relevance relevance = new Relevance(input, monitor);
    List<Stratum> needed = program.neededBy(wanted);
    relevance.evaluateSwitches(program, needed);
    needed = relevance.prune(program, needed, wanted, false);
    return relevance.prune(program, needed, wanted, true);
  }

  private void evaluateSwitches(Strata program, List<Stratum> needed) {
    Set<Signature> known = new HashSet<>();
    List<Signature> tested = new ArrayList<>();
    for (Stratum stratum : needed) {
      boolean isSwitch = stratum.relations().size() == 1;
      for (Column column : stratum.relations().getFirst().columns()) {
        isSwitch &= column.type() == Column.Type.SYMBOL;
      }
      for (Rule rule : stratum.rules()) {
        for (Rule.Use use : rule.uses()) {
          boolean readsSwitch = known.contains(use.match().relation());
          isSwitch &= readsSwitch;
          if (readsSwitch && hasNoVariables(use.match())) {
            tested.add(use.match().relation());
          }
        }
      }
      if (isSwitch) {
        known.addAll(stratum.relations());
      }
    }
    Evaluator evaluator = new Evaluator(switches, null);
    for (Stratum stratum : program.neededBy(tested)) {
      evaluator.evaluate(stratum);
      evaluated.addAll(stratum.relations());
    }
  }

  private static boolean hasNoVariables(Goal.Match match) {
    for (Slot operand : match.operands()) {
      if (!operand.isConstant() && !operand.isWildcard()) {
        return false;
      }
    }
    return true;
  }

  private List<Stratum> prune(
      Strata program, List<Stratum> needed, List<Signature> wanted, boolean readInputs) {
    filled.clear();
    List<Rule> kept = new ArrayList<>();
    boolean dropped = false;
    for (Stratum stratum : needed) {
      for (Signature relation : stratum.relations()) {
        Relation rows = readInputs ? relation.inputIn(input) : null;
        if (readInputs ? rows != null && rows.size() > 0 : relation.has(".input")) {
          filled.add(relation);
        }
      }
      List<Rule> waiting = stratum.rules();
      for (int before = -1; before != waiting.size(); ) {
        before = waiting.size();
        waiting = keepLive(waiting, kept);
      }
      dropped |= !waiting.isEmpty();
    }
    return dropped ? program.restrictedTo(kept).neededBy(wanted) : needed;
  }

  /** Returns the rules that cannot fire as yet. */
  private List<Rule> keepLive(List<Rule> rules, List<Rule> kept) {
    List<Rule> waiting = new ArrayList<>();
    for (Rule rule : rules) {
      if (canFire(rule)) {
        kept.add(rule);
        filled.add(rule.head().relation());
      } else {
        waiting.add(rule);
      }
    }
    return waiting;
  }

  private boolean canFire(Rule rule) {
    for (Goal goal : rule.body()) {
      if (goal instanceof Goal.Match match
          && (evaluated.contains(match.relation()) && hasNoVariables(match)
              ? hasRow(rule, match) == match.negated()
              : !match.negated() && !filled.contains(match.relation()))) {
        return false;
      }
    }
    return true;
  }

  private boolean hasRow(Rule rule, Goal.Match match) {
    TupleTable table = switches.table(match.relation());
    AtomAccess access =
        new AtomAccess(match, table, AtomAccess.Rows.BOTH, new BitSet(), new BitSet());
    return table.index(access.keyColumns).first(switches.frame(rule), access.keySlots)
        != TupleTable.ABSENT;
  }
}
