package org.purelog.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Makes a valid program that ends: layers of relations over a small range of numbers, with
 * recursion inside a layer, and negation and aggregates over earlier ones.
 */
final class ProgramGenerator {
  private static final int LAYERS = 4;
  private static final int WIDTH = 3;

  private final Random random;
  private final int values;
  private final StringBuilder text = new StringBuilder();
  private final List<String> bound = new ArrayList<>();
  private int layer;
  private int names;

  private ProgramGenerator(long seed) {
    random = new Random(seed);
    // The larger range gives tables of which the planner takes samples.
    values = seed % 3 == 0 ? 18 : 6;
  }

  static String generate(long seed) {
    ProgramGenerator generator = new ProgramGenerator(seed);
    for (int relation = 0; relation < LAYERS * WIDTH; relation++) {
      generator.define(relation);
    }
    return generator.text.toString();
  }

  private static int arity(int relation) {
    return relation % WIDTH + 1;
  }

  private void define(int relation) {
    layer = relation / WIDTH;
    List<String> columns = List.of("a: number", "b: number", "c: number");
    text.append(".decl ").append(apply(relation, columns.subList(0, arity(relation))));
    text.append(" .output r").append(relation).append('\n');
    int clauses = layer == 0 ? values * arity(relation) * arity(relation) * values / 12 : 3;
    for (int clause = 0; clause < clauses; clause++) {
      bound.clear();
      String body = layer == 0 ? "" : " :- " + body();
      List<String> head = new ArrayList<>();
      while (head.size() < arity(relation)) {
        head.add(random.nextInt(5) == 0 ? "(" + expression() + ") % " + values : value());
      }
      text.append(apply(relation, head)).append(body).append(".\n");
    }
  }

  private String body() {
    List<String> literals = new ArrayList<>();
    for (int atoms = 1 + random.nextInt(3); atoms > 0; atoms--) {
      literals.add(atom(random.nextInt((layer + random.nextInt(2)) * WIDTH), bound, true));
    }
    for (int extras = random.nextInt(3); extras > 0; extras--) {
      literals.add(
          switch (random.nextInt(5)) {
            case 0 -> "(" + test() + " ; " + test() + ")";
            case 1 -> equation(expression());
            case 2 -> equation(aggregate());
            default -> test();
          });
    }
    Collections.shuffle(literals, random);
    return String.join(", ", literals);
  }

  private String equation(String expression) {
    String variable = "v" + names++;
    bound.add("(" + variable + " % " + values + ")");
    return variable + " = " + expression;
  }

  private String aggregate() {
    List<String> visible =
        new ArrayList<>(bound.stream().filter(name -> !name.contains("%")).toList());
    String target = "v" + names++;
    int relation = random.nextInt(layer * WIDTH);
    List<String> arguments = new ArrayList<>(List.of(target));
    while (arguments.size() < arity(relation)) {
      arguments.add(argument(visible, true));
    }
    visible.add(target);
    Collections.shuffle(arguments, random);
    String second =
        random.nextBoolean() ? "" : ", " + atom(random.nextInt(layer * WIDTH), visible, true);
    String function = pick(List.of("count", "sum " + target, "min " + target, "max " + target));
    return function + " : { " + apply(relation, arguments) + second + " }";
  }

  private String test() {
    return switch (random.nextInt(4)) {
      case 0 -> "!" + atom(random.nextInt(layer * WIDTH), bound, false);
      case 1 -> "to_string(" + expression() + ") < cat(to_string(" + value() + "), \"1\")";
      default -> expression() + pick(List.of(" < ", " <= ", " != ", " = ", " >= ")) + value();
    };
  }

  private String atom(int relation, List<String> known, boolean binds) {
    List<String> arguments = new ArrayList<>();
    while (arguments.size() < arity(relation)) {
      arguments.add(argument(known, binds));
    }
    return apply(relation, arguments);
  }

  private String argument(List<String> known, boolean binds) {
    int choice = random.nextInt(10);
    if (binds && (choice < 4 || known.isEmpty())) {
      known.add("v" + names++);
      return known.getLast();
    }
    return choice == 9 ? constant() : choice == 8 ? "_" : pick(known);
  }

  private String expression() {
    return random.nextBoolean()
        ? value()
        : value() + pick(List.of(" + ", " - ", " * ", " band ", " bxor ")) + value();
  }

  private String value() {
    return bound.isEmpty() || random.nextInt(8) == 0 ? constant() : pick(bound);
  }

  private String constant() {
    return Integer.toString(random.nextInt(values));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String apply(int relation, List<String> arguments) {
    return "r" + relation + "(" + String.join(", ", arguments) + ")";
  }
}
