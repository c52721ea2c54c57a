package org.purelog.export;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.purelog.export.Accesses.Use;
import org.purelog.export.Recording.Action;
import org.purelog.js0.Code;
import org.purelog.js0.Instruction;
import org.purelog.js0.Intrinsic;
import org.purelog.machine.graph.Context;
import org.purelog.machine.graph.Cursor;
import org.purelog.machine.graph.Edge;
import org.purelog.machine.graph.FlowGraph;
import org.purelog.machine.graph.HeapObject;
import org.purelog.machine.semantics.Arguments;
import org.purelog.machine.semantics.Builtins;
import org.purelog.machine.semantics.EffectListener;
import org.purelog.machine.semantics.Invocation;
import org.purelog.machine.semantics.Source;
import org.purelog.machine.semantics.Sourced;
import org.purelog.machine.semantics.Store;
import org.purelog.machine.semantics.Transition;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Value;
import org.purelog.source.Monitor;

/**
 * Takes every step of a finished flow graph once more, this time with a listener. So the fixpoint,
 * which takes most steps several times, pays nothing for effects.
 */
final class Recorder extends Cursor implements EffectListener {
  private final Recording recording = new Recording();
  private final ValueFlow flow = recording.flow;
  private final Accesses accesses = new Accesses();
  private final Timeline timeline;
  private final Store store;
  private final Transition transition;
  private final Set<Recording.Effect> events = new HashSet<>();
  private Context context;

  /** The context, or one of its iterations. The facts do not tell those apart. */
  private Context running;

  private int label;

  private Recorder(FlowGraph graph, Builtins builtins, Timeline timeline) {
    this.timeline = timeline;
    context = graph.root();
    running = context;
    store = graph.replay().at(this);
    transition = new Transition(this, store, this, builtins);
  }

  static Recording record(FlowGraph graph, Builtins builtins, Timeline timeline, Monitor monitor) {
    Recorder recorder = new Recorder(graph, builtins, timeline);
    for (Context context : timeline.live()) {
      monitor.check();
      recorder.record(context);
    }
    return recorder.recording;
  }

  private void record(Context next) {
    context = next;
    BitSet own = next.iterations.isEmpty() ? next.reached : (BitSet) next.reached.clone();
    next.iterations.forEach(iteration -> own.andNot(iteration.reached));
    replay(next, own);
    next.iterations.forEach(iteration -> replay(iteration, iteration.reached));
    for (Edge edge : next.calls) {
      if (!edge.superseded && !next.isOutside()) {
        exit(
            edge,
            edge.invocation.answer() == null ? edge.callee.result : Value.NONE,
            Source.RESULT,
            Source.RETURNED);
        exit(edge, edge.callee.thrown, Source.THROWN, Source.THROWN);
        keepSources(edge);
      }
    }
    if (next.hasSubsumed() || next.iterations.stream().anyMatch(Context::hasSubsumed)) {
      next.reached.stream().forEach(this::keepResult);
    }
  }

  /**
   * Once a register has collapsed, a step may no longer give the objects that it once did. Those
   * stay in its target, and count as old.
   */
  private void keepResult(int step) {
    if (context.register(context.body.target(step)).hasObjects()) {
      keepSource(flow.node(context, step, Source.RESULT));
    }
  }

  private void keepSource(int node) {
    if (!flow.hasSource(node)) {
      flow.feed(node, new ValueFlow.Copy(ValueFlow.STATIC));
    }
  }

  private void replay(Context runner, BitSet labels) {
    running = runner;
    for (label = labels.nextSetBit(0); label >= 0; label = labels.nextSetBit(label + 1)) {
      Instruction instruction = code().instruction(label);
      if (!(instruction instanceof Instruction.Branch || instruction instanceof Instruction.Jump)) {
        transition.run(instruction);
        accesses.flush(this::access);
        allocation(instruction);
        if (runner.hasSubsumed(runner.body.target(label))) {
          // A load through an outside address does not see what was stored in those objects.
          copy(Source.RESULT, Source.STATIC);
        }
      }
    }
  }

  /**
   * A step on a larger value may leave to a model what it first did itself, such as converting an
   * array's elements, or spread fewer elements by position. The calls that it made then stay, and
   * what they pass counts as old.
   */
  private void keepSources(Edge edge) {
    Arguments arguments = edge.invocation.arguments();
    keepSource(edge, edge.invocation.callee());
    keepSource(edge, edge.invocation.receiver());
    for (int index = 0; index <= arguments.size(); index++) {
      keepSource(edge, arguments.get(index));
    }
  }

  private void keepSource(Edge edge, Sourced passed) {
    if (Source.isScratch(passed.source()) && passed.value().hasObjects()) {
      keepSource(flow.node(context, edge.label, passed.source()));
    }
  }

  private void exit(Edge edge, Value value, int into, int from) {
    if (value.hasObjects()) {
      flow.feed(
          flow.node(context, edge.label, into),
          new ValueFlow.Exit(edge, flow.local(edge.callee, from)));
    }
  }

  private void allocation(Instruction instruction) {
    String kind =
        switch (instruction) {
          case Instruction.NewScope scope -> "scope";
          case Instruction.NewClosure closure -> "closure";
          case Instruction.NewObject object -> "object";
          case Instruction.NewArray array -> "object";
          case Instruction.Rest rest -> "object";
          case Instruction.Arguments arguments -> "object";
          case Instruction.This self when entry().constructs() -> "object";
          case Instruction.Primitive primitive
              when primitive.intrinsic() == Intrinsic.CREATE
                  || primitive.intrinsic() == Intrinsic.OWN_KEYS ->
              "object";
          default -> "";
        };
    if (!kind.isEmpty()) {
      flow.feed(node(Source.RESULT), new ValueFlow.Allocation(kind));
    }
  }

