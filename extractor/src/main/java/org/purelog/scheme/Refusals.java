package org.purelog.scheme;

/** The forms and procedures that cannot pass for unknown code, because they are no plain calls. */
final class Refusals {
  private Refusals() {}

  /** Throws if a name, which the program has not bound, is one of them. */
  static void check(Datum.Symbol symbol) {
    String reason =
        switch (symbol.name()) {
          case "define-syntax",
              "let-syntax",
              "letrec-syntax",
              "syntax-rules",
              "syntax-case",
              "syntax-error",
              "define-syntax-rule",
              "define-macro",
              "defmacro" ->
              "Purelog does not expand macros";
          case "call/cc",
              "call-with-current-continuation",
              "call/ec",
              "call-with-escape-continuation",
              "let/cc",
              "dynamic-wind",
              "shift",
              "reset" ->
              "Purelog does not model continuations";
          case "guard", "with-exception-handler", "raise-continuable" ->
              "Purelog does not model handlers, so an error ends the program";
          case "parameterize", "make-parameter", "fluid-let" ->
              "Purelog does not model dynamic binding";
          case "delay", "delay-force", "make-promise", "force", "cons-stream" ->
              "Purelog does not model promises";
          case "eval", "interaction-environment", "scheme-report-environment" ->
              "Purelog does not run data as code";
          case "load",
              "include",
              "include-ci",
              "define-library",
              "library",
              "module",
              "require",
              "use-modules",
              "define-module",
              "cond-expand" ->
              "name the files of a plain program, in the order in which they load";
          case "case-lambda",
              "define-values",
              "named-lambda",
              "receive",
              "match",
              "and-let*",
              "define-structure",
              "define-struct",
              "while",
              "cut" ->
              "write it with `define`, `lambda`, `let` or `let-values`";
          default -> "";
        };
    if (!reason.isEmpty()) {
      throw symbol.fault("`" + symbol.name() + "` is not supported: " + reason);
    }
  }
}
