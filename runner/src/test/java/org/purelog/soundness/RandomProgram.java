package org.purelog.soundness;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.purelog.soundness.Grammar.Author;
import org.purelog.soundness.Grammar.Part;
import org.purelog.soundness.Grammar.Production;

/**
 * Expands a grammar into a small script. Each script uses only some of the productions, so that
 * those meet each other often.
 */
public final class RandomProgram {
  /**
   * The line that parts a library from its client. In JavaScript the exports are in {@code
   * library}.
   */
  static final String CLIENT = "// The client.\n";

  /** Follows that line if the client passes only plain data and pure functions. */
  static final String PLAIN = "// It passes plain data and pure functions.\n";

  private static final int DEPTH = 7;
  private static final String THIS = "this";

  /** The symbols that keep all their productions, since a client needs each way to call. */
  private static final Set<String> COMPLETE = Set.of("PlainRun", "Call", "Rereading");

  /** The length of a symbol such as {@code $X}, which stands for one sort throughout a program. */
  private static final int SORT_LENGTH = 2;

  private record Variable(String type, String name) {}

  private final SplittableRandom random;
  private final boolean typed;
  private final Map<String, String> sorts = new HashMap<>();
  private final Map<String, List<Production>> enabled = new HashMap<>();
  private final List<Variable> scope = new ArrayList<>();
  private final List<Variable> exported = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private Author author = Author.PROGRAM;
  private int names;

  private RandomProgram(long seed, boolean typed) {
    this.typed = typed;
    random = new SplittableRandom(seed);
    double share = random.nextDouble(0.2, 0.8);
    (typed ? Grammar.TYPED : Grammar.PROGRAMS)
        .symbols()
        .forEach(
            (symbol, all) -> {
              if (symbol.startsWith("$")) {
                sorts.put(symbol, all.get(random.nextInt(all.size())).parts().getFirst().text());
                return;
              }
              List<Production> some = new ArrayList<>(all);
              some.subList(1, some.size()).removeIf(each -> random.nextDouble() > share);
              enabled.put(symbol, COMPLETE.contains(symbol) ? all : some);
            });
    text.append(random.nextInt(3) == 0 ? "\"use strict\"; " : "");
  }

  /** A whole program. */
  public static String script(long seed) {
    RandomProgram program = new RandomProgram(seed, false);
    program.expand("Program", DEPTH);
    return program.lines();
  }

  /** A library and then a client that sees only its exports. */
  public static String libraryWithClient(long seed) {
    return library(seed, false, Author.CLIENT);
  }

  /** A library and then a client for which {@code ifCallbacksPure} must hold. */
  public static String libraryWithPlainClient(long seed) {
    return library(seed, false, Author.PLAIN_CLIENT);
  }

  /** A TypeScript library and then a well-typed client, which may be a plain one. */
  public static String typedLibrary(long seed, boolean plain) {
    return library(seed, true, plain ? Author.PLAIN_CLIENT : Author.CLIENT);
  }

  private static String library(long seed, boolean typed, Author client) {
    boolean plain = client == Author.PLAIN_CLIENT;
    String heading = plain ? CLIENT + PLAIN : CLIENT;
    RandomProgram program = new RandomProgram(seed, typed);
    program.text.append(typed ? "" : "let library; { ");
    program.expand("Library", DEPTH);
    program.text.append(
        typed
            ? "\n" + heading + "{ "
            : " }\n" + heading + "{ let " + program.exports() + " = library; ");
    program.scope.addAll(program.exported);
    program.author = client;
    program.expand(plain ? "PlainClient" : "Client", DEPTH - 1);
    program.text.append(" }");
    return program.lines();
  }

  private String lines() {
    return text.toString().replaceAll("(?<=[;{]) +|(?<=}) +(?!as )(?=[a-z{(])", "\n") + "\n";
  }

  private String exports() {
    return exported.stream()
        .map(Variable::name)
        .distinct()
        .collect(Collectors.joining(", ", "{", "}"));
  }

  /** Writes an expansion; gives the variables that it declares for its parent. */
  private List<Variable> expand(String symbol, int depth) {
    List<Variable> declared = new ArrayList<>();
    Map<String, String> local = new HashMap<>(Map.of(THIS, THIS));
    int outer = scope.size();
    for (Part part : choose(symbol, depth).parts()) {
      text.append(part.text());
      String hole = resolve(part.symbol());
      switch (part.operator()) {
        case "!" -> text.append(pick(visible(hole, false)));
        case "*" -> {
          for (int left = random.nextInt(Integer.parseInt(part.operand()) + 1); left > 0; left--) {
            scope.addAll(expand(hole, depth - 1));
            text.append(' ');
          }
        }
        case "" -> fill(hole, local, depth);
        default -> {
          Variable variable = new Variable(hole, name(local, part.operand()));
          text.append(part.operator().equals("+") ? "" : variable.name());
          (part.operator().equals("^") ? declared : scope).add(variable);
        }
      }
    }
    scope.subList(outer, scope.size()).clear();
    return declared;
  }

  /** Gives {@code StrUse} for {@code $XUse}, if {@code $X} stands for {@code Str}. */
  private String resolve(String symbol) {
    return symbol.startsWith("$")
        ? resolve(sorts.get(symbol.substring(0, SORT_LENGTH)) + symbol.substring(SORT_LENGTH))
        : symbol;
  }

  private void fill(String symbol, Map<String, String> local, int depth) {
    if (symbol.equals("Export")) {
      scope.stream().filter(each -> random.nextInt(4) > 0).forEach(exported::add);
      text.append(typed ? "export " : "library = ").append(exports()).append(';');
    } else if (enabled.containsKey(symbol)) {
      List<String> variables = visible(symbol, true);
      if (!variables.isEmpty() && random.nextInt(DEPTH + 3) >= depth) {
        text.append(pick(variables));
      } else {
        scope.addAll(expand(symbol, depth - 1));
      }
    } else if (!symbol.isEmpty()) {
      text.append(name(local, symbol));
    }
  }

  private String name(Map<String, String> local, String stem) {
    return local.computeIfAbsent(stem, added -> stem + names++);
  }

  private Production choose(String symbol, int depth) {
    List<Production> all = enabled.getOrDefault(symbol, List.of());
    List<Production> usable = all.stream().filter(this::isUsable).toList();
    return depth <= 0 ? all.getFirst() : usable.get(random.nextInt(usable.size()));
  }

  private boolean isUsable(Production production) {
    return production.suits(author)
        && production.parts().stream()
            .noneMatch(
                part ->
                    part.operator().equals("!")
                        && visible(resolve(part.symbol()), false).isEmpty());
  }

  private List<String> visible(String type, boolean withThis) {
    return scope.stream()
        .filter(each -> each.type().equals(type) && (withThis || !each.name().equals(THIS)))
        .map(Variable::name)
        .toList();
  }

  /** Prefers the innermost, since a function that writes outer state is a procedure to anyone. */
  private String pick(List<String> variables) {
    int index = variables.size() - 1;
    while (index > 0 && random.nextInt(5) < 2) {
      index--;
    }
    return variables.get(random.nextInt(6) == 0 ? random.nextInt(variables.size()) : index);
  }
}
