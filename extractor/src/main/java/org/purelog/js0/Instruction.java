package org.purelog.js0;

import java.util.List;

/**
 * One step of JS0. A {@code target} is a register or {@link Operand#NONE}; a {@code label} is an
 * instruction's index; every other int is an {@link Operand}. An instruction goes on with the next
 * unless it says otherwise, and writes its target only if it completes. One that throws goes to
 * {@link Code#handler}. A register is written before it is read, on every path.
 */
public sealed interface Instruction {
  /** Copies an operand. */
  record Move(int target, int source) implements Instruction {}

  /** Copies an operand of which a branch has just shown that {@code test} gives {@code outcome}. */
  record Narrow(int target, int source, Test test, int other, boolean outcome)
      implements Instruction {}

  /** What a {@link Narrow} knows of its source. */
  enum Test {
    TRUTHY,
    NULLISH,
    /** It is strictly equal to the other operand. */
    EQUALS,
    /** Its {@code typeof} is the other operand, a string constant. */
    TYPEOF,
    /** Its {@link Intrinsic#KIND} is the other operand, a string constant. */
    KIND,
    /** It is an object or a function. */
    OBJECT,
    /** It is an object from outside the program. */
    OUTSIDE,
    /** It is the argument of a call whose result, the other operand, is truthy. */
    ACCEPTED
  }

  /** Applies a unary operator. */
  record Unary(int target, UnaryOperator operator, int operand) implements Instruction {}

  /** Applies a binary operator. */
  record Binary(int target, BinaryOperator operator, int left, int right) implements Instruction {}

  /** The argument at an index from 0, or {@code undefined}. */
  record Parameter(int target, int index) implements Instruction {}

  /** A new array of the arguments from an index on. */
  record Rest(int target, int from) implements Instruction {}

  /**
   * A new arguments object, with its elements, {@code length}, {@code Symbol.iterator} and {@code
   * callee}. It is not tied to the parameters; the lowering does that where it can matter.
   */
  record Arguments(int target) implements Instruction {}

  /**
   * The receiver, boxed or replaced by the global object in sloppy code. Under {@code new} it makes
   * the new object from {@code new.target.prototype}, so it runs at most once in a call. Code of
   * kind {@link Code.Kind#FUNCTION} or {@link Code.Kind#BASE_CONSTRUCTOR} has exactly one.
   */
  record This(int target) implements Instruction {}

  /** The function that is running. */
  record Callee(int target) implements Instruction {}

  /** {@code new.target} of the running call. */
  record NewTarget(int target) implements Instruction {}

  /** A new plain object with ordinary data properties. The keys are distinct. */
  record NewObject(int target, List<String> keys, List<Integer> values) implements Instruction {}

  /** A new array; {@link Operand#NONE} is a hole. */
  record NewArray(int target, List<Integer> elements) implements Instruction {}

  /**
   * A new function over a scope, or over none. It gets {@code length}, {@code name} and, as its
   * kind demands, its prototype link and a {@code prototype} object. A class constructor's {@code
   * prototype} is read-only and has {@code constructor}; the lowering links it to the superclass.
   */
  record NewClosure(int target, Code code, int scope) implements Instruction {}

  /** A new scope with new variables, inside a parent scope or none. */
  record NewScope(int target, int parent, List<Variable> variables) implements Instruction {}

  /** The scope that the running function closed over. */
  record ClosureScope(int target) implements Instruction {}

  /** The scope around a scope. */
  record ParentScope(int target, int scope) implements Instruction {}

  /**
   * Reads a variable of a scope. Without a scope the variable is static: the program has one, as it
   * has of each variable at the top of a module.
   */
  record Load(int target, int scope, Variable variable) implements Instruction {}

  /**
   * Writes a variable. An initialising store (of a parameter, {@code let}, {@code const}, {@code
   * class}, hoisted function or import) is no write effect; {@code var x = 1} is not one.
   */
  record Store(int scope, Variable variable, int value, boolean initialises)
      implements Instruction {}

  /** Reads a global. If it is absent this throws, or gives {@code undefined} under typeof. */
  record LoadGlobal(int target, String name, boolean underTypeof) implements Instruction {}

  /** Assigns to a global. In strict code it must exist. */
  record StoreGlobal(String name, int value) implements Instruction {}

  /** Hoists a script's {@code var} (no value) or function declaration onto the global object. */
  record DeclareGlobal(String name, int value) implements Instruction {}

  /** {@code object[key]}, for any object and key: primitives, accessors and proxies included. */
  record Get(int target, int object, int key) implements Instruction {}

  /** {@code object[key] = value}. A failure throws in strict code. */
  record Put(int object, int key, int value) implements Instruction {}

  /** {@code delete object[key]}. A failure throws in strict code. */
  record Delete(int target, int object, int key) implements Instruction {}

  /** Calls a function. */
  record Call(int target, int callee, int receiver, List<Integer> arguments)
      implements Instruction {}

  /** Constructs; {@code newTarget} is the callee, except in {@code super(...)}. */
  record Construct(int target, int callee, int newTarget, List<Integer> arguments)
      implements Instruction {}

  /** Performs an operation for which JavaScript has no syntax. */
  record Primitive(int target, Intrinsic intrinsic, List<Integer> arguments)
      implements Instruction {}

  /** Goes to a label. */
  record Jump(int label) implements Instruction {}

  /** Goes to one of two labels, by the truthiness of the condition. */
  record Branch(int condition, int thenLabel, int elseLabel) implements Instruction {}

  /**
   * Ends the call. Under {@code new}, code that has a {@link This} returns that object in place of
   * a primitive.
   */
  record Return(int value) implements Instruction {}

  /** Throws a value. */
  record Throw(int value) implements Instruction {}

  /** The first instruction of every handler, and of nothing else: takes the thrown value. */
  record Catch(int target) implements Instruction {}

  /**
   * Makes a coroutine that will run this call's code from a label, on this call's registers, when
   * {@link Intrinsic#RESUME} is first applied to it. Code has at most one. The instructions from
   * the label to the end of the code are the coroutine's body, which no jump enters or leaves, and
   * which has no {@link Return}. What it does not catch is thrown at the resumer.
   */
  record Spawn(int target, int label) implements Instruction {}

  /** Hands a value to the resumer; the target gets the value of the next resumption. */
  record Yield(int target, int value) implements Instruction {}

  /** Hands a last value to the resumer. The coroutine is not resumed again. */
  record Finish(int value) implements Instruction {}
}
