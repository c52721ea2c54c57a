package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.Token;
import com.google.javascript.jscomp.parsing.parser.TokenType;
import com.google.javascript.jscomp.parsing.parser.trees.BinaryOperatorTree;
import com.google.javascript.jscomp.parsing.parser.trees.CommaExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ConditionalExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.IterSpreadTree;
import com.google.javascript.jscomp.parsing.parser.trees.OptChainCallExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.UnaryExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.UpdateExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.YieldExpressionTree;
import java.util.ArrayList;
import java.util.List;
import org.purelog.frontend.parse.Literals;
import org.purelog.frontend.parse.RegExpSyntax;
import org.purelog.frontend.parse.Trees;
import org.purelog.js0.Constant;
import org.purelog.js0.Operand;
import org.purelog.js0.UnaryOperator;
import org.purelog.source.Position;

/** Lowers expressions for their value, for their effect, or as the condition of a branch. */
final class ExpressionLowering extends Part {
  /**
   * The offset by which every operand in hand has been used. A variable's register stands for its
   * value only if nothing assigns the variable before then.
   */
  private int horizon;

  ExpressionLowering(Emitter emit) {
    super(emit);
  }

  /** Begins a tree whose value, if any, is used at once; gives the limit to restore. */
  int limitTo(ParseTree tree) {
    int previous = horizon;
    horizon = Syntax.end(tree);
    return previous;
  }

  /** As {@link #limitTo}, but keeps a limit that is further off. */
  int widenTo(ParseTree tree) {
    int previous = horizon;
    horizon = Math.max(previous, Syntax.end(tree));
    return previous;
  }

  void restoreLimit(int previous) {
    horizon = previous;
  }

  /** The value of a binding as read at an offset, safe from the assignments that follow. */
  int read(Binding binding, int offset) {
    emit.environment.mayHaveRun(offset, offset + 1);
    int value = emit.environment.read(binding);
    return binding.assignedBetween(offset, horizon) ? emit.environment.stable(value) : value;
  }

  /** Lowers an expression whose value is used before anything else is evaluated. */
  int whole(ParseTree tree, Naming naming) {
    int previous = limitTo(tree);
    int value = lower(tree, naming);
    horizon = previous;
    return value;
  }

  void effect(ParseTree expression) {
    ParseTree tree = Trees.withoutParentheses(expression);
    int previous = limitTo(tree);
    Position outer = at(tree);
    if (tree instanceof UpdateExpressionTree update) {
      emit.operations.update(update, false);
    } else if (tree instanceof CommaExpressionTree sequence) {
      for (ParseTree part : sequence.expressions) {
        effect(part);
      }
    } else if (tree instanceof BinaryOperatorTree binary && isAndOr(binary)) {
      Label end = new Label();
      shortCircuit(binary, end, end);
      effect(binary.right);
      code.bind(end);
    } else {
      lower(tree, Naming.NONE);
    }
    code.at(outer);
    horizon = previous;
  }

  /** Goes to the label if the condition is falsy, and else goes on. */
  void unless(ParseTree tree, Label whenFalse) {
    Label whenTrue = new Label();
    condition(tree, whenTrue, whenFalse);
    code.bind(whenTrue);
  }

  void condition(ParseTree expression, Label whenTrue, Label whenFalse) {
    ParseTree tree = Trees.withoutParentheses(expression);
    if (tree instanceof UnaryExpressionTree unary && unary.operator.type == TokenType.BANG) {
      condition(unary.operand, whenFalse, whenTrue);
    } else if (tree instanceof BinaryOperatorTree binary && isAndOr(binary)) {
      shortCircuit(binary, whenTrue, whenFalse);
      condition(binary.right, whenTrue, whenFalse);
    } else if (tree instanceof ConditionalExpressionTree choice) {
      Label otherwise = new Label();
      unless(choice.condition, otherwise);
      condition(choice.left, whenTrue, whenFalse);
      code.bind(otherwise);
      condition(choice.right, whenTrue, whenFalse);
    } else if (tree instanceof CommaExpressionTree sequence) {
      condition(leadingEffects(sequence), whenTrue, whenFalse);
    } else {
      Position outer = at(tree);
      code.branch(whole(tree, Naming.NONE), whenTrue, whenFalse);
      code.at(outer);
    }
  }

