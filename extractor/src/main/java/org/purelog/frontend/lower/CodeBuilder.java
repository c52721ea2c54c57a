package org.purelog.frontend.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.BinaryOperator;
import org.purelog.js0.Code;
import org.purelog.js0.Constant;
import org.purelog.js0.Instruction;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;
import org.purelog.js0.UnaryOperator;
import org.purelog.js0.Variable;
import org.purelog.source.Position;

/**
 * Writes the instructions of one {@link Code}. A method that gives an int gives an operand: a
 * constant, or a new register that holds the result.
 */
public final class CodeBuilder {
  private final List<Draft> drafts = new ArrayList<>();
  private final List<Constant> constants = new ArrayList<>();
  private final Map<Object, Integer> pool = new HashMap<>();
  private int registers;
  private Position position;
  private @Nullable Label handler;

  public CodeBuilder(Position position) {
    this.position = position;
  }

  /** Gives the instructions that follow a position. */
  public void at(Position position) {
    this.position = position;
  }

  public Position position() {
    return position;
  }

  public int register() {
    return registers++;
  }

  public int constant(Constant value) {
    // Strings and numbers are most of any pool, and the first hash of a record is slow.
    Object key = value;
    if (value instanceof Constant.Str text) {
      key = text.value();
    } else if (value instanceof Constant.Num number) {
      key = number.value();
    }
    Integer known = pool.putIfAbsent(key, constants.size());
    if (known != null) {
      return Operand.constant(known);
    }
    constants.add(value);
    return Operand.constant(constants.size() - 1);
  }

  /** The value of an operand, or null if it is a register. */
  @Nullable Constant constantOf(int operand) {
    return Operand.isConstant(operand) ? constants.get(Operand.poolIndex(operand)) : null;
  }

  public int undefined() {
    return constant(Constant.Keyword.UNDEFINED);
  }

  public int nullValue() {
    return constant(Constant.Keyword.NULL);
  }

  public int bool(boolean value) {
    return constant(Constant.of(value));
  }

  public int string(String value) {
    return constant(new Constant.Str(value));
  }

  public int number(double value) {
    return constant(new Constant.Num(value));
  }

  /** A built-in object by its id, or a top-level function of the models by its name. */
  public int builtin(String id) {
    return constant(new Constant.Builtin(id));
  }

  public int wellKnown(String name) {
    return constant(new Constant.WellKnown(name));
  }

  /** Appends an instruction that names no label. */
  public void emit(Instruction instruction) {
    append(instruction, null, null);
  }

  private void append(Instruction instruction, @Nullable Label first, @Nullable Label second) {
    drafts.add(new Draft(instruction, first, second, handler, position));
  }

  public void bind(Label label) {
    label.index = drafts.size();
  }

  public void jump(Label label) {
    append(new Instruction.Jump(Label.UNBOUND), label, null);
  }

  public void branch(int condition, Label whenTrue, Label whenFalse) {
    if (constantOf(condition) instanceof Constant.Keyword keyword) {
      jump(keyword == Constant.Keyword.TRUE ? whenTrue : whenFalse);
    } else {
      append(new Instruction.Branch(condition, Label.UNBOUND, Label.UNBOUND), whenTrue, whenFalse);
    }
  }

  /** Goes to the label if the condition's truthiness is the outcome, and else goes on. */
  public void jumpIf(int condition, boolean outcome, Label label) {
    Label next = new Label();
    branch(condition, outcome ? label : next, outcome ? next : label);
    bind(next);
  }

  /** Makes the coroutine whose body starts at the label. */
  int spawn(Label body) {
    int target = register();
    append(new Instruction.Spawn(target, Label.UNBOUND), body, null);
    return target;
  }

  /** Sends what the following instructions throw to a handler, or to none; gives the last one. */
  public @Nullable Label handleWith(@Nullable Label label) {
    Label previous = handler;
    handler = label;
    return previous;
  }

  /** Starts a handler, into which nothing may fall; gives the thrown value. */
  public int catchAt(Label label) {
    bind(label);
    int target = register();
    emit(new Instruction.Catch(target));
    return target;
  }

  public void move(int target, int source) {
    if (target != source) {
      emit(new Instruction.Move(target, source));
    }
  }

  /** A new register with the operand's present value. */
  public int copy(int source) {
    int target = register();
    move(target, source);
    return target;
  }

  public int unary(UnaryOperator operator, int operand) {
    int target = register();
    emit(new Instruction.Unary(target, operator, operand));
    return target;
  }

