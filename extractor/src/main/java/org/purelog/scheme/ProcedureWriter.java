package org.purelog.scheme;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntConsumer;
import org.purelog.frontend.lower.CodeBuilder;
import org.purelog.frontend.lower.Label;
import org.purelog.js0.Code;
import org.purelog.js0.Instruction;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;
import org.purelog.js0.UnaryOperator;
import org.purelog.primitive.scheme.SchemeLeaves;
import org.purelog.primitive.scheme.SchemeValues;
import org.purelog.source.Position;

/**
 * Lowers one procedure of the core language to JS0. A call in tail position is followed at once by
 * the return of its result, which is how the concrete machine knows it.
 */
final class ProcedureWriter {
  /**
   * What the procedures of a file have in common.
   *
   * @param listed gets the code of those that the user wrote
   */
  record Shared(SchemeLibrary library, QuotedData literals, List<Code> listed) {}

  /** Where a loop starts its rounds, and the registers that bring each its values. */
  private record Head(Label label, List<Integer> carriers) {}

  private final Shared shared;
  private final CodeBuilder code;
  private final VariableAccess variables;
  private final Map<Contour, Head> loops = new IdentityHashMap<>();

  /** The operands that hold only booleans, on which a branch can test and narrow directly. */
  private final Set<Integer> booleans = new HashSet<>();

  private ProcedureWriter(Position start, Contour contour, Shared shared) {
    this.shared = shared;
    code = new CodeBuilder(start);
    variables = new VariableAccess(code, contour);
    booleans.addAll(List.of(code.bool(true), code.bool(false)));
  }

  /** The code of a file's top level. */
  static Code script(String file, Core body, Contour top, Shared shared) {
    ProcedureWriter writer = new ProcedureWriter(new Position(file, 1, 1), top, shared);
    writer.value(body);
    return writer.code.buildTopLevel(file);
  }

  /** The code of a procedure, of the kind {@code MODEL} if the library defines it. */
  static Code procedure(Core.Lambda lambda, Code.Kind kind, Shared shared) {
    ProcedureWriter writer = new ProcedureWriter(lambda.start(), lambda.contour(), shared);
    List<String> parameters = writer.receive(lambda);
    writer.finish(lambda.body(), result -> writer.code.emit(new Instruction.Return(result)));
    boolean listed = !lambda.start().equals(Position.NONE);
    Code code =
        writer.code.build(
            new Code.Header(
                kind,
                listed ? Code.Author.USER : Code.Author.MODELS,
                lambda.name(),
                lambda.name(),
                lambda.required(),
                parameters,
                true,
                lambda.start(),
                lambda.end()));
    if (listed) {
      shared.listed().add(code);
    }
    return code;
  }

  /** Binds the parameters, and gives their names. */
  private List<String> receive(Core.Lambda lambda) {
    checkArity(lambda);
    List<String> names = new ArrayList<>();
    for (Identifier parameter : lambda.parameters()) {
      variables.bind(parameter, code.parameter(names.size()));
      names.add(parameter.name);
    }
    Identifier rest = lambda.rest();
    if (rest != null) {
      int array = code.register();
      code.emit(new Instruction.Rest(array, names.size()));
      Core.Lambda convert = Objects.requireNonNull(shared.library().inlined("%array->list", 1));
      variables.bind(convert.parameters().getFirst(), array);
      variables.bind(rest, value(convert.body()));
      names.add("..." + rest.name);
    }
    return names;
  }

  /** Only a concrete run needs to fail; the others lose nothing by going on. */
  private void checkArity(Core.Lambda lambda) {
    Label wrong = new Label();
    Label right = new Label();
    code.jumpIf(code.primitive(Intrinsic.EXACT), false, right);
    if (lambda.required() > 0) {
      code.jumpIf(isMissing(lambda.required() - 1), true, wrong);
    }
    code.branch(
        lambda.rest() == null ? isMissing(lambda.parameters().size()) : code.bool(true),
        right,
        wrong);
    code.bind(wrong);
    String name = lambda.name().isEmpty() ? "a procedure" : lambda.name();
    value(
        Core.call("%fail", Position.NONE, Core.text(name + " got the wrong number of arguments")));
    code.bind(right);
  }

  private int isMissing(int parameter) {
    return code.same(code.parameter(parameter), code.undefined());
  }

  /** The library's code takes the position of the program's that it is written into. */
  private void at(Position position) {
    if (!position.equals(Position.NONE)) {
      code.at(position);
    }
  }

  /** Writes the leading steps of an expression, and gives the part that has its value. */
  private Core enter(Core expression) {
    if (expression instanceof Core.Sequence(List<Core> steps)) {
      values(steps.subList(0, steps.size() - 1));
      return enter(steps.getLast());
    } else if (expression instanceof Core.Call call
        && call.callee() instanceof Core.Standard(String name)
        && shared.library().inlined(name, call.arguments().size()) instanceof Core.Lambda inlined) {
      bindAll(inlined.parameters(), values(call.arguments()));
      at(call.position());
      return enter(inlined.body());
    }
    return expression;
  }

  private void bindAll(List<Identifier> identifiers, List<Integer> values) {
    for (int index = 0; index < values.size(); index++) {
      variables.bind(identifiers.get(index), values.get(index));
    }
  }