  private static boolean isAndOr(BinaryOperatorTree tree) {
    return tree.operator.type == TokenType.AND || tree.operator.type == TokenType.OR;
  }

  /** Tests the left operand, and goes on only if the right one is needed. */
  private void shortCircuit(BinaryOperatorTree tree, Label whenTrue, Label whenFalse) {
    Label right = new Label();
    boolean and = tree.operator.type == TokenType.AND;
    condition(tree.left, and ? right : whenTrue, and ? whenFalse : right);
    code.bind(right);
  }

  /** Lowers all of a sequence but its last expression, and gives that. */
  private ParseTree leadingEffects(CommaExpressionTree sequence) {
    for (ParseTree part : sequence.expressions.subList(0, sequence.expressions.size() - 1)) {
      effect(part);
    }
    return sequence.expressions.getLast();
  }

  /** Lowers an expression; an anonymous function or class takes the name. */
  int lower(ParseTree tree, Naming naming) {
    emit.translation.monitor.check();
    Position outer = at(tree);
    int value = dispatch(tree, naming);
    code.at(outer);
    return value;
  }

  private int dispatch(ParseTree tree, Naming naming) {
    return switch (tree.type) {
      case IDENTIFIER_EXPRESSION, MEMBER_EXPRESSION, MEMBER_LOOKUP_EXPRESSION ->
          emit.places.read(tree);
      case OPT_CHAIN_MEMBER_EXPRESSION,
          OPT_CHAIN_MEMBER_LOOKUP_EXPRESSION,
          OPT_CHAIN_CALL_EXPRESSION ->
          chain(tree);
      case LITERAL_EXPRESSION -> literal(tree.asLiteralExpression().literalToken);
      case PAREN_EXPRESSION -> lower(tree.asParenExpression().expression, naming);
      case THIS_EXPRESSION -> emit.environment.receiver();
      case NEW_TARGET_EXPRESSION -> newTarget();
      case BINARY_OPERATOR -> emit.operations.binary(tree.asBinaryOperator());
      case UNARY_EXPRESSION -> emit.operations.unary(tree.asUnaryExpression());
      case UPDATE_EXPRESSION -> emit.operations.update(tree.asUpdateExpression(), true);
      case CONDITIONAL_EXPRESSION -> conditional(tree.asConditionalExpression(), naming);
      case COMMA_EXPRESSION -> value(leadingEffects(tree.asCommaExpression()));
      case CALL_EXPRESSION -> emit.calls.call(tree.asCallExpression());
      case NEW_EXPRESSION -> emit.calls.construct(tree.asNewExpression());
      case DYNAMIC_IMPORT_EXPRESSION -> emit.calls.dynamicImport(tree.asDynamicImportExpression());
      case IMPORT_META_EXPRESSION -> emit.translation.linker().importMeta(code);
      case FUNCTION_DECLARATION -> emit.functions.expression(tree.asFunctionDeclaration(), naming);
      case CLASS_DECLARATION -> new Classes(emit).lower(tree.asClassDeclaration(), naming);
      case OBJECT_LITERAL_EXPRESSION ->
          new ObjectLiterals(emit).lower(tree.asObjectLiteralExpression());
      case ARRAY_LITERAL_EXPRESSION -> array(tree.asArrayLiteralExpression().elements);
      case TEMPLATE_LITERAL_EXPRESSION ->
          new Templates(emit).lower(tree.asTemplateLiteralExpression());
      case AWAIT_EXPRESSION -> emit.coroutines.await(value(tree.asAwaitExpression().expression));
      case YIELD_EXPRESSION -> yieldExpression(tree.asYieldStatement());
      default -> throw Syntax.unsupported(emit.file, tree);
    };
  }

