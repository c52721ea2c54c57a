package org.purelog.report;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.analysis.Analysis;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.report.Expressions.Name;
import org.purelog.report.Verdict.Access;
import org.purelog.report.Verdict.Witness;
import org.purelog.source.Position;

/** Gives each verdict its reason, from its row of {@code cause} or else from its witness. */
final class Reasons {
  private final Analysis analysis;
  private final Expressions expressions;
  private final Relation sites;
  private final Int2IntOpenHashMap siteRows;
  private final Map<Integer, Effect> effects = new HashMap<>();
  private final Set<Integer> pureButForNames = new HashSet<>();
  private final Map<Operation, Integer> operands = new HashMap<>();

  /**
   * An effect of a function.
   *
   * @param entry the function's own instruction that leads there, or the effect's if none is known
   */
  private record Effect(Witness witness, int site, int entry, Match match) {}

  /** How sure the way to an effect is, as the last column of {@code cause} says. */
  private enum Match {
    EXACT,
    BY_NAME,
    POSSIBLE,
    THROUGH;

    static Match of(String word) {
      return switch (word) {
        case "exact" -> EXACT;
        case "by name" -> BY_NAME;
        case "through" -> THROUGH;
        default -> POSSIBLE;
      };
    }
  }

  private record Operation(int site, String kind) {}

  Reasons(Analysis analysis, Facts results) {
    this.analysis = analysis;
    this.expressions = new Expressions(analysis);
    this.sites = analysis.input("site");
    this.siteRows = ProgramReport.rowsById(sites);
    Relation witnesses = results.get("witness");
    for (int row = 0; row < witnesses.size(); row++) {
      if (!witnesses.text(row, 1).equals("changed-by")) {
        int site = witnesses.get(row, 2);
        effects.put(
            witnesses.get(row, 0), new Effect(witness(witnesses, row), site, site, Match.EXACT));
      }
    }
    if (results.find("cause") != null && results.find("cause_operand") != null) {
      readCauses(VerdictReader.shaped(results, "cause", "nsnsns"));
      readOperands(VerdictReader.shaped(results, "cause_operand", "nsn"));
    }
    if (results.find("pure_but_for_names") != null) {
      Relation functions = VerdictReader.shaped(results, "pure_but_for_names", "n");
      pureButForNames.addAll(ProgramReport.rowsById(functions).keySet());
    }
  }

  private void readCauses(Relation causes) {
    Map<Integer, Effect> better = new HashMap<>();
    for (int row = 0; row < causes.size(); row++) {
      Effect other = better.get(causes.get(row, 0));
      if (other == null || causes.text(row, 3).compareTo(other.witness().resource()) < 0) {
        Match match = Match.of(causes.text(row, 5));
        better.put(
            causes.get(row, 0),
            new Effect(witness(causes, row), causes.get(row, 2), causes.get(row, 4), match));
      }
    }
    effects.putAll(better);
  }

  private void readOperands(Relation relation) {
    for (int row = 0; row < relation.size(); row++) {
      Operation operation = new Operation(relation.get(row, 0), relation.text(row, 1));
      operands.merge(operation, relation.get(row, 2), Math::min);
    }
  }

  private Witness witness(Relation relation, int row) {
    return new Witness(
        relation.text(row, 1), position(relation.get(row, 2)), relation.text(row, 3));
  }

  private Position position(int site) {
    int row = siteRows.get(site);
    return row < 0 ? Position.NONE : ProgramReport.position(sites, row, 2);
  }

