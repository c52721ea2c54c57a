package org.purelog.pointsto;

import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.Instruction;
import org.purelog.js0.Operand;
import org.purelog.js0.Variable;
import org.purelog.machine.value.Types;
import org.purelog.pointsto.Statement.Use;

/** Adds the constraints of each instruction when control first reaches it. */
final class InstructionRules {
  private final Parts parts;
  private final PointerGraph graph;
  private final Fields fields;
  private final Expansions expansions;
  private final AllocationRules allocations;
  private final OperatorRules operators;
  private final ReflectionRules reflection;
  private final IntrinsicRules intrinsics;
  private final Map<Variable, VariableCell> statics = new IdentityHashMap<>();
  private final Map<Sort, AbstractObject> boxes = new EnumMap<>(Sort.class);

  InstructionRules(
      Parts parts, Expansions expansions, CallRules calls, AllocationRules allocations) {
    this.parts = parts;
    this.graph = parts.heap.graph;
    this.fields = parts.heap.fields;
    this.expansions = expansions;
    this.allocations = allocations;
    operators = new OperatorRules(parts);
    reflection = new ReflectionRules(parts, allocations);
    intrinsics = new IntrinsicRules(parts, operators, allocations, reflection, calls);
  }

  void reach(Expansion expansion, int start) {
    if (!expansion.reached.get(start)) {
      expansion.reached.set(start);
      graph.later(() -> addBlock(expansion, start));
    }
  }

  private void addBlock(Expansion expansion, int start) {
    Code form = expansion.shape.form;
    for (int label = start; label == start || !expansion.reached.get(label); label++) {
      expansion.reached.set(label);
      if (expansion.call != null) {
        expansions.spend();
      }
      if (form.handler(label) != Code.NO_HANDLER) {
        reach(expansion, form.handler(label));
      }
      if (!add(new Operands(parts, expansion, label), form.instruction(label))) {
        return;
      }
    }
  }

  /** Tells whether control goes on with the next instruction. */
  private boolean add(Operands at, Instruction instruction) {
    Entry entry = at.expansion.entry;
    switch (instruction) {
      case Instruction.Move it -> at.define(it.target(), at.get(it.source()));
      case Instruction.Narrow it -> operators.narrow(at, it);
      case Instruction.Unary it -> operators.unary(at, it);
      case Instruction.Binary it -> operators.binary(at, it);
      case Instruction.Parameter it -> at.define(it.target(), entry.parameters().get(it.index()));
      case Instruction.Rest it -> allocations.rest(at, it);
      case Instruction.Arguments it -> allocations.arguments(at, it.target());
      case Instruction.This it -> receiver(at, it.target());
      case Instruction.Callee it -> at.define(it.target(), graph.constant(at.expansion.function));
      case Instruction.NewTarget it -> at.define(it.target(), entry.newTarget());
      case Instruction.NewObject it -> allocations.object(at, it);
      case Instruction.NewArray it -> allocations.array(at, it);
      case Instruction.NewClosure it -> allocations.closure(at, it);
      case Instruction.NewScope it -> it.variables().forEach(variable -> declare(at, variable));
      case Instruction.ClosureScope it -> {}
      case Instruction.ParentScope it -> {}
      case Instruction.Load it -> load(at, it);
      case Instruction.Store it -> store(at, it);
      case Instruction.LoadGlobal it -> {
        Pointer global = global();
        intrinsics.get(at, it.target(), global, name(it.name()), global);
      }
      case Instruction.StoreGlobal it -> storeGlobal(at, it.name(), it.value(), Use.WRITE);
      case Instruction.DeclareGlobal it -> storeGlobal(at, it.name(), it.value(), Use.COMPLETE);
      case Instruction.Get it ->
          intrinsics.get(
              at, it.target(), at.get(it.object()), at.get(it.key()), at.get(it.object()));
      case Instruction.Put it -> put(at, it);
      case Instruction.Delete it -> {
        parts.properties.delete(at.point, at.get(it.object()), at.get(it.key()));
        at.defineSorts(it.target(), Types.BOOLEAN);
      }
      case Instruction.Call it ->
          intrinsics.call(
              at, it.target(), it.callee(), it.receiver(), at.get(it.arguments(), 0), null);
      case Instruction.Construct it ->
          intrinsics.construct(
              at,
              it.target(),
              at.get(it.callee()),
              at.get(it.newTarget()),
              at.get(it.arguments(), 0),
              null);
      case Instruction.Primitive it -> intrinsics.add(at, it);
      case Instruction.Catch it -> graph.edge(allocations.caught(), at.shared(it.target()));
      case Instruction.Spawn it -> spawn(at, it);
      case Instruction.Yield it -> {
        AbstractObject coroutine = suspend(at, it.value());
        graph.edge(parts.lookups.own(coroutine, fields.sent), at.shared(it.target()));
      }
      case Instruction.Finish it -> {
        suspend(at, it.value());
        return false;
      }
      case Instruction.Jump it -> {
        reach(at.expansion, it.label());
        return false;
      }
      case Instruction.Branch it -> {
        branch(at.expansion, at.get(it.condition()), it);
        return false;
      }
      case Instruction.Return it -> {
        at.copy(entry.result(), at.get(it.value()));
        return false;
      }
      case Instruction.Throw it -> {
        graph.edge(at.get(it.value()), parts.heap.thrown);
        return false;
      }
    }
    return true;
  }

