package org.purelog.engine.souffle;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.purelog.engine.check.Goal;
import org.purelog.engine.check.Rule;
import org.purelog.engine.check.Signature;
import org.purelog.engine.check.Strata.Stratum;
import org.purelog.engine.syntax.Refusal;
import org.purelog.engine.syntax.RuleProgram;
import org.purelog.engine.syntax.RuleProgram.Span;
import org.purelog.engine.syntax.Token;
import org.purelog.source.Position;

/**
 * The one file that Soufflé is given: the user's tokens, each in its column, with the includes
 * carried out and with inputs and outputs of our own. It knows where each line came from.
 */
public final class Script {
  static final String NAME = "rules.dl";

  private final RuleProgram program;
  private final BitSet omitted = new BitSet();
  private final StringBuilder directives = new StringBuilder();

  /** The first token of each line of the text. */
  private final List<Token> lines = new ArrayList<>();

  /** All of a program, but for the directives that have no parameters. */
  public Script(RuleProgram program) {
    this.program = program;
    for (RuleProgram.Directive directive : program.directives()) {
      omit(directive.span(), directive.plain());
    }
  }

  public static String outputFile(String relation) {
    return relation + ".result";
  }

  /** Leaves out the rules that are in none of some strata, and the relations that no rule names. */
  public void keepOnly(List<Stratum> strata) {
    program.clauses().forEach(clause -> omit(clause.span(), true));
    program.relations().forEach(relation -> omit(relation.span(), true));
    Set<String> named = new HashSet<>();
    for (Stratum stratum : strata) {
      stratum.relations().stream().map(Signature::name).forEach(named::add);
      stratum.rules().forEach(rule -> keep(rule, stratum));
    }
    // A statement that stays may have other heads and alternatives, which need their relations.
    List<Token> tokens = program.tokens();
    for (int at = omitted.nextClearBit(0); at < tokens.size(); at = omitted.nextClearBit(at + 1)) {
      named.add(tokens.get(at).text());
    }
    for (RuleProgram.RelationDefinition relation : program.relations()) {
      if (named.contains(relation.name().text())) {
        omit(relation.span(), false);
        // Soufflé refuses many uses of an inline relation, and the hint changes no result.
        omitted.set(relation.span().end() - 1, relation.inline());
      }
    }
  }

  /** Soufflé rejects a plan that does not fit, as when a rule is no longer recursive. */
  private void keep(Rule rule, Stratum stratum) {
    RuleProgram.Clause clause = rule.clause();
    omit(clause.span(), false);
    RuleProgram.Plan plan = clause.plan();
    if (plan == null) {
      return;
    }
    Set<String> atoms = new HashSet<>();
    Set<String> versions = new HashSet<>();
    for (Goal goal : rule.body()) {
      if (goal instanceof Goal.Match match && !match.negated()) {
        atoms.add(Integer.toString(atoms.size() + 1));
        if (stratum.relations().contains(match.relation())) {
          versions.add(Integer.toString(versions.size()));
        }
      }
    }
    boolean fits =
        program.clauses().stream().filter(other -> other.plan() == plan).count() == 1
            && versions.containsAll(plan.orders().keySet())
            && plan.orders().values().stream()
                .allMatch(order -> order.size() == atoms.size() && order.containsAll(atoms));
    omit(plan.span(), !fits);
  }

  private void omit(Span span, boolean omit) {
    omitted.set(span.start(), span.end(), omit);
  }

  public void input(String relation) {
    directives.append("\n.input ").append(relation);
  }

  /** Results are quoted, because a rule can make a symbol that holds a real tab or line end. */
  public void output(String relation) {
    for (RuleProgram.RelationDefinition definition : program.relations()) {
      if (definition.inline() && definition.name().text().equals(relation)) {
        omitted.set(definition.span().end() - 1);
      }
    }
    directives.append("\n.output ").append(relation);
    directives.append("(filename=\"").append(outputFile(relation));
    directives.append("\", rfc4180=true, headers=true, delimiter=\"\\t\")");
  }

  public String text() {
    StringBuilder text = new StringBuilder();
    List<Token> tokens = program.tokens();
    lines.clear();
    int column = 1;
    for (int at = omitted.nextClearBit(0); at < tokens.size(); at = omitted.nextClearBit(at + 1)) {
      Token token = tokens.get(at);
      if (token.is("#")) {
        throw Refusal.ofPreprocessor(token);
      }
      if (lines.isEmpty()
          || token.source() != lines.getLast().source()
          || token.line() != lines.getLast().line()
          || token.column() < column) {
        text.append(lines.isEmpty() ? "" : " \n");
        lines.add(token);
        column = 1;
      }
      String spelling = token.spelling();
      text.repeat(' ', Math.max(0, token.column() - column)).append(spelling);
      column = token.column() + spelling.length();
    }
    return text.append(directives).append('\n').toString();
  }

  /** Where a line of the text came from. Past them are the directives, which have no place. */
  Position origin(int line) {
    return line >= 1 && line <= lines.size() ? lines.get(line - 1).position() : Position.NONE;
  }
}
