package org.purelog.frontend.typescript;

import com.google.javascript.jscomp.jarjar.com.google.common.collect.ImmutableList;
import com.google.javascript.jscomp.parsing.parser.IdentifierToken;
import com.google.javascript.jscomp.parsing.parser.LiteralToken;
import com.google.javascript.jscomp.parsing.parser.Token;
import com.google.javascript.jscomp.parsing.parser.TokenType;
import com.google.javascript.jscomp.parsing.parser.trees.ArgumentListTree;
import com.google.javascript.jscomp.parsing.parser.trees.ArrayLiteralExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.BinaryOperatorTree;
import com.google.javascript.jscomp.parsing.parser.trees.BlockTree;
import com.google.javascript.jscomp.parsing.parser.trees.CallExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ConditionalExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ExpressionStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.FormalParameterListTree;
import com.google.javascript.jscomp.parsing.parser.trees.FunctionDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.IdentifierExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.LiteralExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.MemberExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.MemberLookupExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.NullTree;
import com.google.javascript.jscomp.parsing.parser.trees.ObjectLiteralExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.PropertyNameAssignmentTree;
import com.google.javascript.jscomp.parsing.parser.trees.ReturnStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.ThisExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.UnaryExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.VariableDeclarationListTree;
import com.google.javascript.jscomp.parsing.parser.trees.VariableDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.VariableStatementTree;
import com.google.javascript.jscomp.parsing.parser.util.SourcePosition;
import com.google.javascript.jscomp.parsing.parser.util.SourceRange;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes Closure's trees, all with one range.
 *
 * @param generated collects the functions that are made here, and that the source does not have
 */
record Build(SourceRange range, Set<ParseTree> generated) {
  private static final Map<String, TokenType> OPERATORS = new HashMap<>();

  static {
    for (TokenType type : TokenType.values()) {
      // A keyword has no spelling of its own there.
      OPERATORS.put(type.value != null ? type.value : type.name().toLowerCase(Locale.ROOT), type);
    }
  }

  Token operator(String spelling) {
    return new Token(Objects.requireNonNull(OPERATORS.get(spelling), spelling), range);
  }

  IdentifierToken token(String name) {
    return new IdentifierToken(range, name);
  }

  LiteralToken quoted(String value) {
    String escaped = value.replace("\\", "\\\\");
    return new LiteralToken(TokenType.STRING, '"' + escaped + '"', range);
  }

  ParseTree name(String name) {
    return new IdentifierExpressionTree(range, token(name));
  }

  ParseTree string(String value) {
    return new LiteralExpressionTree(range, quoted(value));
  }

  /** A literal as it is written in the source. */
  ParseTree literal(TokenType type, String text) {
    return new LiteralExpressionTree(range, new LiteralToken(type, text, range));
  }

  ParseTree number(double value) {
    return literal(TokenType.NUMBER, Double.toString(value));
  }

  ParseTree bool(boolean value) {
    return new LiteralExpressionTree(range, operator(String.valueOf(value)));
  }

  ParseTree nullValue() {
    return new LiteralExpressionTree(range, operator("null"));
  }

  ParseTree undefined() {
    return unary("void", number(0));
  }

  ParseTree self() {
    return new ThisExpressionTree(range);
  }

  /** What stands for a hole, and for a part of a loop's head that is left out. */
  ParseTree absent() {
    return new NullTree(range);
  }

  ParseTree unary(String operator, ParseTree operand) {
    return new UnaryExpressionTree(range, operator(operator), operand);
  }

  ParseTree binary(ParseTree left, String operator, ParseTree right) {
    return new BinaryOperatorTree(range, left, operator(operator), right);
  }

  ParseTree choice(ParseTree condition, ParseTree whenTrue, ParseTree whenFalse) {
    return new ConditionalExpressionTree(range, condition, whenTrue, whenFalse);
  }

  ParseTree member(ParseTree object, String name) {
    return new MemberExpressionTree(range, object, token(name));
  }

  ParseTree element(ParseTree object, ParseTree key) {
    return new MemberLookupExpressionTree(range, object, key);
  }

  ParseTree array(List<ParseTree> elements) {
    return new ArrayLiteralExpressionTree(range, ImmutableList.copyOf(elements), false);
  }

  ParseTree object(List<ParseTree> members) {
    return new ObjectLiteralExpressionTree(range, ImmutableList.copyOf(members), false);
  }

  /** An entry of an object literal or pattern, with any string as its key. */
  ParseTree property(String key, ParseTree value) {
    return new PropertyNameAssignmentTree(range, quoted(key), value);
  }

  ArgumentListTree arguments(List<ParseTree> values) {
    return new ArgumentListTree(range, ImmutableList.copyOf(values), false, commas(values));
  }

  ParseTree call(ParseTree callee, ParseTree... values) {
    return new CallExpressionTree(range, callee, arguments(List.of(values)));
  }

  /** A call of a function of the models, or of an intrinsic. */
  ParseTree helper(String name, ParseTree... values) {
    return call(name(Converted.HELPER + name), values);
  }

  ParseTree run(ParseTree expression) {
    return new ExpressionStatementTree(range, expression);
  }

  /** The statement that assigns a value. */
  ParseTree assign(ParseTree target, ParseTree value) {
    return run(binary(target, "=", value));
  }

  ParseTree returning(ParseTree value) {
    return new ReturnStatementTree(range, value);
  }

  BlockTree block(List<ParseTree> statements) {
    return new BlockTree(range, ImmutableList.copyOf(statements));
  }

  ParseTree declare(TokenType kind, String name, @Nullable ParseTree value) {
    VariableDeclarationTree declaration = new VariableDeclarationTree(range, name(name), value);
    return new VariableStatementTree(
        range, new VariableDeclarationListTree(range, kind, ImmutableList.of(declaration)));
  }

  FormalParameterListTree parameters(List<ParseTree> patterns) {
    return new FormalParameterListTree(
        range, ImmutableList.copyOf(patterns), false, commas(patterns));
  }

  /** Closure wants a position between each two items, of which nothing here makes use. */
  private ImmutableList<SourcePosition> commas(List<ParseTree> items) {
    return ImmutableList.copyOf(Collections.nCopies(Math.max(0, items.size() - 1), range.start));
  }

  /** A generated arrow. */
  ParseTree arrow(List<String> names, ParseTree body) {
    List<ParseTree> patterns = new ArrayList<>();
    for (String name : names) {
      patterns.add(name(name));
    }
    return unlisted(
        FunctionDeclarationTree.builder(FunctionDeclarationTree.Kind.ARROW)
            .setFormalParameterList(parameters(patterns))
            .setFunctionBody(body)
            .build(range));
  }

  /** Notes that a function is generated. */
  ParseTree unlisted(ParseTree function) {
    generated.add(function);
    return function;
  }
}
