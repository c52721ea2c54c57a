package org.purelog.frontend.annotations;

import com.google.javascript.jscomp.parsing.parser.TokenType;
import com.google.javascript.jscomp.parsing.parser.trees.BinaryOperatorTree;
import com.google.javascript.jscomp.parsing.parser.trees.CallExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.NewExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.OptChainCallExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTreeType;
import com.google.javascript.jscomp.parsing.parser.trees.TemplateLiteralExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.UpdateExpressionTree;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.parse.ParsedFile;
import org.purelog.frontend.parse.Trees;
import org.purelog.source.Position;

/**
 * A call under {@code #__PURE__}. A bundler drops the call and its callee, and keeps the arguments.
 *
 * @param calleeEnd the position just after the callee
 * @param operations what the callee does to the call that it stands in
 * @param assigns whether there is an assignment among the arguments
 */
public record MarkedCall(
    Position start, Position calleeEnd, Position end, List<Operation> operations, boolean assigns) {
  /**
   * Something that need not show as an effect, because a local variable may live in a register.
   *
   * @param kind "assign", "update", "await" or "yield"
   * @param target the text of what is assigned or updated
   */
  public record Operation(String kind, String target) {}

  private static final Set<TokenType> UPDATES =
      EnumSet.of(
          TokenType.PLUS_EQUAL,
          TokenType.MINUS_EQUAL,
          TokenType.STAR_EQUAL,
          TokenType.STAR_STAR_EQUAL,
          TokenType.SLASH_EQUAL,
          TokenType.PERCENT_EQUAL,
          TokenType.LEFT_SHIFT_EQUAL,
          TokenType.RIGHT_SHIFT_EQUAL,
          TokenType.UNSIGNED_RIGHT_SHIFT_EQUAL,
          TokenType.AMPERSAND_EQUAL,
          TokenType.BAR_EQUAL,
          TokenType.CARET_EQUAL,
          TokenType.AND_EQUAL,
          TokenType.OR_EQUAL,
          TokenType.QUESTION_QUESTION_EQUAL);

  /** The callee of a call, a {@code new} or a tagged template; null for any other tree. */
  static @Nullable ParseTree calleeOf(ParseTree tree) {
    return switch (tree) {
      case CallExpressionTree call -> call.operand;
      case OptChainCallExpressionTree call -> call.operand;
      case NewExpressionTree call -> call.operand;
      case TemplateLiteralExpressionTree template -> template.operand;
      default -> null;
    };
  }

  static MarkedCall of(ParsedFile file, ParseTree call, ParseTree callee) {
    List<Operation> operations = new ArrayList<>();
    collect(file, callee, operations);
    boolean assigns =
        Trees.children(call).stream().anyMatch(child -> child != callee && hasAssignment(child));
    return new MarkedCall(
        file.position(file.startOffset(call)),
        file.end(callee),
        file.end(call),
        operations,
        assigns);
  }

  private static boolean hasAssignment(ParseTree tree) {
    if (tree instanceof BinaryOperatorTree binary
        && (binary.operator.type == TokenType.EQUAL || UPDATES.contains(binary.operator.type))) {
      return true;
    }
    return !Subjects.isFunction(tree)
        && Trees.children(tree).stream().anyMatch(MarkedCall::hasAssignment);
  }

  private static void collect(ParsedFile file, ParseTree tree, List<Operation> found) {
    if (tree instanceof UpdateExpressionTree update) {
      change(file, "update", update.operand, found);
    } else if (tree instanceof BinaryOperatorTree binary) {
      if (binary.operator.type == TokenType.EQUAL) {
        change(file, "assign", binary.left, found);
      } else if (UPDATES.contains(binary.operator.type)) {
        change(file, "update", binary.left, found);
      }
    } else if (tree.type == ParseTreeType.AWAIT_EXPRESSION) {
      found.add(new Operation("await", ""));
    } else if (tree.type == ParseTreeType.YIELD_EXPRESSION) {
      found.add(new Operation("yield", ""));
    }
    if (!Subjects.isFunction(tree)) {
      Trees.children(tree).forEach(child -> collect(file, child, found));
    }
  }

  /** The write of a property is an effect like any other, so it is not listed here. */
  private static void change(
      ParsedFile file, String kind, ParseTree target, List<Operation> found) {
    ParseTreeType type = Trees.withoutParentheses(target).type;
    if (type != ParseTreeType.MEMBER_EXPRESSION && type != ParseTreeType.MEMBER_LOOKUP_EXPRESSION) {
      found.add(new Operation(kind, file.text(target)));
    }
  }
}
