package org.purelog.js0;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** What an instruction reads, writes and goes on to, whatever its kind. */
public final class Instructions {
  private static final int[] EMPTY = {};

  private Instructions() {}

  /** The register that an instruction writes, or {@link Operand#NONE}. */
  public static int target(Instruction instruction) {
    return switch (instruction) {
      case Instruction.Move it -> it.target();
      case Instruction.Narrow it -> it.target();
      case Instruction.Unary it -> it.target();
      case Instruction.Binary it -> it.target();
      case Instruction.Parameter it -> it.target();
      case Instruction.Rest it -> it.target();
      case Instruction.Arguments it -> it.target();
      case Instruction.This it -> it.target();
      case Instruction.Callee it -> it.target();
      case Instruction.NewTarget it -> it.target();
      case Instruction.NewObject it -> it.target();
      case Instruction.NewArray it -> it.target();
      case Instruction.NewClosure it -> it.target();
      case Instruction.NewScope it -> it.target();
      case Instruction.ClosureScope it -> it.target();
      case Instruction.ParentScope it -> it.target();
      case Instruction.Load it -> it.target();
      case Instruction.Store it -> Operand.NONE;
      case Instruction.LoadGlobal it -> it.target();
      case Instruction.StoreGlobal it -> Operand.NONE;
      case Instruction.DeclareGlobal it -> Operand.NONE;
      case Instruction.Get it -> it.target();
      case Instruction.Put it -> Operand.NONE;
      case Instruction.Delete it -> it.target();
      case Instruction.Call it -> it.target();
      case Instruction.Construct it -> it.target();
      case Instruction.Primitive it -> it.target();
      case Instruction.Jump it -> Operand.NONE;
      case Instruction.Branch it -> Operand.NONE;
      case Instruction.Return it -> Operand.NONE;
      case Instruction.Throw it -> Operand.NONE;
      case Instruction.Catch it -> it.target();
      case Instruction.Spawn it -> it.target();
      case Instruction.Yield it -> it.target();
      case Instruction.Finish it -> Operand.NONE;
    };
  }

  /** The registers and constants that an instruction reads, in the order of its components. */
  public static int[] operands(Instruction instruction) {
    return switch (instruction) {
      case Instruction.Move it -> present(List.of(), it.source());
      case Instruction.Narrow it -> present(List.of(), it.source(), it.other());
      case Instruction.Unary it -> present(List.of(), it.operand());
      case Instruction.Binary it -> present(List.of(), it.left(), it.right());
      case Instruction.Parameter it -> EMPTY;
      case Instruction.Rest it -> EMPTY;
      case Instruction.Arguments it -> EMPTY;
      case Instruction.This it -> EMPTY;
      case Instruction.Callee it -> EMPTY;
      case Instruction.NewTarget it -> EMPTY;
      case Instruction.NewObject it -> present(it.values());
      case Instruction.NewArray it -> present(it.elements());
      case Instruction.NewClosure it -> present(List.of(), it.scope());
      case Instruction.NewScope it -> present(List.of(), it.parent());
      case Instruction.ClosureScope it -> EMPTY;
      case Instruction.ParentScope it -> present(List.of(), it.scope());
      case Instruction.Load it -> present(List.of(), it.scope());
      case Instruction.Store it -> present(List.of(), it.scope(), it.value());
      case Instruction.LoadGlobal it -> EMPTY;
      case Instruction.StoreGlobal it -> present(List.of(), it.value());
      case Instruction.DeclareGlobal it -> present(List.of(), it.value());
      case Instruction.Get it -> present(List.of(), it.object(), it.key());
      case Instruction.Put it -> present(List.of(), it.object(), it.key(), it.value());
      case Instruction.Delete it -> present(List.of(), it.object(), it.key());
      case Instruction.Call it -> present(it.arguments(), it.callee(), it.receiver());
      case Instruction.Construct it -> present(it.arguments(), it.callee(), it.newTarget());
      case Instruction.Primitive it -> present(it.arguments());
      case Instruction.Jump it -> EMPTY;
      case Instruction.Branch it -> present(List.of(), it.condition());
      case Instruction.Return it -> present(List.of(), it.value());
      case Instruction.Throw it -> present(List.of(), it.value());
      case Instruction.Catch it -> EMPTY;
      case Instruction.Spawn it -> EMPTY;
      case Instruction.Yield it -> present(List.of(), it.value());
      case Instruction.Finish it -> present(List.of(), it.value());
    };
  }

