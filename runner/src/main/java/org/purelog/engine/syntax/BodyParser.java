package org.purelog.engine.syntax;

import java.util.ArrayList;
import java.util.List;
import org.purelog.engine.syntax.Token.Kind;
import org.purelog.source.InputException;

/** Parses bodies and terms. A body comes out as alternatives, each of them a conjunction. */
final class BodyParser {
  private static final int ALTERNATIVE_LIMIT = 4096;

  private final TokenCursor cursor;

  BodyParser(TokenCursor cursor) {
    this.cursor = cursor;
  }

  List<List<Literal>> body() {
    return disjunction(false);
  }

  /** Under a negation the connectives swap, which moves the negation down to the literals. */
  private List<List<Literal>> disjunction(boolean negated) {
    List<List<Literal>> result = conjunction(negated);
    while (cursor.accept(";")) {
      result = combine(result, conjunction(negated), negated);
    }
    return result;
  }

  private List<List<Literal>> conjunction(boolean negated) {
    List<List<Literal>> result = member(negated);
    while (cursor.accept(",")) {
      result = combine(result, member(negated), !negated);
    }
    return result;
  }

  private List<List<Literal>> combine(
      List<List<Literal>> left, List<List<Literal>> right, boolean both) {
    if ((both ? left.size() * right.size() : left.size() + right.size()) > ALTERNATIVE_LIMIT) {
      throw cursor.error(
          "this rule has more alternatives than the limit of " + ALTERNATIVE_LIMIT + "; split it");
    }
    List<List<Literal>> result = new ArrayList<>();
    if (!both) {
      result.addAll(left);
      result.addAll(right);
      return result;
    }
    for (List<Literal> first : left) {
      for (List<Literal> second : right) {
        List<Literal> joined = right.size() == 1 ? first : new ArrayList<>(first);
        joined.addAll(second);
        result.add(joined);
      }
    }
    return result;
  }

  private List<List<Literal>> member(boolean negated) {
    cursor.enter();
    List<List<Literal>> result;
    if (cursor.accept("!")) {
      result = member(!negated);
    } else if (cursor.peek().is("(") && !isOperator(cursor.afterParentheses(0))) {
      cursor.next();
      result = disjunction(negated);
      cursor.expect(")");
    } else {
      Literal literal = literal();
      List<Literal> single = new ArrayList<>();
      single.add(negated ? literal.opposite() : literal);
      result = List.of(single);
    }
    cursor.leave();
    return result;
  }

  private static boolean isOperator(Token token) {
    return Functor.infix(token) != null || ComparisonOperator.infix(token) != null;
  }

  /** A relation or a variable may be named "not", but no name follows one, nor does an atom. */
  private boolean isNegationInWords() {
    boolean atomInParentheses =
        cursor.peek(1).is("(") && cursor.peek(2).kind() == Kind.NAME && cursor.peek(3).is("(");
    return cursor.peek().kind() == Kind.NAME
        && cursor.peek().text().equalsIgnoreCase("not")
        && (cursor.peek(1).kind() == Kind.NAME || atomInParentheses);
  }

  private Literal literal() {
    Token first = cursor.peek();
    if (isNegationInWords()) {
      throw cursor.error("there is no 'not'; write ! before what must not hold");
    } else if (first.kind() == Kind.NAME && (cursor.peek(1).is("(") || cursor.peek(1).is("."))) {
      return atom();
    } else if (cursor.accept("true") || cursor.accept("false")) {
      Term zero = new Term.Constant(first, "0");
      ComparisonOperator comparison =
          first.is("true") ? ComparisonOperator.EQUAL : ComparisonOperator.NOT_EQUAL;
      return new Literal.Constraint(first, comparison, zero, zero);
    } else if (cursor.accept("match") || cursor.accept("contains")) {
      List<Term> arguments = arguments();
      if (arguments.size() != 2) {
        throw new InputException(first.position(), first.text() + " takes 2 arguments");
      }
      ComparisonOperator comparison =
          first.is("match") ? ComparisonOperator.MATCH : ComparisonOperator.CONTAINS;
      return new Literal.Constraint(first, comparison, arguments.get(0), arguments.get(1));
    }
    Term left = term(1);
    ComparisonOperator comparison = ComparisonOperator.infix(cursor.peek());
    if (comparison == null) {
      throw cursor.expected(left instanceof Term.Variable ? "'(' or a comparison" : "a comparison");
    }
    return new Literal.Constraint(cursor.next(), comparison, left, term(1));
  }

  Literal.Atom atom() {
    return new Literal.Atom(cursor.simpleName("the name of a relation"), arguments(), false);
  }

  private List<Term> arguments() {
    cursor.expect("(");
    List<Term> arguments = new ArrayList<>();
    if (!cursor.accept(")")) {
      do {
        arguments.add(term(1));
      } while (cursor.accept(","));
      if (!cursor.accept(")")) {
        throw cursor.expected("',' or ')'");
      }
    }
    return arguments;
  }

