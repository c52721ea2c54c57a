package org.purelog.engine.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.engine.syntax.RuleProgram.Clause;
import org.purelog.engine.syntax.RuleProgram.Directive;
import org.purelog.engine.syntax.RuleProgram.Field;
import org.purelog.engine.syntax.RuleProgram.Plan;
import org.purelog.engine.syntax.RuleProgram.RelationDefinition;
import org.purelog.engine.syntax.RuleProgram.Span;
import org.purelog.engine.syntax.RuleProgram.TypeDefinition;
import org.purelog.engine.syntax.Token.Kind;
import org.purelog.source.InputException;

/** Parses the statements of a program. */
public final class Parser {
  private final TokenCursor cursor;
  private final BodyParser bodies;
  private final List<TypeDefinition> types = new ArrayList<>();
  private final List<RelationDefinition> relations = new ArrayList<>();
  private final List<Directive> directives = new ArrayList<>();
  private final List<Clause> clauses = new ArrayList<>();
  private @Nullable InputException fault;

  private Parser(List<Token> tokens) {
    cursor = new TokenCursor(tokens);
    bodies = new BodyParser(cursor);
  }

  public static RuleProgram parse(List<Token> tokens) {
    Parser parser = new Parser(tokens);
    parser.statements();
    return new RuleProgram(
        tokens, parser.types, parser.relations, parser.directives, parser.clauses, parser.fault);
  }

  /** Parses a rule's body alone, with or without its full stop, into its alternatives. */
  public static List<List<Literal>> parseBody(List<Token> tokens) {
    Parser parser = new Parser(tokens);
    List<List<Literal>> alternatives = parser.bodies.body();
    parser.cursor.accept(".");
    parser.cursor.expect(Kind.END, "',' or the end of the query");
    return alternatives;
  }

  private void statements() {
    while (cursor.peek().kind() != Kind.END) {
      int start = cursor.index();
      cursor.beginStatement();
      try {
        statement();
      } catch (InputException failure) {
        note(failure);
        cursor.moveTo(start + 1);
        skipToDirective();
      }
    }
  }

  private void note(InputException failure) {
    if (fault == null) {
      fault = failure;
    }
  }

  /** The directives in the braces of a component are not those of the program. */
  private void skipToDirective() {
    int open = 0;
    while (cursor.peek().kind() != Kind.END
        && (open > 0 || cursor.peek().kind() != Kind.DIRECTIVE)) {
      Token token = cursor.next();
      open += token.is("{") ? 1 : token.is("}") ? -1 : 0;
    }
  }

  private void statement() {
    Token token = cursor.peek();
    if (token.is(".") && cursor.peek(1).kind() == Kind.NAME) {
      throw cursor.error("unknown directive ." + cursor.peek(1).text());
    } else if (token.kind() != Kind.DIRECTIVE) {
      clause();
      return;
    }
    switch (token.text()) {
      case ".decl" -> declaration();
      case ".type" -> type();
      case ".input", ".output", ".printsize" -> directive();
      case "#" -> throw Refusal.ofPreprocessor(token);
      case ".plan" -> throw cursor.error(".plan must follow a rule");
      case ".comp", ".init", ".override" ->
          throw cursor.refusal("components (" + token.text() + ")");
      case ".functor" -> throw cursor.refusal("user-defined functors (.functor)");
      default -> throw cursor.refusal(token.text());
    }
  }

  private void type() {
    cursor.next();
    Token name = cursor.expect(Kind.NAME, "the name of a type");
    boolean subtype = cursor.accept("<:");
    if (!subtype && !cursor.accept("=")) {
      throw opaqueType(name, "a .type without a definition");
    } else if (cursor.peek().is("[")) {
      throw opaqueType(name, "records");
    } else if (cursor.peek(1).is("{")) {
      throw opaqueType(name, "algebraic data types");
    }
    List<Token> parts = new ArrayList<>();
    do {
      parts.add(cursor.simpleName("the name of a type"));
    } while (!subtype && cursor.accept("|"));
    types.add(new TypeDefinition(name, subtype, parts));
  }