  private int node(int source) {
    return flow.node(context, label, source);
  }

  private void access(Accesses.Access access, Value objects) {
    int base = node(access.base());
    int place = recording.places.id(objects, access.key());
    switch (access.use()) {
      case READ -> effect(Action.READ, base, place);
      case UNTRACED_READ -> recording.addUntracedRead(context, label, place);
      case WRITE -> effect(Action.WRITE, base, place);
      case LOAD -> flow.feed(loadTarget(access.moved()), new ValueFlow.Load(base, place));
      case STORE -> {
        List<Key> spared = access.key().isWildcard() ? SparedKeys.at(context, label) : List.of();
        int stored = recording.places.id(objects, access.key(), spared);
        recording.stores.add(new Recording.Store(context, node(access.moved()), base, stored));
      }
    }
  }

  /** A closure's scope also says when it was made, if there is only one. */
  private int loadTarget(int into) {
    int target = node(into);
    if (!(code().instruction(label) instanceof Instruction.ClosureScope)
        || target == ValueFlow.NEW) {
      return target;
    }
    int born = 0;
    for (Address address : context.register(context.body.target(label)).addresses()) {
      HeapObject scope = (HeapObject) address;
      // A built-in's scope is part of that call, even if no function of the user's is around it.
      if (!scope.isSingleton()
          || scope.owner == null
          || scope.owner.body.isModel()
          || !timeline.isLive(scope.owner)) {
        return target;
      }
      born = Math.max(born, timeline.start(scope.owner, scope.label));
    }
    int loaded = flow.create();
    flow.feed(target, new ValueFlow.Unique(born, timeline.turn(context), loaded));
    return loaded;
  }

  private void effect(Action action, int base, int place) {
    Recording.Effect effect = new Recording.Effect(context, label, action, base, place);
    // A step reports an event for each object that it meets.
    if (action == Action.READ || action == Action.WRITE || events.add(effect)) {
      recording.effects.add(effect);
    }
  }

  @Override
  public void read(int base, Address address, Key key) {
    if (base == Source.NEW) {
      return;
    }
    boolean traced = !isUntouched((HeapObject) address, key);
    accesses.add(
        traced ? Use.READ : Use.UNTRACED_READ,
        traced ? base : Source.NEW,
        Source.NEW,
        address,
        key);
  }

  /**
   * Whether a prototype link or a built-in's member is as it was made, and out of unknown code's
   * reach. Nearly every step reads such parts, so they get places of their own, without a base.
   */
  private boolean isUntouched(HeapObject object, Key key) {
    Store.EscapeState escapes = store.escapes();
    if (key == Key.PROTOTYPE_LINK) {
      Value holders = escapes.escapedTo(object);
      return !object.mayBeRelinked()
          && !object.isOutside()
          && (holders.isEmpty()
              || !(holders.has(escapes.outside(Address.FOREIGN)) || escapes.isWrittenOutside(key)));
    }
    return object.builtin() != null
        && key.isProperty()
        && key.isDefinite()
        && escapes.escapedTo(object).isEmpty()
        && !escapes.isReplaced(object, key);
  }

  @Override
  public void write(int base, Address object, Key key) {
    accesses.add(Use.WRITE, base, Source.NEW, object, key);
  }

  @Override
  public void event(Event event, int subject, String name) {
    Action action =
        switch (event) {
          case OUTPUT -> Action.OUTPUT;
          case ENVIRONMENT -> Action.ENVIRONMENT;
          case CALLBACK -> Action.CALLBACK;
          case UNKNOWN_CODE -> Action.UNKNOWN_CODE;
        };
    effect(action, node(subject), recording.places.id(Value.NONE, Key.slot(name)));
  }

  @Override
  public void passedBack(Code code) {
    recording.passedBack.putIfAbsent(new Recording.PassedBack(context, code), label);
  }

  @Override
  public void load(int into, int base, Address object, Key key) {
    if (Source.isStatic(base)) {
      copy(into, base);
    } else if (into != Source.NEW) {
      accesses.add(Use.LOAD, base, into, object, key);
    }
  }

  @Override
  public void store(int from, int base, Address object, Key key) {
    // Nothing that exists from the start is ever fresh, so what it holds has no bearing.
    if (from != Source.NEW && object.builtin() == null && object != store.statics()) {
      accesses.add(Use.STORE, base, from, object, key);
    }
  }

  @Override
  public void copy(int into, int from) {
    if (from == Source.NEW) {
      flow.feedNew(node(into));
    } else {
      flow.feed(node(into), new ValueFlow.Copy(node(from)));
    }
  }

  @Override
  public Context context() {
    return running;
  }

  @Override
  public int label() {
    return label;
  }

  @Override
  protected Store store() {
    return store;
  }

  // The graph has all outcomes already.

  @Override
  public void next(Value result) {}

  @Override
  public void jump(int target) {}

  @Override
  public void leave(Value result) {}

  @Override
  public void raise(Value thrown) {}

  @Override
  public void enter(Address function, Invocation invocation) {}

  @Override
  public Address spawn(int start) {
    return store.allocate(0, "Coroutine", null);
  }

  @Override
  public void resume(Address coroutine, Value sent) {}

  @Override
  public void suspend(Value handed, boolean last) {}
}
