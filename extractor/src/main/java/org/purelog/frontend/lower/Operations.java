package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.TokenType;
import com.google.javascript.jscomp.parsing.parser.trees.BinaryOperatorTree;
import com.google.javascript.jscomp.parsing.parser.trees.IdentifierExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.UnaryExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.UpdateExpressionTree;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.parse.Trees;
import org.purelog.js0.BinaryOperator;
import org.purelog.js0.Constant;
import org.purelog.js0.UnaryOperator;

/** Lowers operators, assignments among them. */
final class Operations extends Part {
  Operations(Emitter emit) {
    super(emit);
  }

  /** The operator that a token stands for, alone or in a compound assignment. */
  private static @Nullable BinaryOperator operator(TokenType token) {
    return switch (token) {
      case PLUS, PLUS_EQUAL -> BinaryOperator.ADD;
      case MINUS, MINUS_EQUAL -> BinaryOperator.SUBTRACT;
      case STAR, STAR_EQUAL -> BinaryOperator.MULTIPLY;
      case SLASH, SLASH_EQUAL -> BinaryOperator.DIVIDE;
      case PERCENT, PERCENT_EQUAL -> BinaryOperator.REMAINDER;
      case STAR_STAR, STAR_STAR_EQUAL -> BinaryOperator.POWER;
      case LEFT_SHIFT, LEFT_SHIFT_EQUAL -> BinaryOperator.SHIFT_LEFT;
      case RIGHT_SHIFT, RIGHT_SHIFT_EQUAL -> BinaryOperator.SHIFT_RIGHT;
      case UNSIGNED_RIGHT_SHIFT, UNSIGNED_RIGHT_SHIFT_EQUAL -> BinaryOperator.SHIFT_RIGHT_UNSIGNED;
      case AMPERSAND, AMPERSAND_EQUAL -> BinaryOperator.BITWISE_AND;
      case BAR, BAR_EQUAL -> BinaryOperator.BITWISE_OR;
      case CARET, CARET_EQUAL -> BinaryOperator.BITWISE_XOR;
      case OPEN_ANGLE -> BinaryOperator.LESS;
      case LESS_EQUAL -> BinaryOperator.LESS_OR_EQUAL;
      case CLOSE_ANGLE -> BinaryOperator.GREATER;
      case GREATER_EQUAL -> BinaryOperator.GREATER_OR_EQUAL;
      case EQUAL_EQUAL -> BinaryOperator.EQUAL;
      case NOT_EQUAL -> BinaryOperator.NOT_EQUAL;
      case EQUAL_EQUAL_EQUAL -> BinaryOperator.STRICT_EQUAL;
      case NOT_EQUAL_EQUAL -> BinaryOperator.STRICT_NOT_EQUAL;
      case IN -> BinaryOperator.IN;
      case INSTANCEOF -> BinaryOperator.INSTANCEOF;
      default -> null;
    };
  }

  int binary(BinaryOperatorTree tree) {
    TokenType token = tree.operator.type;
    if (token == TokenType.EQUAL) {
      return assign(tree.left, tree.right);
    }
    BinaryOperator operator = operator(token);
    if (operator == null) {
      return logical(tree);
    }
    if (Syntax.isAssignment(token)) {
      Place place = emit.places.forUpdate(tree.left);
      int result = code.binary(operator, place.read(), value(tree.right));
      place.write(result);
      return result;
    }
    if (tree.left instanceof IdentifierExpressionTree name && Syntax.name(name).startsWith("#")) {
      return new PrivatePlace(emit, value(tree.right), Syntax.name(name)).exists();
    }
    return code.binary(operator, value(tree.left), value(tree.right));
  }

  int assign(ParseTree target, ParseTree expression) {
    if (Syntax.isPattern(target)) {
      int value = emit.environment.stable(value(expression));
      emit.patterns.bind(target, value, false);
      return value;
    }
    Place place = emit.places.of(target);
    int value = emit.expressions.lower(expression, Patterns.naming(target));
    place.write(value);
    return value;
  }