  private void put(Operands at, Instruction.Put put) {
    CodeShape shape = at.expansion.shape;
    reflection.assign(at, at.get(put.object()), put.key(), put.value(), Use.WRITE, true);
    if (Operand.isRegister(put.key()) && shape.correlatedLoad(put.key(), put.value()) == null) {
      reflection.noteRenaming(at.get(put.object()), at.get(put.key()), at.get(put.value()));
    }
  }

  private void branch(Expansion expansion, Pointer condition, Instruction.Branch branch) {
    graph.listen(
        condition,
        atom -> {
          int outcomes = Atoms.truthy(atom);
          if (outcomes != Types.FALSE) {
            reach(expansion, branch.thenLabel());
          }
          if (outcomes != Types.TRUE) {
            reach(expansion, branch.elseLabel());
          }
        });
  }

  private void receiver(Operands at, int target) {
    Pointer given = at.expansion.entry.receiver();
    if (at.expansion.source.header().strict() || at.expansion.shape.uses(target) == 0) {
      at.define(target, given);
      return;
    }
    Pointer receiver = at.fresh(target);
    at.point.subroutine().boxesReceiver = true;
    at.point.add(new Statement.Copied(receiver, given));
    graph.listen(
        given,
        atom ->
            graph.add(receiver, atom instanceof AbstractObject ? atom : box(Atoms.sortOf(atom))));
  }

  private AbstractObject box(Sort sort) {
    return sort.isNullish()
        ? parts.builtins.global()
        : boxes.computeIfAbsent(sort, parts.lookups::box);
  }

  private void declare(Operands at, Variable variable) {
    if (!at.expansion.variables.containsKey(variable)) {
      at.point.subroutine().variables++;
      at.expansion.declare(newCell(variable, at.point.subroutine()));
    }
  }

  private VariableCell newCell(Variable variable, @Nullable Subroutine owner) {
    Pointer value = graph.pointer();
    graph.addSorts(value, variable.startsUndefined() ? Types.UNDEFINED : 0);
    return new VariableCell(variable, value, owner);
  }

  private VariableCell cell(Operands at, int scope, Variable variable) {
    return scope == Operand.NONE
        ? statics.computeIfAbsent(variable, absent -> newCell(variable, null))
        : Objects.requireNonNull(at.expansion.find(variable));
  }

  private void load(Operands at, Instruction.Load load) {
    VariableCell cell = cell(at, load.scope(), load.variable());
    Pointer into = at.fresh(load.target());
    graph.edge(cell.value, into);
    at.point.add(new Statement.VariableLoad(at.point.label(), into, cell));
  }

  private void store(Operands at, Instruction.Store store) {
    VariableCell cell = cell(at, store.scope(), store.variable());
    Pointer value = at.get(store.value());
    graph.edge(value, cell.value);
    cell.assigned |= !store.initialises();
    if (cell.owner == at.point.subroutine()) {
      cell.stored.add(value);
    } else {
      cell.storedElsewhere = true;
    }
    at.point.add(new Statement.VariableStore(at.point.label(), cell, value, store.initialises()));
  }

  private void storeGlobal(Operands at, String name, int value, Use use) {
    Pointer stored = value == Operand.NONE ? graph.constant(Types.UNDEFINED) : at.get(value);
    parts.properties.assignAll(
        parts.properties.assignment(at.point, global(), name(name), stored, use, use == Use.WRITE));
  }

  private void spawn(Operands at, Instruction.Spawn spawn) {
    AbstractObject coroutine = new AbstractObject("Coroutine");
    at.expansion.coroutine = coroutine;
    at.point.subroutine().suspends = true;
    at.allocate(spawn.target(), coroutine);
    // The body may use registers that the instructions after this one define.
    graph.later(() -> reach(at.expansion, spawn.label()));
  }

  private AbstractObject suspend(Operands at, int value) {
    AbstractObject coroutine = Objects.requireNonNull(at.expansion.coroutine);
    parts.heap.store(coroutine, fields.yielded, at.get(value));
    at.publish(at.get(value));
    return coroutine;
  }

  private Pointer global() {
    return graph.constant(parts.builtins.global());
  }

  private Pointer name(String name) {
    return graph.constant(fields.string(name));
  }
}
