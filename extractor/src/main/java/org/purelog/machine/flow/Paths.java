package org.purelog.machine.flow;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.Operand;
import org.purelog.machine.fixpoint.Solver;
import org.purelog.machine.flow.Activation.Gate;
import org.purelog.machine.flow.Activation.Stretch;
import org.purelog.machine.graph.Body;
import org.purelog.machine.graph.Context;
import org.purelog.machine.graph.Edge;
import org.purelog.machine.semantics.Invocation;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Value;

/**
 * Carries states along the outcomes of steps. A step that calls reads how its callees end, and runs
 * again when that changes, so each run of a step gives all that follows from it.
 */
final class Paths {
  private final Solver solver;
  private final FlowStore store;
  private final Memory memory;
  private final List<@Nullable Activation> activations = new ArrayList<>();
  private final Map<Body, Liveness> livenesses = new IdentityHashMap<>();
  private final List<Edge> edges = new ArrayList<>();
  private Value overflow = Value.NONE;
  private @Nullable State completed;
  private @Nullable State calling;

  Paths(Solver solver, FlowStore store, Memory memory) {
    this.solver = solver;
    this.store = store;
    this.memory = memory;
  }

  private Activation activation(Context context) {
    while (activations.size() <= context.id) {
      activations.add(null);
    }
    Activation activation = activations.get(context.id);
    if (activation == null) {
      activation = new Activation(context, livenesses.computeIfAbsent(context.body, Liveness::new));
      activations.set(context.id, activation);
    }
    return activation;
  }

  private Activation running() {
    return activation(solver.context());
  }

  private int label() {
    return solver.label();
  }

  /** Readies the step that is due; gives false if no state has reached it yet. */
  boolean begin() {
    State state = running().states[label()];
    completed = null;
    calling = null;
    if (state != null) {
      store.begin(state);
    }
    return state != null;
  }

  void end() {
    if (completed != null) {
      arrive(running(), label() + 1, completed);
    }
  }

  /** Starts a call that no state makes: the program's, or one by outside code. */
  void start(Context context, Invocation invocation) {
    arrive(activation(context), 0, pass(State.EMPTY, invocation));
  }

  private boolean arrive(Activation activation, int label, State state) {
    return arrive(activation, label, state, Operand.NONE, Value.NONE);
  }

  /** Brings a state, and perhaps a value for a register, to a label; gives whether that is news. */
  private boolean arrive(Activation activation, int label, State state, int register, Value value) {
    boolean merges = activation.liveness.merges(label);
    State arriving = merges ? activation.liveness.before(label, state) : state;
    arriving = register == Operand.NONE ? arriving : arriving.assign(register, value);
    State known = activation.states[label];
    State all = arriving.joinTo(known);
    if (all != known) {
      // Where nothing merges, keeping the very state lets its neighbours share their maps.
      activation.states[label] = merges ? all : arriving;
      solver.wake(activation.context, label);
    }
    return all != known;
  }

  void next(Value result) {
    State state = settle(store.written().assign(State.RESULT, result));
    complete(state, state.register(State.RESULT));
  }

  private void complete(State state, Value result) {
    Activation activation = running();
    int target = activation.context.body.target(label());
    State after = state.assign(State.RESULT, Value.NONE);
    if (target != Operand.NONE && !activation.context.body.isResumable()) {
      boolean replaces = activation.liveness.replaces(label());
      after = after.assign(target, replaces ? result : after.register(target).join(result));
    }
    completed = after.joinTo(completed);
  }

  /** Puts the step's new objects in the heap, if the outcome in the registers has any of them. */
  private State settle(State state) {
    if (store.newborns().isEmpty() || !holdsNewborn(state)) {
      return state;
    }
    boolean taken = false;
    for (Contents newborn : store.newborns()) {
      taken |= Memory.isTaken(state, newborn.location);
    }
    State room = taken && memory.collects ? state.withHeap(collected(state).heap()) : state;
    return memory.allocate(room, store.newborns());
  }

  private static boolean holdsNewborn(State state) {
    boolean[] found = {false};
    state
        .registers()
        .forEach(
            (register, value) -> {
              for (Address address : value.addresses()) {
                found[0] |= Location.isNewborn(address);
              }
            });
    return found[0];
  }

  /** All that a step has in hand comes from the registers that are live before it. */
  private State collected(State state) {
    return memory.collect(running().liveness.before(label(), state));
  }

