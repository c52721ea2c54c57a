package org.purelog.models;

import java.util.ArrayList;
import java.util.List;
import org.purelog.js0.Constant;
import org.purelog.models.Description.Callback;
import org.purelog.models.Description.Timing;

/** Collects the clauses of a row that describe a function by its effects. */
final class Effects {
  private static final String INPUT = "'this', 'arguments' or a number";
  private static final ValueType PRIMITIVE =
      new ValueType.Primitive("undefined|null|boolean|number|string");

  private final List<Integer> reads = new ArrayList<>();
  private final List<Integer> writes = new ArrayList<>();
  private final List<Integer> keeps = new ArrayList<>();
  private final List<Callback> callbacks = new ArrayList<>();
  private final List<String> uses = new ArrayList<>();
  private final List<ValueType> results = new ArrayList<>();
  private boolean pure;
  private boolean environment;
  private boolean output;
  private boolean reacts;
  private boolean keepsResults;
  private boolean stated;
  private boolean fitLeaf = true;

  /** Reads the clause that starts with a word, or gives false if the word starts none. */
  boolean parse(String word, Row row, References references) {
    switch (word) {
      case "pure" -> pure = true;
      case "environment" -> environment = true;
      case "output" -> output = true;
      default -> {
        if (!parseBeyondLeaf(word, row, references)) {
          return false;
        }
        fitLeaf = false;
      }
    }
    stated = true;
    return true;
  }

  private boolean parseBeyondLeaf(String word, Row row, References references) {
    switch (word) {
      case "reacts" -> reacts = true;
      case "reads" -> reads.add(ValueTypes.input(row.word(INPUT), row));
      case "writes" -> writes.add(ValueTypes.input(row.word(INPUT), row));
      case "keeps" -> {
        if (row.accept("results")) {
          keepsResults = true;
        } else {
          keeps.add(ValueTypes.input(row.word(INPUT), row));
        }
      }
      case "calls" -> callbacks.add(callback(Timing.CALLS, row, references));
      case "defers" -> callbacks.add(callback(Timing.DEFERS, row, references));
      case "listens" -> callbacks.add(callback(Timing.LISTENS, row, references));
      case "uses" -> {
        uses.add(row.word("the name of an object"));
        references.object(new Constant.Builtin(uses.getLast()), row);
      }
      case "returns" -> results.addAll(ValueTypes.read(row, references));
      default -> {
        return false;
      }
    }
    return true;
  }

  private static Callback callback(Timing timing, Row row, References references) {
    int input = ValueTypes.input(row.word("the number of an argument"), row);
    boolean typed = row.accept("(");
    List<List<ValueType>> arguments = new ArrayList<>();
    while (typed && row.hasItem(arguments.isEmpty())) {
      arguments.add(ValueTypes.read(row, references));
    }
    return new Callback(input, timing, typed, List.copyOf(arguments));
  }

  boolean stated() {
    return stated;
  }

  /** Whether a leaf can have these effects. */
  boolean fitLeaf() {
    return fitLeaf && !(environment && output);
  }

  Behaviour.Effect ofLeaf() {
    if (output) {
      return Behaviour.Effect.OUTPUT;
    }
    return environment ? Behaviour.Effect.ENVIRONMENT : Behaviour.Effect.NONE;
  }

  /**
   * What the clauses mean. A host looks into its arguments for options, and to word its errors, so
   * only a row that says {@code pure} promises that it does not.
   */
  Description description() {
    List<Integer> read = new ArrayList<>(reads);
    if (!pure) {
      read.removeIf(input -> input != Description.THIS);
      read.add(Description.ARGUMENTS);
    }
    ValueType fallback = output ? new ValueType.Primitive("undefined") : PRIMITIVE;
    return new Description(
        environment,
        output,
        reacts,
        List.copyOf(read),
        List.copyOf(writes),
        List.copyOf(keeps),
        keepsResults,
        List.copyOf(callbacks),
        List.copyOf(uses),
        results.isEmpty() ? List.of(fallback) : List.copyOf(results));
  }
}
