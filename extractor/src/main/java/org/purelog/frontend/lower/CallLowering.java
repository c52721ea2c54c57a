package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.trees.ArgumentListTree;
import com.google.javascript.jscomp.parsing.parser.trees.CallExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.DynamicImportTree;
import com.google.javascript.jscomp.parsing.parser.trees.IdentifierExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.NewExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.OptChainCallExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.SuperExpressionTree;
import java.util.List;
import java.util.Objects;
import org.purelog.frontend.parse.Literals;
import org.purelog.frontend.parse.Trees;
import org.purelog.frontend.typescript.Converted;
import org.purelog.js0.Instruction;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;

/** Lowers calls and constructions. */
final class CallLowering extends Part {
  /** A function with the {@code this} of its call. */
  record Callee(int function, int receiver) {}

  /** Arguments: each in an operand, or, with a spread among them, all in an array or List. */
  private record Arguments(List<Integer> values, int list) {}

  CallLowering(Emitter emit) {
    super(emit);
  }

  int call(CallExpressionTree tree) {
    ParseTree operand = Trees.withoutParentheses(tree.operand);
    List<ParseTree> trees = tree.arguments.arguments;
    if (operand instanceof SuperExpressionTree) {
      return superCall(trees);
    }
    int special =
        operand instanceof IdentifierExpressionTree name ? special(name, trees) : Operand.NONE;
    if (special != Operand.NONE) {
      return special;
    }
    Callee callee = callee(operand);
    Arguments arguments = arguments(trees);
    return Syntax.isName(operand, "eval") ? maybeEval(callee, arguments) : apply(callee, arguments);
  }

  /** Lowers an intrinsic of the models or a static {@code require}, or declines. */
  private int special(IdentifierExpressionTree callee, List<ParseTree> arguments) {
    String name = Syntax.name(callee);
    if (name.equals(Converted.FIELDS)) {
      emit.bodies.initialiseFields(emit.environment.receiver());
      return code.undefined();
    } else if (name.startsWith(Converted.HELPER)) {
      return new ModelCalls(emit).helper(callee, arguments);
    } else if (emit.translation.isModel()) {
      boolean intrinsic = name.startsWith("$") && emit.environment.scope().find(name) == null;
      return intrinsic ? new ModelCalls(emit).lower(callee, arguments) : Operand.NONE;
    }
    if (!name.equals("require") || arguments.size() != 1) {
      return Operand.NONE;
    }
    Scope scope = emit.environment.scope();
    Binding binding = scope.find(name);
    String specifier = Literals.constantString(arguments.getFirst());
    boolean own =
        binding != null
            && binding.kind == Binding.Kind.PARAMETER
            && binding.scope.parent == null
            && !binding.assigned
            && scope.objectsBefore(name).isEmpty();
    return own && specifier != null
        ? emit.translation.linker().require(code, specifier)
        : Operand.NONE;
  }

  /** A call in an optional chain, which goes to the label if it is cut short. */
  int chained(OptChainCallExpressionTree tree, Label skipped) {
    Callee callee =
        Syntax.isChained(tree.operand) ? linkedCallee(tree.operand, skipped) : callee(tree.operand);
    if (tree.isStartOfOptionalChain) {
      code.jumpIf(code.isNullish(callee.function()), true, skipped);
    }
    return apply(callee, arguments(tree.arguments.arguments));
  }

  Callee callee(ParseTree expression) {
    ParseTree tree = Trees.withoutParentheses(expression);
    if (Syntax.isChained(tree)) {
      Label skipped = new Label();
      Callee result = new Callee(code.copy(code.undefined()), code.copy(code.undefined()));
      Callee found = linkedCallee(tree, skipped);
      code.move(result.function(), found.function());
      code.move(result.receiver(), found.receiver());
      code.bind(skipped);
      return result;
    }
    int imported = emit.places.importedMember(tree);
    if (imported != Operand.NONE) {
      return new Callee(imported, value(tree.asMemberExpression().operand));
    }
    if (tree instanceof IdentifierExpressionTree || MemberAccess.of(tree) != null) {
      return calleeAt(emit.places.of(tree));
    }
    return new Callee(value(tree), code.undefined());
  }

  private Callee linkedCallee(ParseTree tree, Label skipped) {
    return tree instanceof OptChainCallExpressionTree call
        ? new Callee(chained(call, skipped), code.undefined())
        : calleeAt(emit.places.chained(tree, skipped));
  }

