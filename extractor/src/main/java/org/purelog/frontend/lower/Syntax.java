package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.IdentifierToken;
import com.google.javascript.jscomp.parsing.parser.Token;
import com.google.javascript.jscomp.parsing.parser.TokenType;
import com.google.javascript.jscomp.parsing.parser.trees.ArrayPatternTree;
import com.google.javascript.jscomp.parsing.parser.trees.CaseClauseTree;
import com.google.javascript.jscomp.parsing.parser.trees.ClassDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.EmptyStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.ExportDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.ExpressionStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.FunctionDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.IdentifierExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.LiteralExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.NullTree;
import com.google.javascript.jscomp.parsing.parser.trees.ObjectPatternTree;
import com.google.javascript.jscomp.parsing.parser.trees.OptChainCallExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.OptionalMemberExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.OptionalMemberLookupExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.parse.Literals;
import org.purelog.frontend.parse.ParsedFile;
import org.purelog.frontend.typescript.Converted;
import org.purelog.primitive.NumberText;
import org.purelog.source.InputException;

/** Questions about trees that both the resolver and the lowering ask. */
final class Syntax {
  private Syntax() {}

  static InputException error(ParsedFile file, ParseTree tree, String message) {
    return error(file, start(tree), message);
  }

  static InputException error(ParsedFile file, int offset, String message) {
    return new InputException(file.position(offset), "syntax error: " + message);
  }

  static InputException unsupported(ParsedFile file, ParseTree tree) {
    String what = tree.type.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    return error(file, tree, "unexpected " + what);
  }

  static int start(ParseTree tree) {
    return tree.location.start.offset;
  }

  static int end(ParseTree tree) {
    return tree.location.end.offset;
  }

  static String name(IdentifierExpressionTree identifier) {
    return Literals.name(identifier.identifierToken);
  }

  /** Whether a tree is the bare identifier of this name. */
  static boolean isName(ParseTree tree, String name) {
    return tree instanceof IdentifierExpressionTree identifier && name(identifier).equals(name);
  }

  /** Whether a callee is one that only generated code can name. */
  static boolean isHelper(ParseTree tree) {
    return tree instanceof IdentifierExpressionTree name && name(name).startsWith(Converted.HELPER);
  }

  /** The name that a function declaration binds. */
  static String declaredName(FunctionDeclarationTree function) {
    return function.name == null ? Unit.DEFAULT_EXPORT : Literals.name(function.name);
  }

  /** The name that a class declaration binds. */
  static String declaredName(ClassDeclarationTree type) {
    return type.name == null ? Unit.DEFAULT_EXPORT : Literals.name(type.name);
  }

  /** The property that a written key names. */
  static String key(Token token) {
    if (token instanceof IdentifierToken identifier) {
      return Literals.name(identifier);
    }
    return switch (token.type) {
      case STRING -> Literals.string(token);
      case BIGINT -> Literals.bigInt(token).toString();
      case NUMBER -> NumberText.format(Literals.number(token));
      default -> token.toString();
    };
  }

  /** Whether an optional part of a tree is there. */
  static boolean present(@Nullable ParseTree tree) {
    return tree != null && !(tree instanceof NullTree) && !(tree instanceof EmptyStatementTree);
  }

  static boolean hasUseStrict(List<ParseTree> statements) {
    for (ParseTree statement : statements) {
      if (!(statement instanceof ExpressionStatementTree directive
          && directive.expression instanceof LiteralExpressionTree literal
          && literal.literalToken.type == TokenType.STRING)) {
        return false;
      }
      String text = literal.literalToken.asLiteral().value;
      if (text.equals("'use strict'") || text.equals("\"use strict\"")) {
        return true;
      }
    }
    return false;
  }

  static boolean isArrow(FunctionDeclarationTree function) {
    return function.kind == FunctionDeclarationTree.Kind.ARROW;
  }

  /** Whether what follows {@code export} is a declaration, as opposed to a default's expression. */
  static boolean isDeclaration(ExportDeclarationTree export) {
    return !export.isDefault
        || export.declaration instanceof ClassDeclarationTree
        || (export.declaration instanceof FunctionDeclarationTree function && !isArrow(function));
  }

  /** Whether a tree is a link of an optional chain. */
  static boolean isChained(ParseTree tree) {
    return tree instanceof OptionalMemberExpressionTree
        || tree instanceof OptionalMemberLookupExpressionTree
        || tree instanceof OptChainCallExpressionTree;
  }

  static boolean isPattern(ParseTree tree) {
    return tree instanceof ArrayPatternTree || tree instanceof ObjectPatternTree;
  }

  static boolean isAssignment(TokenType operator) {
    return switch (operator) {
      case EQUAL,
          PLUS_EQUAL,
          MINUS_EQUAL,
          STAR_EQUAL,
          STAR_STAR_EQUAL,
          SLASH_EQUAL,
          PERCENT_EQUAL,
          LEFT_SHIFT_EQUAL,
          RIGHT_SHIFT_EQUAL,
          UNSIGNED_RIGHT_SHIFT_EQUAL,
          AMPERSAND_EQUAL,
          BAR_EQUAL,
          CARET_EQUAL,
          AND_EQUAL,
          OR_EQUAL,
          QUESTION_QUESTION_EQUAL ->
          true;
      default -> false;
    };
  }

  /** The statements of a switch clause. */
  static List<ParseTree> statements(ParseTree clause) {
    return clause instanceof CaseClauseTree given
        ? given.statements
        : clause.asDefaultClause().statements;
  }
}
