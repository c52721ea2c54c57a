package org.purelog.frontend.lower;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.Instruction;
import org.purelog.js0.Instructions;
import org.purelog.js0.Operand;
import org.purelog.js0.Printer;
import org.purelog.js0.Variable;

/** Holds code, and the functions in it, to the invariants that {@link Instruction} states. */
final class WellFormed {
  /** What a scope register holds: these variables, inside a parent. */
  private record Shape(List<Variable> variables, @Nullable Shape parent) {}

  private final Code code;
  private final @Nullable Shape closure;
  private final Set<Code> seen;
  private final Map<Integer, Shape> scopes = new HashMap<>();

  private WellFormed(Code code, @Nullable Shape closure, Set<Code> seen) {
    this.code = code;
    this.closure = closure;
    this.seen = seen;
  }

  static void check(Lowered lowered) {
    if (lowered.hoisting() != null) {
      check(lowered.hoisting());
    }
    check(lowered.body());
  }

  static void check(Code code) {
    new WellFormed(code, null, new HashSet<>()).check();
  }

  private void check() {
    checkFlow();
    checkDefinitions();
    checkCoroutine();
    int receivers = Sources.all(code, Instruction.This.class).size();
    switch (code.header().kind()) {
      case FUNCTION, BASE_CONSTRUCTOR -> require(receivers == 1, 0, "it needs one This");
      case DERIVED_CONSTRUCTOR -> require(receivers == 0, 0, "it must have no This");
      default -> require(receivers <= 1, 0, "it has several This");
    }
    for (int label = 0; label < code.size(); label++) {
      checkScopes(label);
    }
  }

  private void require(boolean holds, int label, String message) {
    if (!holds) {
      throw new AssertionError(
          code + ", at " + label + ": " + message + "\n" + Printer.print(code));
    }
  }

  private void checkFlow() {
    for (int label = 0; label < code.size(); label++) {
      for (int next : Instructions.successors(code, label)) {
        require(next >= 0 && next < code.size(), label, "it leaves the code");
        require(!(code.instruction(next) instanceof Instruction.Catch), label, "it enters a Catch");
      }
      int handler = code.handler(label);
      require(
          handler == Code.NO_HANDLER || code.instruction(handler) instanceof Instruction.Catch,
          label,
          "its handler is no Catch");
      require(!(code.instruction(label) instanceof Instruction.Narrow), label, "it is a Narrow");
    }
  }

  private void checkDefinitions() {
    Map<Integer, BitSet> written = new HashMap<>();
    TreeSet<Integer> pending = new TreeSet<>();
    merge(written, pending, 0, new BitSet());
    while (!pending.isEmpty()) {
      int label = pending.removeFirst();
      BitSet after = (BitSet) Objects.requireNonNull(written.get(label)).clone();
      for (int operand : Instructions.operands(code.instruction(label))) {
        require(!Operand.isRegister(operand) || after.get(operand), label, "it reads no value");
      }
      if (code.handler(label) != Code.NO_HANDLER) {
        merge(written, pending, code.handler(label), after);
      }
      int target = Instructions.target(code.instruction(label));
      require(target >= Operand.NONE && target < code.registers(), label, "it has a bad target");
      if (target != Operand.NONE) {
        after.set(target);
      }
      for (int next : Instructions.successors(code, label)) {
        merge(written, pending, next, after);
      }
    }
    require(written.size() == code.size(), 0, "some of it cannot be reached");
  }

  private static void merge(
      Map<Integer, BitSet> written, Set<Integer> pending, int label, BitSet incoming) {
    BitSet known = written.get(label);
    BitSet merged = (BitSet) incoming.clone();
    if (known != null) {
      merged.and(known);
    }
    if (!merged.equals(known)) {
      written.put(label, merged);
      pending.add(label);
    }
  }

  private void checkCoroutine() {
    List<Instruction.Spawn> spawns = Sources.all(code, Instruction.Spawn.class);
    require(spawns.size() <= 1, 0, "it has several Spawn");
    int body = spawns.isEmpty() ? code.size() : spawns.getFirst().label();
    for (int label = 0; label < code.size(); label++) {
      Instruction instruction = code.instruction(label);
      boolean inside = label >= body;
      boolean suspends =
          instruction instanceof Instruction.Yield || instruction instanceof Instruction.Finish;
      require(
          inside ? !(instruction instanceof Instruction.Return) : !suspends, label, "misplaced");
      int handler = code.handler(label);
      require(
          handler == Code.NO_HANDLER || handler >= body == inside, label, "its handler is across");
      for (int next : Instructions.successors(code, label)) {
        require(next >= body == inside || spawns.contains(instruction), label, "it jumps across");
      }
    }
  }

  private void checkScopes(int label) {
    switch (code.instruction(label)) {
      case Instruction.ClosureScope load -> holds(load.target(), closure, label);
      case Instruction.ParentScope load ->
          holds(load.target(), shape(load.scope(), label).parent(), label);
      case Instruction.NewScope made -> {
        require(!made.variables().isEmpty(), label, "the scope has no variable");
        holds(made.target(), new Shape(made.variables(), optional(made.parent(), label)), label);
      }
      case Instruction.Load load -> has(load.scope(), load.variable(), label);
      case Instruction.Store store -> {
        has(store.scope(), store.variable(), label);
        require(store.initialises() || !store.variable().constant(), label, "it writes a constant");
      }
      case Instruction.NewClosure made -> {
        if (seen.add(made.code())) {
          new WellFormed(made.code(), optional(made.scope(), label), seen).check();
        }
      }
      default -> {}
    }
  }

  private void holds(int register, @Nullable Shape shape, int label) {
    require(shape != null, label, "there is no such scope");
    scopes.put(register, Objects.requireNonNull(shape));
  }

  private Shape shape(int register, int label) {
    require(scopes.containsKey(register), label, "its operand is no scope");
    return Objects.requireNonNull(scopes.get(register));
  }

  private @Nullable Shape optional(int register, int label) {
    return register == Operand.NONE ? null : shape(register, label);
  }

  private void has(int register, Variable variable, int label) {
    require(
        register == Operand.NONE || shape(register, label).variables().contains(variable),
        label,
        "the scope lacks the variable");
  }
}