  public int binary(BinaryOperator operator, int left, int right) {
    int target = register();
    emit(new Instruction.Binary(target, operator, left, right));
    return target;
  }

  /** {@code left === right}. */
  public int same(int left, int right) {
    return binary(BinaryOperator.STRICT_EQUAL, left, right);
  }

  /** {@code value == null}. */
  public int isNullish(int value) {
    return binary(BinaryOperator.EQUAL, value, nullValue());
  }

  /** {@code typeof value === type}. */
  int hasType(int value, String type) {
    return same(unary(UnaryOperator.TYPEOF, value), string(type));
  }

  /** {@code $kind(value) === kind}. */
  int hasKind(int value, String kind) {
    return same(primitive(Intrinsic.KIND, value), string(kind));
  }

  int slot(int object, String name) {
    return primitive(Intrinsic.SLOT, object, string(name));
  }

  /** Gives an ordinary object a writable and configurable data property. */
  void define(int object, int key, int value, boolean enumerable) {
    perform(Intrinsic.DEFINE_DATA, object, key, value, bool(true), bool(enumerable), bool(true));
  }

  /**
   * Throws a TypeError unless the condition's truthiness is the outcome. Reading a property of
   * {@code undefined} does that without the cost of calling a model, which matters on common paths.
   */
  void check(int condition, boolean outcome, String subject) {
    Label passed = new Label();
    jumpIf(condition, outcome, passed);
    emit(new Instruction.Get(Operand.NONE, undefined(), string(subject)));
    bind(passed);
  }

  public int parameter(int index) {
    int target = register();
    emit(new Instruction.Parameter(target, index));
    return target;
  }

  public int get(int object, int key) {
    int target = register();
    emit(new Instruction.Get(target, object, key));
    return target;
  }

  public void put(int object, int key, int value) {
    emit(new Instruction.Put(object, key, value));
  }

  /** Reads a variable of a scope, or a static one if the scope is {@link Operand#NONE}. */
  public int load(int scope, Variable variable) {
    int target = register();
    emit(new Instruction.Load(target, scope, variable));
    return target;
  }

  public void store(int scope, Variable variable, int value, boolean initialises) {
    emit(new Instruction.Store(scope, variable, value, initialises));
  }

  public int newObject(List<String> keys, List<Integer> values) {
    int target = register();
    emit(new Instruction.NewObject(target, List.copyOf(keys), List.copyOf(values)));
    return target;
  }

  public int newArray(List<Integer> elements) {
    int target = register();
    emit(new Instruction.NewArray(target, List.copyOf(elements)));
    return target;
  }

  /** A new function over a scope, or over {@link Operand#NONE}. */
  public int newClosure(Code code, int scope) {
    int target = register();
    emit(new Instruction.NewClosure(target, code, scope));
    return target;
  }

  public int call(int callee, int receiver, List<Integer> arguments) {
    int target = register();
    emit(new Instruction.Call(target, callee, receiver, List.copyOf(arguments)));
    return target;
  }

  /** Calls a top-level function of the models. */
  public int callModel(String name, Integer... arguments) {
    return call(builtin(name), undefined(), List.of(arguments));
  }

  public int primitive(Intrinsic intrinsic, Integer... arguments) {
    int target = register();
    emit(new Instruction.Primitive(target, intrinsic, List.of(arguments)));
    return target;
  }

  /** Performs an intrinsic and drops its result. */
  public void perform(Intrinsic intrinsic, Integer... arguments) {
    emit(new Instruction.Primitive(Operand.NONE, intrinsic, List.of(arguments)));
  }

  /** Throws the error that a model makes: {@code typeError}, {@code referenceError} and so on. */
  public void throwError(String maker, String message) {
    emit(new Instruction.Throw(callModel(maker, string(message))));
  }

  /** Ends the code, whose last instruction must not go on. What cannot be reached is left out. */
  public Code build(Code.Header header) {
    return new Code(header, new Layout(drafts).lines(), constants, registers);
  }

  /** Ends strict top-level code that no user wrote, returning {@code undefined} at its end. */
  public Code buildTopLevel(String name) {
    emit(new Instruction.Return(undefined()));
    Position start = drafts.getFirst().position();
    return build(
        new Code.Header(
            Code.Kind.TOP_LEVEL, Code.Author.LOWERING, name, "", 0, List.of(), true, start, start));
  }
}