  private InputException opaqueType(Token name, String feature) {
    types.add(new TypeDefinition(name, false, List.of()));
    return Refusal.of(name.position(), feature);
  }

  private void declaration() {
    String comment = cursor.next().comment();
    List<Token> names = new ArrayList<>();
    do {
      names.add(cursor.expect(Kind.NAME, "the name of a relation"));
    } while (cursor.accept(","));
    if (cursor.peek().is("=")) {
      throw cursor.refusal("debug_delta");
    }
    List<Field> fields = fields();
    boolean inline = cursor.accept("inline");
    for (Token name : names) {
      relations.add(new RelationDefinition(name, fields, inline, comment, cursor.statement()));
    }
    Token next = cursor.peek();
    if (next.kind() == Kind.MARK
        && Character.isLetter(next.text().charAt(0))
        && (!cursor.peek(1).is("(") || next.is("choice-domain"))) {
      throw cursor.refusal("the qualifier " + next.text());
    }
  }

  private List<Field> fields() {
    List<Field> fields = new ArrayList<>();
    cursor.expect("(");
    if (!cursor.accept(")")) {
      do {
        Token name = cursor.expect(Kind.NAME, "the name of a column");
        cursor.expect(":");
        fields.add(new Field(name, cursor.simpleName("the name of a type")));
        if (cursor.peek().is("<")) {
          throw cursor.refusal("lattices");
        }
      } while (cursor.accept(","));
      cursor.expect(")");
    }
    return fields;
  }

  private void directive() {
    String keyword = cursor.next().text();
    List<Token> tokens = new ArrayList<>();
    List<String> names = new ArrayList<>();
    do {
      tokens.add(cursor.peek());
      names.add(qualifiedName());
    } while (cursor.accept(","));
    boolean plain = !cursor.accept("(") || cursor.accept(")");
    for (int index = 0; index < names.size(); index++) {
      directives.add(
          new Directive(keyword, names.get(index), tokens.get(index), plain, cursor.statement()));
    }
    if (!plain) {
      throw cursor.refusal("parameters of " + keyword);
    }
  }

  private String qualifiedName() {
    Token first = cursor.expect(Kind.NAME, "the name of a relation");
    StringBuilder name = new StringBuilder(first.text());
    while (cursor.peek().line() == first.line() && cursor.accept(".")) {
      name.append('.').append(cursor.expect(Kind.NAME, "the name of a relation").text());
      note(Refusal.of(first.position(), "qualified names"));
    }
    return name.toString();
  }

  private void clause() {
    List<Literal.Atom> heads = new ArrayList<>();
    do {
      heads.add(bodies.atom());
    } while (cursor.accept(","));
    List<List<Literal>> alternatives = List.of(List.of());
    Plan plan = null;
    if (cursor.peek().is("<=")) {
      throw cursor.refusal("subsumption");
    } else if (heads.size() > 1 || !cursor.accept(".")) {
      if (!cursor.accept(":-")) {
        throw cursor.expected(heads.size() > 1 ? "':-'" : "':-' or '.'");
      }
      alternatives = bodies.body();
      if (!cursor.accept(".")) {
        throw cursor.expected("',' or '.'");
      }
      plan = cursor.peek().is(".plan") ? plan() : null;
    }
    Span span = cursor.statement();
    for (Literal.Atom head : heads) {
      for (List<Literal> body : alternatives) {
        clauses.add(new Clause(head, body, span, plan));
      }
    }
  }

  private Plan plan() {
    final int start = cursor.index();
    cursor.next();
    Map<String, List<String>> orders = new HashMap<>();
    do {
      List<String> order = new ArrayList<>();
      orders.put(cursor.expect(Kind.NUMBER, "the number of a version").text(), order);
      cursor.expect(":");
      cursor.expect("(");
      if (!cursor.accept(")")) {
        do {
          order.add(cursor.expect(Kind.NUMBER, "the number of an atom").text());
        } while (cursor.accept(","));
        cursor.expect(")");
      }
    } while (cursor.accept(","));
    return new Plan(orders, new Span(start, cursor.index()));
  }
}