  /** Lowers {@code &&}, {@code ||} and {@code ??}, and their assignments. */
  private int logical(BinaryOperatorTree tree) {
    Place place = Syntax.isAssignment(tree.operator.type) ? emit.places.forUpdate(tree.left) : null;
    int result = code.register();
    Label end = new Label();
    if (place != null) {
      decide(tree, place.read(), result, end);
    } else {
      for (ParseTree operand : leftOperands(tree)) {
        decide(tree, emit.expressions.whole(operand, Naming.NONE), result, end);
      }
    }
    Naming naming = place == null ? Naming.NONE : Patterns.naming(tree.left);
    code.move(result, emit.expressions.whole(tree.right, naming));
    if (place != null) {
      place.write(result);
    }
    code.bind(end);
    return result;
  }

  /**
   * All operands but the last of a chain of one operator. Each leaves the whole chain, so what one
   * has tested is still known in those after it.
   */
  private static Deque<ParseTree> leftOperands(BinaryOperatorTree tree) {
    Deque<ParseTree> operands = new ArrayDeque<>();
    ParseTree first = tree.left;
    while (Trees.withoutParentheses(first) instanceof BinaryOperatorTree inner
        && inner.operator.type == tree.operator.type) {
      operands.push(inner.right);
      first = inner.left;
    }
    operands.push(first);
    return operands;
  }

  /** Ends a logical expression with an operand that decides it, or goes on. */
  private void decide(BinaryOperatorTree tree, int operand, int result, Label end) {
    Label next = new Label();
    switch (tree.operator.type) {
      case AND, AND_EQUAL -> code.jumpIf(operand, true, next);
      case OR, OR_EQUAL -> code.jumpIf(operand, false, next);
      case QUESTION_QUESTION, QUESTION_QUESTION_EQUAL ->
          code.jumpIf(code.isNullish(operand), true, next);
      default -> throw Syntax.unsupported(emit.file, tree);
    }
    code.move(result, operand);
    code.jump(end);
    code.bind(next);
  }

  /** Lowers {@code ++} or {@code --}; the result is only right if it is wanted. */
  int update(UpdateExpressionTree tree, boolean wanted) {
    Place place = emit.places.forUpdate(tree.operand);
    boolean givesOld =
        wanted && tree.operatorPosition == UpdateExpressionTree.OperatorPosition.POSTFIX;
    int old = givesOld ? code.unary(UnaryOperator.TO_NUMERIC, place.read()) : place.read();
    boolean up = tree.operator.type == TokenType.PLUS_PLUS;
    int updated = code.unary(up ? UnaryOperator.INCREMENT : UnaryOperator.DECREMENT, old);
    place.write(updated);
    return givesOld ? old : updated;
  }

  int unary(UnaryExpressionTree tree) {
    ParseTree operand = Trees.withoutParentheses(tree.operand);
    return switch (tree.operator.type) {
      case DELETE -> delete(operand);
      case TYPEOF ->
          code.unary(
              UnaryOperator.TYPEOF,
              operand instanceof IdentifierExpressionTree name
                  ? new NamePlace(emit, name).read(true)
                  : value(operand));
      case VOID -> {
        emit.expressions.effect(operand);
        yield code.undefined();
      }
      case BANG -> not(value(operand));
      case MINUS -> negate(value(operand));
      case PLUS -> code.unary(UnaryOperator.TO_NUMBER, value(operand));
      case TILDE -> code.unary(UnaryOperator.BITWISE_NOT, value(operand));
      default -> throw Syntax.unsupported(emit.file, tree);
    };
  }

  /** Minifiers spell the booleans {@code !0} and {@code !1}. */
  private int not(int operand) {
    return code.constantOf(operand) instanceof Constant.Num number
        ? code.bool(number.value() == 0 || Double.isNaN(number.value()))
        : code.unary(UnaryOperator.NOT, operand);
  }

  private int negate(int operand) {
    return code.constantOf(operand) instanceof Constant.Num number
        ? code.number(-number.value())
        : code.unary(UnaryOperator.NEGATE, operand);
  }

  private int delete(ParseTree operand) {
    boolean access = MemberAccess.of(operand) != null;
    if (access && Syntax.isChained(operand)) {
      Label skipped = new Label();
      int result = code.copy(code.bool(true));
      code.move(result, emit.places.chained(operand, skipped).delete());
      code.bind(skipped);
      return result;
    }
    if (access || operand instanceof IdentifierExpressionTree) {
      return emit.places.of(operand).delete();
    }
    emit.expressions.effect(operand);
    return code.bool(true);
  }
}