  void jump(int target) {
    arrive(running(), target, store.written());
  }

  void leave(Value result) {
    exit(running().call.completed, store.written(), result);
  }

  void raise(Value thrown) {
    if (isGuarded()) {
      State state = settle(store.interrupted().assign(State.RESULT, thrown));
      route(state.assign(State.RESULT, Value.NONE), state.register(State.RESULT));
    }
  }

  private boolean isGuarded() {
    return solver.code().handler(label()) != Code.NO_HANDLER || running().stretch(label()).guarded;
  }

  private void route(State state, Value thrown) {
    Activation activation = running();
    Body body = activation.context.body;
    int handler = body.code().handler(label());
    if (handler == Code.NO_HANDLER) {
      exit(activation.stretch(label()).thrown, state, thrown);
    } else {
      arrive(activation, handler, state, body.target(handler), thrown);
    }
  }

  private void exit(Gate gate, State state, Value result) {
    cross(gate, state.withRegisters(IntMap.empty()).assign(State.RESULT, result));
  }

  private void cross(Gate gate, State state) {
    State all = state.joinTo(gate.state);
    if (all != gate.state) {
      gate.state = all;
      gate.wake(solver::wake);
    }
  }

  private @Nullable State await(Gate gate) {
    gate.add(solver.reader());
    return gate.state;
  }

  /** Notes an edge of the call that the running step is making; one that is split has several. */
  void linked(Edge made) {
    edges.add(made);
  }

  void overflows(Value error) {
    overflow = error;
    running().overflowing.set(label());
  }

  void call(Invocation invocation) {
    for (Edge edge : edges) {
      State passed = pass(State.EMPTY, edge.invocation);
      call(
          activation(edge.callee),
          AddressRenaming.map(
              invocation,
              (register, value) -> AddressRenaming.within(value, passed.register(register))));
    }
    edges.clear();
  }

  private void call(Activation callee, Invocation invocation) {
    State caller = suspended(callee);
    State entry = pass(entering(caller), invocation);
    if (!store.newborns().isEmpty() && holdsNewborn(entry)) {
      throw new IllegalStateException("a step passes an object that it is still making");
    } else if (arrive(callee, 0, entry)) {
      solver.prefer(callee.context);
    }
    if (running().overflowing.get(label())) {
      raise(overflow);
    }
    comeBack(caller, callee, callee.call, invocation.answer() == null);
  }

  void resume(Context owner) {
    Activation callee = activation(owner);
    State caller = suspended(callee);
    State entry = entering(caller);
    cross(callee.resumed, entry);
    arrive(callee, owner.body.coroutineStart(), entry);
    comeBack(caller, callee, callee.coroutine, true);
  }

  void suspend(Value handed, boolean last) {
    exit(running().coroutine.completed, store.written(), handed);
    completed = last ? null : await(running().resumed);
  }

  /** The running call as it waits for another. Models are brief, and not worth a collection. */
  private State suspended(Activation callee) {
    State state = store.interrupted();
    if (memory.collects && !callee.context.body.isModel()) {
      calling = calling == null ? collected(state) : calling;
      state = state.withHeap(calling.heap());
    }
    return running().liveness.across(label(), state);
  }

  private State entering(State caller) {
    List<Address> roots = new ArrayList<>();
    if (memory.collects) {
      caller.registers().forEach((register, value) -> roots.addAll(List.of(value.addresses())));
    }
    return State.EMPTY.withHeap(caller.heap()).assign(State.STACK, Value.of(roots));
  }

  private static State pass(State state, Invocation invocation) {
    State[] entry = {state};
    AddressRenaming.map(
        invocation,
        (register, value) -> {
          entry[0] = entry[0].assign(register, value);
          return value;
        });
    return entry[0];
  }

  private void comeBack(State caller, Activation callee, Stretch stretch, boolean givesResult) {
    State returned = await(stretch.completed);
    if (returned != null) {
      Value result = givesResult ? returned.register(State.RESULT) : Value.NONE;
      complete(memory.resume(caller, returned), result);
    }
    if (isGuarded()) {
      if (!stretch.guarded) {
        stretch.guarded = true;
        callee.context.reached.stream().forEach(label -> solver.wake(callee.context, label));
      }
      State thrown = await(stretch.thrown);
      if (thrown != null) {
        route(memory.resume(caller, thrown), thrown.register(State.RESULT));
      }
    }
  }
}