  /** The reason of a function with this class, these witnesses and this footprint. */
  Reason of(int function, String purity, List<Witness> witnesses, List<Access> footprint) {
    Effect effect = effects.get(function);
    if (effect == null) {
      return Reason.NONE;
    }
    String inputs = purity.equals("observer") && analysis.isOpen() ? inputs(footprint) : "";
    if (!inputs.isEmpty()) {
      String text = "depends only on " + inputs + ", and changes nothing";
      return new Reason(
          List.of(new Reason.Step(text, Position.NONE)), shared(Cause.Kind.CLIENT_DATA, ""));
    }
    if (effect.witness().kind().equals("callback") && pureButForNames.contains(function)) {
      return butForNames(effect, footprint);
    }
    List<Reason.Step> steps = new ArrayList<>();
    int row = siteRows.get(effect.site());
    String clause = clause(effect, row >= 0 && sites.get(row, 1) == function);
    if (effect.entry() != effect.site()) {
      String entry = new Wording(expressions, effect.entry(), true).entry();
      steps.add(new Reason.Step(entry, position(effect.entry())));
      clause = "which " + clause;
    }
    steps.add(new Reason.Step(clause, effect.witness().position()));
    for (Witness witness : witnesses) {
      if (witness.kind().equals("changed-by")) {
        steps.add(new Reason.Step(witness.action(), witness.position()));
      }
    }
    return new Reason(steps, cause(effect));
  }

  private Reason butForNames(Effect effect, List<Access> footprint) {
    String inputs = inputs(footprint.stream().filter(it -> it.action().equals("reads")).toList());
    Name method = new Wording(expressions, effect.site(), false).used();
    String text =
        "depends only on %s, and changes nothing, unless a client brings its own %s"
            .formatted(
                inputs.isEmpty() ? "its arguments" : inputs,
                method == null || method.member().isEmpty()
                    ? "method"
                    : "`" + method.member() + "`");
    return new Reason(
        List.of(new Reason.Step(text, effect.witness().position())),
        shared(Cause.Kind.CLIENT_METHOD, ""));
  }

  /** What a function reads, if that is only what it is given; otherwise nothing. */
  private static String inputs(List<Access> footprint) {
    boolean receiver = false;
    boolean arguments = false;
    for (Access access : footprint) {
      boolean self = access.subject().equals("this");
      if (!access.action().equals("reads") || !(self || access.subject().contains("argument"))) {
        return "";
      }
      receiver |= self;
      arguments |= !self;
    }
    return receiver ? "`this` and its arguments" : arguments ? "its arguments" : "";
  }

  private String clause(Effect effect, boolean own) {
    int operand = operands.getOrDefault(new Operation(effect.site(), effect.witness().kind()), -1);
    Wording wording = new Wording(expressions, effect.site(), own);
    return switch (effect.match()) {
      case EXACT -> wording.effect(effect.witness(), operand);
      case BY_NAME, POSSIBLE -> Wording.possibly(wording.effect(effect.witness(), operand));
      case THROUGH -> wording.through(effect.witness());
    };
  }

  private @Nullable Cause cause(Effect effect) {
    String kind = effect.witness().kind();
    Wording wording = new Wording(expressions, effect.site(), false);
    Name used = wording.used();
    boolean outside = kind.equals("callback") || kind.equals("unknown-code");
    boolean byName = effect.match() == Match.BY_NAME;
    if ((outside || byName) && used != null && !used.module().isEmpty()) {
      return shared(Cause.Kind.UNKNOWN_MODULE, used.module());
    } else if (kind.equals("callback") && analysis.isOpen()) {
      boolean plainCall = wording.isCall() && used != null && used.member().isEmpty();
      if (used == null || !plainCall || Wording.isPassedBack(effect.witness())) {
        return shared(Cause.Kind.CLIENT_METHOD, "");
      }
      // A call of the program's own function may lead to either.
      boolean callback = effect.match() != Match.THROUGH || used.ofArgument();
      return callback ? shared(Cause.Kind.CLIENT_CALLBACK, "") : null;
    }
    Cause.Kind remedy =
        byName && effect.entry() != effect.site()
            ? Cause.Kind.MATCHED_BY_NAME
            : switch (kind) {
              case "write" -> Cause.Kind.WRITE;
              case "read" -> Cause.Kind.READ;
              case "output" -> Cause.Kind.OUTPUT;
              case "environment" -> Cause.Kind.ENVIRONMENT;
              default -> Cause.Kind.UNKNOWN_CODE;
            };
    Position site = effect.witness().position();
    return new Cause(remedy, clause(effect, false), new Position(site.file(), site.line(), 0));
  }

  private static Cause shared(Cause.Kind kind, String subject) {
    return new Cause(kind, subject, Position.NONE);
  }
}