  private static Callee calleeAt(Place place) {
    return new Callee(place.read(), place.receiver());
  }

  private Arguments arguments(List<ParseTree> trees) {
    List<Integer> leading = emit.expressions.leadingElements(trees);
    if (leading.size() == trees.size()) {
      return new Arguments(leading, Operand.NONE);
    }
    int result = code.register();
    Label done = new Label();
    if (trees.size() == 1) {
      forwardRest(trees.getFirst().asIterSpread().expression, result, done);
    }
    int list = code.primitive(Intrinsic.CREATE, code.string("List"), code.nullValue());
    for (int index = 0; index < leading.size(); index++) {
      code.define(list, code.number(index), leading.get(index), true);
    }
    emit.expressions.appendElements(list, trees, leading.size());
    code.move(result, list);
    code.bind(done);
    return new Arguments(List.of(), result);
  }

  /** A rest array that nothing can change is passed on as it is, which keeps each position. */
  private void forwardRest(ParseTree spread, int result, Label done) {
    if (!(spread instanceof IdentifierExpressionTree identifier)) {
      return;
    }
    Scope scope = emit.environment.scope();
    Binding binding = scope.find(Syntax.name(identifier));
    if (binding != null
        && binding.rest
        && !binding.exposed
        && !binding.assigned
        && scope.objectsBefore(binding.name).isEmpty()) {
      Label otherwise = new Label();
      code.move(result, value(spread));
      emit.iteration.indexArray(result, code.register(), otherwise);
      code.jump(done);
      code.bind(otherwise);
    }
  }

  private int apply(Callee callee, Arguments arguments) {
    return arguments.list() == Operand.NONE
        ? code.call(callee.function(), callee.receiver(), arguments.values())
        : code.primitive(Intrinsic.APPLY, callee.function(), callee.receiver(), arguments.list());
  }

  private int maybeEval(Callee callee, Arguments arguments) {
    Label ordinary = new Label();
    Label end = new Label();
    code.jumpIf(code.same(callee.function(), code.builtin("eval")), false, ordinary);
    int source = arguments.values().isEmpty() ? code.undefined() : arguments.values().getFirst();
    if (arguments.list() != Operand.NONE) {
      source = code.get(arguments.list(), code.number(0));
    }
    int result = code.copy(source);
    code.jumpIf(code.hasType(source, "string"), false, end);
    code.move(result, new DirectEval(emit).lower());
    code.jump(end);
    code.bind(ordinary);
    code.move(result, apply(callee, arguments));
    code.bind(end);
    return result;
  }

  int construct(NewExpressionTree tree) {
    int callee = value(tree.operand);
    List<ParseTree> trees = tree.arguments == null ? List.of() : tree.arguments.arguments;
    return construct(callee, callee, arguments(trees));
  }

  private int construct(int callee, int newTarget, Arguments arguments) {
    if (arguments.list() != Operand.NONE) {
      return code.primitive(Intrinsic.CONSTRUCT, callee, arguments.list(), newTarget);
    }
    int target = code.register();
    code.emit(
        new Instruction.Construct(target, callee, newTarget, List.copyOf(arguments.values())));
    return target;
  }

  /** What the class of the running constructor extends at present. */
  int superConstructor() {
    Scope type = Objects.requireNonNull(emit.frame.owner().scope.parent);
    return code.primitive(Intrinsic.GET_PROTOTYPE, emit.environment.read(type.own(Binding.CLASS)));
  }

  private int superCall(List<ParseTree> trees) {
    int instance = construct(superConstructor(), emit.expressions.newTarget(), arguments(trees));
    emit.environment.bindReceiver(instance);
    emit.bodies.instanceMade(instance);
    return instance;
  }

  int dynamicImport(DynamicImportTree tree) {
    List<ParseTree> trees =
        tree.argument instanceof ArgumentListTree list ? list.arguments : List.of(tree.argument);
    List<Integer> values = emit.expressions.leadingElements(trees);
    if (values.size() != trees.size() || trees.isEmpty() || trees.size() > 2) {
      throw Syntax.error(emit.file, tree, "import() takes one or two arguments, without a spread");
    }
    String literal = Literals.constantString(trees.getFirst());
    return emit.translation.linker().dynamicImport(code, literal, values.getFirst());
  }
}
