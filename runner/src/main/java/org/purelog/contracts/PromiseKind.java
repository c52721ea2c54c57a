package org.purelog.contracts;

import org.purelog.report.SarifLog;
import org.purelog.source.InputException;

/** The kinds of promise, which are also the rules of a SARIF log. */
public enum PromiseKind {
  NO_SIDE_EFFECTS(
      "@nosideeffects",
      "nosideeffects",
      "A @nosideeffects function writes nothing that existed before the call, and does no output."),
  PURE(
      "@pure",
      "pure",
      "A @pure function has no side effects, and depends on no changing state but its arguments"
          + " and receiver."),
  FRESH("@fresh", "fresh", "A @fresh function has no side effects, and returns a new object."),
  LOCAL(
      "@local",
      "local",
      "A function with @local changes only the named objects and those in their @local fields."),
  LOCAL_FIELD("@local field", "local-field", "A @local field is only ever given a new object."),
  PURE_MARK(
      "#__PURE__",
      "pure-mark",
      "Bundlers drop a call marked #__PURE__ if its result is unused, so it must have no side"
          + " effects."),
  NO_SIDE_EFFECTS_MARK(
      "#__NO_SIDE_EFFECTS__",
      "no-side-effects-mark",
      "Bundlers drop unused calls of a function marked #__NO_SIDE_EFFECTS__, so it must have no"
          + " side effects."),
  SIDE_EFFECTS(
      "sideEffects",
      "side-effects-field",
      "Bundlers drop an unused module under \"sideEffects\": false, so loading it must change"
          + " nothing outside it."),
  /** The promise of a comment that has no meaning. */
  NONE("annotation", "annotation", "A misspelt or misplaced annotation is not checked.");

  /** What the rules call it. */
  final String written;

  final SarifLog.Rule rule;

  PromiseKind(String written, String id, String meaning) {
    boolean comment = written.equals("annotation");
    this.written = written;
    this.rule =
        new SarifLog.Rule(
            id,
            comment ? "warning" : "error",
            comment ? "Annotation without meaning" : "Broken promise: " + written,
            meaning);
  }

  static PromiseKind named(String written) {
    for (PromiseKind promise : values()) {
      if (promise.written.equals(written)) {
        return promise;
      }
    }
    throw new InputException("the rules report on " + written + ", which is no promise");
  }

  /** The promise as a sentence about the function, or the manifest, that makes it. */
  String statement(String name) {
    return switch (this) {
      case PURE_MARK -> "the call is marked #__PURE__";
      case SIDE_EFFECTS -> "the module is declared free of side effects in " + name;
      case LOCAL_FIELD -> name + " must keep localities fresh";
      case NO_SIDE_EFFECTS_MARK -> name + " is marked " + written;
      default -> name + " is " + written;
    };
  }
}