  /** Writes an expression, and on each of its paths what follows, which must jump or return. */
  private void finish(Core expression, IntConsumer then) {
    switch (enter(expression)) {
      case Core.If choice -> {
        Label consequent = new Label();
        Label alternative = new Label();
        finish(choice.test(), test -> branch(test, consequent, alternative));
        code.bind(consequent);
        finish(choice.consequent(), then);
        code.bind(alternative);
        finish(choice.alternative(), then);
      }
      case Core.Loop loop -> {
        Head head = new Head(new Label(), copies(values(loop.initial())));
        loops.put(loop.contour(), head);
        code.bind(head.label());
        variables.enter(loop.contour());
        bindAll(loop.variables(), copies(head.carriers()));
        finish(loop.body(), then);
      }
      case Core.Again again -> {
        Head head = Objects.requireNonNull(loops.get(again.loop()));
        List<Integer> values = values(again.values());
        for (int index = 0; index < values.size(); index++) {
          code.move(head.carriers().get(index), values.get(index));
        }
        code.jump(head.label());
      }
      case Core simple -> then.accept(value(simple));
    }
  }

  /** Only {@code #f} is false. */
  private void branch(int test, Label whenTrue, Label whenFalse) {
    if (booleans.contains(test)) {
      code.branch(test, whenTrue, whenFalse);
    } else if (Operand.isConstant(test)) {
      code.jump(whenTrue);
    } else {
      code.branch(code.same(test, code.bool(false)), whenFalse, whenTrue);
    }
  }

  private List<Integer> copies(List<Integer> operands) {
    return operands.stream().map(code::copy).toList();
  }

  /** Evaluates from left to right. */
  private List<Integer> values(List<Core> expressions) {
    List<Integer> operands = new ArrayList<>();
    for (Core expression : expressions) {
      operands.add(value(expression));
    }
    return operands;
  }

  private int value(Core expression) {
    return switch (enter(expression)) {
      case Core.Literal literal -> code.constant(literal.value());
      case Core.Quoted quoted -> shared.literals().operand(quoted.datum(), code);
      case Core.Standard standard -> code.builtin(SchemeLeaves.PREFIX + standard.name());
      case Core.Undefined undefined -> unknown(undefined, List.of());
      case Core.Reference reference -> {
        at(reference.position());
        yield variables.read(reference.variable());
      }
      case Core.Bind bind -> {
        int value = value(bind.value());
        at(bind.variable().position);
        variables.bind(bind.variable(), value);
        yield code.constant(SchemeValues.UNSPECIFIED);
      }
      case Core.Assign assign -> {
        int value = value(assign.value());
        at(assign.position());
        variables.assign(assign.variable(), value);
        yield code.constant(SchemeValues.UNSPECIFIED);
      }
      case Core.Lambda lambda -> {
        at(lambda.start());
        yield code.newClosure(
            procedure(lambda, Code.Kind.METHOD, shared), variables.scopeFor(lambda.contour()));
      }
      case Core.Call call -> call(call);
      case Core.Operation operation -> operation(operation.name(), values(operation.arguments()));
      case Core.If choice -> joined(choice);
      case Core.Loop loop -> joined(loop);
      case Core other -> throw new IllegalStateException(other + " is not in a tail position");
    };
  }

  /** The value of an expression that has several paths. */
  private int joined(Core expression) {
    int result = code.register();
    Label done = new Label();
    booleans.add(result);
    finish(
        expression,
        value -> {
          if (!booleans.contains(value)) {
            booleans.remove(result);
          }
          code.move(result, value);
          code.jump(done);
        });
    code.bind(done);
    return result;
  }

  private int call(Core.Call call) {
    if (call.callee() instanceof Core.Undefined undefined) {
      return unknown(undefined, values(call.arguments()));
    }
    int callee = value(call.callee());
    List<Integer> arguments = values(call.arguments());
    at(call.position());
    String standard = call.callee() instanceof Core.Standard(String name) ? name : "";
    // Made in place, each item keeps its own position.
    if (standard.equals("list")) {
      return QuotedData.list(arguments, code.nullValue(), code);
    } else if (standard.equals("vector")) {
      return QuotedData.vector(arguments, code);
    }
    int result = code.call(callee, code.undefined(), arguments);
    return standard.endsWith("?") ? truth(result) : result;
  }

  private int unknown(Core.Undefined name, List<Integer> arguments) {
    at(name.position());
    List<Integer> operands = new ArrayList<>(List.of(code.string(name.name())));
    operands.addAll(arguments);
    return code.primitive(Intrinsic.UNKNOWN, operands.toArray(new Integer[0]));
  }

  /** Any name that is not listed is an intrinsic: {@code $own-field} is {@code OWN_FIELD}. */
  private int operation(String name, List<Integer> in) {
    return switch (name) {
      case "$cons" -> QuotedData.list(in.subList(0, 1), in.get(1), code);
      case "$string" -> QuotedData.string(in.getFirst(), code);
      case "$put" -> {
        code.put(in.get(0), in.get(1), in.get(2));
        yield code.constant(SchemeValues.UNSPECIFIED);
      }
      case "$same" -> truth(code.same(in.get(0), in.get(1)));
      case "$missing?" -> truth(code.same(in.getFirst(), code.undefined()));
      case "$not" ->
          truth(
              booleans.contains(in.getFirst())
                  ? code.unary(UnaryOperator.NOT, in.getFirst())
                  : code.same(in.getFirst(), code.bool(false)));
      case "$typeof" -> code.unary(UnaryOperator.TYPEOF, in.getFirst());
      case "$exact" -> truth(code.primitive(Intrinsic.EXACT));
      case "$throw" -> {
        code.emit(new Instruction.Throw(in.getFirst()));
        yield code.bool(false);
      }
      default ->
          code.primitive(
              Intrinsic.valueOf(name.substring(1).toUpperCase(Locale.ROOT).replace('-', '_')),
              in.toArray(new Integer[0]));
    };
  }

  private int truth(int operand) {
    booleans.add(operand);
    return operand;
  }
}