  /**
   * The same instruction with another target, if it has one, and other operands. The function is
   * applied once to each of {@link #operands}, in that order.
   */
  public static Instruction rename(Instruction instruction, int target, IntUnaryOperator operands) {
    return switch (instruction) {
      case Instruction.Move it -> new Instruction.Move(target, map(it.source(), operands));
      case Instruction.Narrow it ->
          new Instruction.Narrow(
              target,
              map(it.source(), operands),
              it.test(),
              map(it.other(), operands),
              it.outcome());
      case Instruction.Unary it ->
          new Instruction.Unary(target, it.operator(), map(it.operand(), operands));
      case Instruction.Binary it ->
          new Instruction.Binary(
              target, it.operator(), map(it.left(), operands), map(it.right(), operands));
      case Instruction.Parameter it -> new Instruction.Parameter(target, it.index());
      case Instruction.Rest it -> new Instruction.Rest(target, it.from());
      case Instruction.Arguments it -> new Instruction.Arguments(target);
      case Instruction.This it -> new Instruction.This(target);
      case Instruction.Callee it -> new Instruction.Callee(target);
      case Instruction.NewTarget it -> new Instruction.NewTarget(target);
      case Instruction.NewObject it ->
          new Instruction.NewObject(target, it.keys(), map(it.values(), operands));
      case Instruction.NewArray it ->
          new Instruction.NewArray(target, map(it.elements(), operands));
      case Instruction.NewClosure it ->
          new Instruction.NewClosure(target, it.code(), map(it.scope(), operands));
      case Instruction.NewScope it ->
          new Instruction.NewScope(target, map(it.parent(), operands), it.variables());
      case Instruction.ClosureScope it -> new Instruction.ClosureScope(target);
      case Instruction.ParentScope it ->
          new Instruction.ParentScope(target, map(it.scope(), operands));
      case Instruction.Load it ->
          new Instruction.Load(target, map(it.scope(), operands), it.variable());
      case Instruction.Store it ->
          new Instruction.Store(
              map(it.scope(), operands),
              it.variable(),
              map(it.value(), operands),
              it.initialises());
      case Instruction.LoadGlobal it ->
          new Instruction.LoadGlobal(target, it.name(), it.underTypeof());
      case Instruction.StoreGlobal it ->
          new Instruction.StoreGlobal(it.name(), map(it.value(), operands));
      case Instruction.DeclareGlobal it ->
          new Instruction.DeclareGlobal(it.name(), map(it.value(), operands));
      case Instruction.Get it ->
          new Instruction.Get(target, map(it.object(), operands), map(it.key(), operands));
      case Instruction.Put it ->
          new Instruction.Put(
              map(it.object(), operands), map(it.key(), operands), map(it.value(), operands));
      case Instruction.Delete it ->
          new Instruction.Delete(target, map(it.object(), operands), map(it.key(), operands));
      case Instruction.Call it ->
          new Instruction.Call(
              target,
              map(it.callee(), operands),
              map(it.receiver(), operands),
              map(it.arguments(), operands));
      case Instruction.Construct it ->
          new Instruction.Construct(
              target,
              map(it.callee(), operands),
              map(it.newTarget(), operands),
              map(it.arguments(), operands));
      case Instruction.Primitive it ->
          new Instruction.Primitive(target, it.intrinsic(), map(it.arguments(), operands));
      case Instruction.Jump it -> it;
      case Instruction.Branch it ->
          new Instruction.Branch(map(it.condition(), operands), it.thenLabel(), it.elseLabel());
      case Instruction.Return it -> new Instruction.Return(map(it.value(), operands));
      case Instruction.Throw it -> new Instruction.Throw(map(it.value(), operands));
      case Instruction.Catch it -> new Instruction.Catch(target);
      case Instruction.Spawn it -> new Instruction.Spawn(target, it.label());
      case Instruction.Yield it -> new Instruction.Yield(target, map(it.value(), operands));
      case Instruction.Finish it -> new Instruction.Finish(map(it.value(), operands));
    };
  }

  /** The labels that can follow one without an exception. A coroutine follows its spawn. */
  public static int[] successors(Code code, int label) {
    return switch (code.instruction(label)) {
      case Instruction.Jump it -> new int[] {it.label()};
      case Instruction.Branch it -> new int[] {it.thenLabel(), it.elseLabel()};
      case Instruction.Spawn it -> new int[] {label + 1, it.label()};
      case Instruction.Return it -> EMPTY;
      case Instruction.Throw it -> EMPTY;
      case Instruction.Finish it -> EMPTY;
      default -> new int[] {label + 1};
    };
  }

  private static int[] present(List<Integer> last, int... first) {
    int[] operands = new int[first.length + last.size()];
    int count = 0;
    for (int operand : first) {
      if (operand != Operand.NONE) {
        operands[count++] = operand;
      }
    }
    for (int operand : last) {
      if (operand != Operand.NONE) {
        operands[count++] = operand;
      }
    }
    return count == operands.length ? operands : Arrays.copyOf(operands, count);
  }

  private static int map(int operand, IntUnaryOperator function) {
    return operand == Operand.NONE ? operand : function.applyAsInt(operand);
  }

  private static List<Integer> map(List<Integer> operands, IntUnaryOperator function) {
    List<Integer> mapped = new ArrayList<>(operands.size());
    for (int operand : operands) {
      mapped.add(map(operand, function));
    }
    return List.copyOf(mapped);
  }
}