  int newTarget() {
    return emit.environment.read(emit.frame.owner().scope.own(Binding.NEW_TARGET));
  }

  private int literal(Token token) {
    return switch (token.type) {
      case NUMBER -> code.number(Literals.number(token));
      case STRING -> code.string(Literals.string(token));
      case BIGINT -> code.constant(new Constant.Big(Literals.bigInt(token)));
      case TRUE, FALSE -> code.bool(token.type == TokenType.TRUE);
      case NULL -> code.nullValue();
      case REGULAR_EXPRESSION -> {
        String pattern = Literals.pattern(token);
        String flags = Literals.flags(token);
        String fault = RegExpSyntax.fault(pattern, flags);
        if (fault != null) {
          throw Syntax.error(
              emit.file, token.location.start.offset, "in a regular expression, " + fault);
        }
        yield code.callModel("regExpLiteral", code.string(pattern), code.string(flags));
      }
      default -> throw Syntax.error(emit.file, token.location.start.offset, "unexpected " + token);
    };
  }

  private int conditional(ConditionalExpressionTree tree, Naming naming) {
    Naming hint = Naming.hint(naming.report());
    int result = code.register();
    Label otherwise = new Label();
    Label end = new Label();
    unless(tree.condition, otherwise);
    code.move(result, whole(tree.left, hint));
    code.jump(end);
    code.bind(otherwise);
    code.move(result, whole(tree.right, hint));
    code.bind(end);
    return result;
  }

  private int yieldExpression(YieldExpressionTree tree) {
    int value = Syntax.present(tree.expression) ? value(tree.expression) : code.undefined();
    return tree.isYieldAll ? emit.coroutines.delegate(value) : emit.coroutines.yieldValue(value);
  }

  /** Lowers a whole optional chain. */
  private int chain(ParseTree tree) {
    Label skipped = new Label();
    int result = code.copy(code.undefined());
    code.move(result, link(tree, skipped));
    code.bind(skipped);
    return result;
  }

  /** Lowers a part of an optional chain, which goes to the label if it is cut short. */
  int link(ParseTree tree, Label skipped) {
    if (!Syntax.isChained(tree)) {
      return value(tree);
    }
    return tree instanceof OptChainCallExpressionTree call
        ? emit.calls.chained(call, skipped)
        : emit.places.chained(tree, skipped).read();
  }

  /** A key that can be used twice, though converting it may have effects. */
  int toKey(int key) {
    return Operand.isConstant(key) ? key : code.unary(UnaryOperator.TO_KEY, key);
  }

  private int array(List<ParseTree> elements) {
    List<Integer> leading = leadingElements(elements);
    int array = code.newArray(leading);
    if (leading.size() < elements.size()) {
      int length = appendElements(array, elements, leading.size());
      if (!Syntax.present(elements.getLast())) {
        code.put(array, code.string("length"), length);
      }
    }
    return array;
  }

  /** The values before the first spread; a hole is {@link Operand#NONE}. */
  List<Integer> leadingElements(List<ParseTree> elements) {
    List<Integer> values = new ArrayList<>(elements.size());
    for (ParseTree element : elements) {
      if (element instanceof IterSpreadTree) {
        break;
      }
      values.add(element(element));
    }
    return values;
  }

  private int element(ParseTree tree) {
    return Syntax.present(tree) ? value(tree) : Operand.NONE;
  }

  /** Appends the elements from an index on to an array or a List; gives the new length. */
  int appendElements(int target, List<ParseTree> elements, int from) {
    int length = code.copy(code.number(from));
    for (ParseTree element : elements.subList(from, elements.size())) {
      if (element instanceof IterSpreadTree spread) {
        Position outer = at(spread);
        emit.iteration.drain(
            emit.iteration.open(value(spread.expression), false), 0, target, length);
        code.at(outer);
      } else {
        emit.iteration.append(target, length, element(element));
      }
    }
    return length;
  }
}
