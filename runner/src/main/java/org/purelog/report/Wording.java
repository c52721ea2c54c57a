package org.purelog.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.report.Expressions.Name;

/** Tells what one instruction does, as a clause whose subject is the function. */
final class Wording {
  /** The last two have their arguments in a list, as under a spread. */
  private static final Set<String> CALLS = Set.of("call", "construct", "$apply", "$construct");

  private static final Set<String> PROPERTY_ACCESSES =
      Set.of("get", "put", "delete", "$ownField", "$defineData");

  /**
   * Built-in methods that change their receiver, for where the rules do not say what is changed.
   */
  private static final Set<String> MUTATORS =
      Set.of(
          "add clear copyWithin delete fill pop push reverse set shift sort splice unshift"
              .split(" "));

  private final Expressions expressions;
  private final int site;
  private final boolean own;

  /**
   * Words the instruction at a site.
   *
   * @param own whether it is in the function that the clause is about, whose arguments it then has
   */
  Wording(Expressions expressions, int site, boolean own) {
    this.expressions = expressions;
    this.site = site;
    this.own = own;
  }

  /** The same clause with "may": "may change" for "changes". */
  static String possibly(String clause) {
    if (clause.startsWith("may ")) {
      return clause;
    }
    return "may " + clause.replaceFirst("^does\\b", "do").replaceFirst("^(\\w+)s\\b", "$1");
  }

  /**
   * The effect.
   *
   * @param operand what a built-in that is called acts on: 0 for the receiver, the number of an
   *     argument, or -1 if that is not known
   */
  String effect(Verdict.Witness witness, int operand) {
    if (expressions.scheme && List.of("write", "read").contains(witness.kind())) {
      return SchemeWords.effect(expressions, site, witness, operand, own);
    }
    String told =
        witness.resource().startsWith("variable ") && !isCall()
            ? null
            : switch (witness.kind()) {
              case "write" -> write(operand);
              case "read" -> read(operand);
              case "callback" -> callback(witness);
              case "unknown-code" -> unknownCode();
              default -> null;
            };
    return told != null
        ? told
        : witness.action().replace("internal state", "the contents of an object");
  }

  /** An effect of which it is only known that the instruction may lead to it. */
  String through(Verdict.Witness witness) {
    String effect =
        switch (witness.kind()) {
          case "write" -> "change state";
          case "read" -> "read changing state";
          case "output" -> "do output";
          case "environment" -> "read the environment";
          case "callback" -> "run a client's code";
          default -> "run unknown code";
        };
    Name used = used();
    String way =
        used == null ? witness.resource().replace("something through ", "") : quoted(used.text());
    return "may " + effect + " through " + way;
  }

  /** The step from a function towards an effect in another. */
  String entry() {
    Name used = used();
    if (used == null) {
      return isCall() ? "calls a function" : "runs a getter or a conversion";
    }
    return (isCall() ? "calls " : "uses ") + quoted(used.text());
  }

  /** The function that the instruction calls, or the property that it accesses. */
  @Nullable Name used() {
    if (isCall()) {
      return expressions.operand(site, 0);
    }
    return PROPERTY_ACCESSES.contains(operation()) ? expressions.property(site) : null;
  }

  boolean isCall() {
    return CALLS.contains(operation());
  }

  private String operation() {
    return expressions.operation(site);
  }

  private @Nullable String write(int given) {
    Name used = used();
    if (used == null) {
      return null;
    } else if (!isCall()) {
      return switch (operation()) {
        case "delete" -> "deletes " + noun(used);
        case "put", "$defineData" -> "assigns " + noun(used);
        default -> "changes state by reading " + noun(used);
      };
    }
    int operand = given < 0 && MUTATORS.contains(used.member()) && !isStatic(used) ? 0 : given;
    Name object = operand < 0 ? null : expressions.operand(site, operand + 1);
    if (object != null && operand == 0 && List.of("sort", "reverse").contains(used.member())) {
      return used.member() + "s " + noun(object) + " in place";
    }
    return "changes " + byCall(used, operand);
  }

  private static boolean isStatic(Name callee) {
    return callee.text().startsWith("Reflect.") || callee.text().startsWith("Atomics.");
  }

  private @Nullable String read(int operand) {
    Name used = used();
    if (used != null) {
      return "reads " + (isCall() ? byCall(used, operand) : noun(used));
    } else if (isCall() || PROPERTY_ACCESSES.contains(operation())) {
      return null;
    }
    List<String> values = new ArrayList<>();
    for (int index = 0; index < 2; index++) {
      Name value = expressions.operand(site, index);
      if (value != null) {
        values.add(noun(value));
      }
    }
    return values.isEmpty() ? null : "uses the value of " + String.join(" and ", values);
  }

  private String byCall(Name callee, int operand) {
    Name object = operand < 0 ? null : expressions.operand(site, operand + 1);
    if (object == null) {
      return (operand < 0 ? "state" : "an object") + " by " + quoted(callee.text());
    }
    boolean method = operand == 0 && !callee.member().isEmpty();
    return noun(object) + " by " + quoted(method ? callee.member() : callee.text());
  }

  /** Whether the witness is no callback, but the library's own code on an object passed back. */
  static boolean isPassedBack(Verdict.Witness witness) {
    return witness.resource().startsWith("the library's own");
  }

  private @Nullable String callback(Verdict.Witness witness) {
    Name callee = used();
    if (isPassedBack(witness)) {
      return "may run the library's own conversion or getter on an argument"
          + (callee == null ? "" : ", through " + quoted(callee.text()));
    } else if (callee == null) {
      return null;
    } else if (!isCall()) {
      return "runs " + witness.resource() + " on " + noun(callee);
    }
    Name receiver = operation().endsWith("construct") ? null : expressions.operand(site, 1);
    if (receiver != null && !callee.member().isEmpty()) {
      return "calls the method " + quoted(callee.member()) + " of " + noun(receiver);
    }
    return "calls " + (own && callee.ofArgument() ? "" : "the callback ") + noun(callee);
  }

  private @Nullable String unknownCode() {
    Name used = used();
    return used == null ? null : "runs unknown code (" + quoted(used.text()) + ")";
  }

  private String noun(Name name) {
    if (!name.ofArgument() && name.text().equals(name.member())) {
      return "property " + quoted(name.text());
    } else if (!own || !name.ofArgument()) {
      return quoted(name.text());
    }
    return name.member().isEmpty()
        ? "its argument " + quoted(name.text())
        : quoted(name.text()) + " of its argument";
  }

  private static String quoted(String code) {
    return "`" + code + "`";
  }
}
