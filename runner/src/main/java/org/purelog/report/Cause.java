package org.purelog.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.purelog.source.Position;

/**
 * What several functions may have as their reason: one line of the program, one module that is
 * unknown code, or one kind of thing that a client passes.
 *
 * @param subject what the line does, or the module's name; empty for what a client passes
 * @param position the line, if it is one
 */
public record Cause(Kind kind, String subject, Position position) {
  private static final int MOST_LISTED = 5;

  /** Causes of one kind have one remedy. */
  enum Kind {
    WRITE,
    READ,
    OUTPUT,
    ENVIRONMENT,
    MATCHED_BY_NAME,
    UNKNOWN_MODULE,
    UNKNOWN_CODE,
    CLIENT_METHOD,
    CLIENT_CALLBACK,
    CLIENT_DATA
  }

  /** A cause, and the functions whose reason it is. */
  record Cost(Cause cause, List<Verdict> functions) {}

  /** The few causes that most functions share, the costliest first. */
  static List<Cost> costliest(List<Verdict> verdicts) {
    Map<Cause, List<Verdict>> sharers = new LinkedHashMap<>();
    for (Verdict verdict : verdicts) {
      Cause cause = verdict.why().cause();
      if (cause != null) {
        sharers.computeIfAbsent(cause, absent -> new ArrayList<>()).add(verdict);
      }
    }
    List<Cost> costs = new ArrayList<>();
    for (Map.Entry<Cause, List<Verdict>> shared : sharers.entrySet()) {
      if (shared.getValue().size() > 1) {
        costs.add(new Cost(shared.getKey(), shared.getValue()));
      }
    }
    costs.sort((first, second) -> second.functions().size() - first.functions().size());
    return costs.subList(0, Math.min(MOST_LISTED, costs.size()));
  }

  /** The cause as a sentence. */
  String description() {
    return switch (kind) {
      case UNKNOWN_MODULE -> "The module " + subject + " is unknown code.";
      case CLIENT_METHOD ->
          "A method or conversion of a client's value runs, which may do anything.";
      case CLIENT_CALLBACK -> "A client's callback is called.";
      case CLIENT_DATA -> "Arguments are read, which a client may change between calls.";
      default -> position.file() + ":" + position.line() + " " + subject + ".";
    };
  }

  /** What a user can do about it. */
  String advice() {
    return switch (kind) {
      case WRITE ->
          "Work on a copy. If no caller can notice the write, as with a cache, a `purelog-ignore`"
              + " comment there lets `check` pass.";
      case READ -> "Pass the value as an argument, or keep it from changing.";
      case OUTPUT -> "Leave the output to the callers, or take what does it as a callback.";
      case ENVIRONMENT -> "Read it once in a caller, and pass the value as an argument.";
      case MATCHED_BY_NAME ->
          "Only a method's name leads there. Declare the type of the object that it is called on.";
      case UNKNOWN_MODULE ->
          "Install it, read it with `--dependencies follow`, or describe it with `--models`.";
      case UNKNOWN_CODE ->
          "`explain` shows where the value comes from. Install that package, or describe it with"
              + " `--models`.";
      case CLIENT_METHOD ->
          "Declare the parameter's type in TypeScript or JSDoc. A string or an array then has only"
              + " its built-in methods.";
      case CLIENT_CALLBACK -> "Go by the class that holds if callbacks are pure.";
      case CLIENT_DATA ->
          "These functions change nothing. Those whose parameters are declared primitive"
              + " may be pure.";
    };
  }
}