  private Term term(int weakest) {
    cursor.enter();
    Term left = operand();
    Functor functor = Functor.infix(cursor.peek());
    while (functor != null && functor.precedence() >= weakest) {
      Token operator = cursor.next();
      Term right = term(functor.precedence() + (functor == Functor.POWER ? 0 : 1));
      left = new Term.Call(operator, functor, List.of(left, right), null);
      functor = Functor.infix(cursor.peek());
    }
    cursor.leave();
    return left;
  }

  private Term operand() {
    Token token = cursor.peek();
    if (token.kind() == Kind.NAME) {
      if (cursor.peek(1).is("(")) {
        throw cursor.error(token.text() + " is no function, and a relation has no value");
      }
      return new Term.Variable(cursor.next());
    } else if (token.kind() == Kind.STRING) {
      return new Term.Constant(cursor.next(), token.text());
    } else if (token.kind() == Kind.NUMBER) {
      if (token.text().indexOf('.') != token.text().lastIndexOf('.')) {
        throw cursor.refusal("IP addresses as numbers");
      }
      return new Term.Constant(cursor.next(), token.text());
    } else if (cursor.accept("_")) {
      return new Term.Wildcard(token);
    } else if (cursor.accept("(")) {
      Term inner = term(1);
      cursor.expect(")");
      return inner;
    }
    Functor functor = Functor.prefix(token);
    Aggregator aggregator = Aggregator.of(token);
    if (functor != null && (aggregator == null || isCall())) {
      return call(functor);
    } else if (aggregator != null) {
      return aggregate(aggregator);
    }
    throw notAnOperand(token);
  }

  private boolean isCall() {
    Token after = cursor.afterParentheses(1);
    if (!cursor.peek(1).is("(") || after.is(":")) {
      return false;
    }
    int open = 1;
    for (int ahead = 2; open > 0 && cursor.peek(ahead) != after; ahead++) {
      Token token = cursor.peek(ahead);
      if (open == 1 && token.is(",")) {
        return true;
      }
      open += token.is("(") ? 1 : token.is(")") ? -1 : 0;
    }
    return false;
  }

  private InputException notAnOperand(Token token) {
    return switch (token.text()) {
      case "[", "nil" -> cursor.refusal("records");
      case "$" ->
          cursor.refusal(
              cursor.peek(1).kind() == Kind.NAME ? "algebraic data types" : "the counter $");
      case "@" -> cursor.refusal("user-defined functors");
      case "autoinc", "recursive_iteration_cnt", "__FILE__", "__INCL__", "__LINE__" ->
          cursor.refusal(token.text());
      default -> cursor.expected("a variable or a value");
    };
  }

  private Term call(Functor functor) {
    if (functor == Functor.NEGATE || functor == Functor.BIT_NOT || functor == Functor.LOGICAL_NOT) {
      return unary(cursor.next(), functor);
    }
    Token token = keywordBefore(cursor.peek(1).is("("));
    if (functor == Functor.CAST) {
      cursor.expect("(");
      Term value = term(1);
      cursor.expect(",");
      Token type = cursor.simpleName("the name of a type");
      cursor.expect(")");
      return new Term.Call(token, functor, List.of(value), type);
    }
    List<Term> arguments = arguments();
    if (!functor.takes(arguments.size())) {
      throw new InputException(
          token.position(), token.text() + " does not take " + arguments.size() + " arguments");
    }
    return new Term.Call(token, functor, arguments, null);
  }

  private Term unary(Token token, Functor functor) {
    Term operand = term(Functor.POWER.precedence());
    if (functor == Functor.NEGATE
        && operand instanceof Term.Constant constant
        && constant.token().kind() == Kind.NUMBER
        && !constant.text().startsWith("-")) {
      return new Term.Constant(constant.token(), "-".concat(constant.text()));
    }
    return new Term.Call(token, functor, List.of(operand), null);
  }

  private Token keywordBefore(boolean fits) {
    if (!fits) {
      throw cursor.error(cursor.peek().text() + " is a reserved word and cannot be a variable");
    }
    return cursor.next();
  }

  private Term aggregate(Aggregator aggregator) {
    Token after = cursor.peek(1);
    Token token =
        keywordBefore(!after.is(",") && !after.is(")") && ComparisonOperator.infix(after) == null);
    Term target = aggregator == Aggregator.COUNT ? null : term(1);
    cursor.expect(":");
    if (!cursor.accept("{")) {
      return new Term.Aggregate(token, aggregator, target, List.of(atom()));
    }
    List<List<Literal>> alternatives = body();
    cursor.expect("}");
    if (alternatives.size() > 1) {
      throw new InputException(
          token.position(),
          "an aggregate cannot hold a disjunction; give it a relation of its own");
    }
    return new Term.Aggregate(token, aggregator, target, alternatives.get(0));
  }
}
