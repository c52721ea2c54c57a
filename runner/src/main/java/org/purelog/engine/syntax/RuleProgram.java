package org.purelog.engine.syntax;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.source.InputException;

/**
 * A parsed program.
 *
 * @param fault the first syntax error or refusal. Reading goes on at the next directive, so that
 *     the declarations of a program for Soufflé are known; its clauses are then incomplete.
 */
public record RuleProgram(
    List<Token> tokens,
    List<TypeDefinition> types,
    List<RelationDefinition> relations,
    List<Directive> directives,
    List<Clause> clauses,
    @Nullable InputException fault) {
  /** The tokens from one index up to, but without, another. */
  public record Span(int start, int end) {}

  /** A subtype of its one part, or a union of its parts. A record or a sum type has no parts. */
  public record TypeDefinition(Token name, boolean subtype, List<Token> parts) {}

  /** A column of a {@code .decl}. */
  public record Field(Token name, Token type) {}

  /** One of the relations of a {@code .decl}. */
  public record RelationDefinition(
      Token name, List<Field> fields, boolean inline, String comment, Span span) {}

  /** One of the relations of an {@code .input}, {@code .output} or {@code .printsize}. */
  public record Directive(String keyword, String relation, Token token, boolean plain, Span span) {}

  /**
   * A fact or a rule, with one head and no disjunction. Its span is that of the whole statement.
   */
  public record Clause(Literal.Atom head, List<Literal> body, Span span, @Nullable Plan plan) {}

  /** A hint to Soufflé: for versions of a recursive rule, the order of its atoms. */
  public record Plan(Map<String, List<String>> orders, Span span) {}
}
