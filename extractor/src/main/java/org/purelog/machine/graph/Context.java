package org.purelog.machine.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Operand;
import org.purelog.machine.Limits;
import org.purelog.machine.semantics.Invocation;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Value;
import org.purelog.source.Position;

/**
 * An abstract call: one value for each register, and the labels that it reaches. An iteration is a
 * part of one, for some rounds of a {@link KeyedLoop}; all that it lacks it finds in its host.
 */
public class Context {
  /**
   * What a load found for each receiver or key.
   *
   * @param found for a method, the receivers by callee; for a copy, the values by key
   */
  private record Pairs(Map<Object, Value> found) {}

  public final int id;
  public final Body body;

  /** Whether it stands for at most one call in any run. */
  public final boolean once;

  /** The context whose call first entered it. */
  public final @Nullable Context parent;

  public final int parentLabel;

  /** If it is an iteration, of which loop. Its parent is then its host. */
  public final @Nullable KeyedLoop loop;

  public final List<Context> iterations = new ArrayList<>(0);
  public final BitSet reached = new BitSet();

  /** The labels that may throw, themselves or in a callee. */
  public final BitSet raising = new BitSet(0);

  public final List<Edge> callers = new ArrayList<>(1);
  public final List<Edge> calls = new ArrayList<>(0);
  public Invocation entry;
  public Value result = Value.NONE;
  public Value thrown = Value.NONE;

  private final @Nullable Value[] registers;

  /** An iteration has room only for the range of its own registers, since its body may be huge. */
  private final int firstRegister;

  private @Nullable Map<Integer, Pairs> pairs;
  private @Nullable Map<Integer, Map<Value, Value>> shared;
  private @Nullable BitSet unpaired;
  private @Nullable BitSet subsumed;

  public Context(
      int id,
      Body body,
      Invocation entry,
      boolean once,
      @Nullable Context parent,
      int parentLabel,
      @Nullable KeyedLoop loop) {
    this.id = id;
    this.loop = loop;
    this.body = body;
    this.entry = entry;
    this.once = once;
    this.parent = parent;
    this.parentLabel = parentLabel;
    firstRegister = loop == null ? 0 : loop.locals().nextSetBit(0);
    registers =
        new Value[(loop == null ? body.registers() : loop.locals().length()) - firstRegister];
  }

  /** The call of which it is an iteration; else itself. */
  public Context host() {
    return loop == null || parent == null ? this : parent;
  }

  /** Itself, or its host if that has the register. */
  public Context holderOf(int register) {
    return loop == null || (register != Operand.NONE && loop.locals().get(register))
        ? this
        : host();
  }

  /** Itself, or its host if that runs the label. */
  public Context runnerOf(int label) {
    return loop == null || loop.labels().get(label) ? this : host();
  }

  /** Whether it is an iteration whose host keeps what the load at a label has found. */
  private boolean leavesToHost(int load) {
    return loop != null && load != Body.NONE && runnerOf(load).holderOf(body.target(load)) != this;
  }

  /** Once the run is over, takes in what its iterations have reached and computed. */
  public void joinIterations() {
    for (Context iteration : iterations) {
      reached.or(iteration.reached);
      raising.or(iteration.raising);
      Objects.requireNonNull(iteration.loop).locals().stream()
          .forEach(local -> setRegister(local, register(local).join(iteration.register(local))));
    }
  }

  public Value register(int register) {
    Context holder = holderOf(register);
    Value value =
        register == Operand.NONE ? null : holder.registers[register - holder.firstRegister];
    return value == null ? Value.NONE : value;
  }

  public void setRegister(int register, Value value) {
    registers[register - firstRegister] = value;
  }

  /** Whether it stands for the client or for unknown code. */
  public boolean isOutside() {
    return parent == null && !once;
  }

  /**
   * Notes that an outside address stands for some of the program's objects in a register; gives
   * whether that is news.
   */
  public boolean subsume(int register) {
    subsumed = subsumed == null ? new BitSet() : subsumed;
    boolean news = !subsumed.get(register);
    subsumed.set(register);
    return news;
  }

  /** Whether an outside address stands for some of the program's objects in any register. */
  public boolean hasSubsumed() {
    return subsumed != null;
  }

  /** Whether an outside address stands for some of the program's objects in a register. */
  public boolean hasSubsumed(int register) {
    return register != Operand.NONE
        && ((subsumed != null && subsumed.get(register))
            || (loop != null && host().hasSubsumed(register)));
  }

  /** Where a state is in the source, or the call that first led to its model. */
  public Position position(int label) {
    if (body.isModel() && parent != null) {
      return parent.position(parentLabel);
    }
    return isOutside() ? Position.NONE : body.code().lines().get(label).position();
  }

  /** Whether a state is passed at most once in any run. */
  public boolean isOnce(int label) {
    return once && !body.order().repeats(label);
  }

  /** Adds to what the load at a label found; gives whether that changed it. */
  public boolean pair(int load, Object key, Value value) {
    if (leavesToHost(load)) {
      return host().pair(load, key, value);
    }
    pairs = pairs == null ? new HashMap<>() : pairs;
    Map<Object, Value> found =
        pairs.computeIfAbsent(load, label -> new Pairs(new HashMap<>())).found();
    Value before = found.getOrDefault(key, Value.NONE);
    Value after = before.join(value);
    return after != before && !after.equals(found.put(key, after));
  }

  /** Adds receivers on which the load at a label found some methods; gives whether that is news. */
  public boolean pairMethods(int load, Value methods, Value receivers) {
    if (leavesToHost(load)) {
      return host().pairMethods(load, methods, receivers);
    }
    if (methods.addresses().length > Limits.FEW) {
      // Filing each of many methods would cost their product with the receivers.
      shared = shared == null ? new HashMap<>() : shared;
      Map<Value, Value> known = shared.computeIfAbsent(load, label -> new LinkedHashMap<>());
      Value before = known.getOrDefault(methods, Value.NONE);
      Value after = before.join(receivers);
      known.put(methods, after);
      return after != before;
    }
    boolean changed = false;
    for (Address method : methods.addresses()) {
      changed |= pair(load, method, receivers);
    }
    return changed;
  }

  /**
   * The receivers on which the load at a label found a method; null if it tracks no correlation.
   */
  public @Nullable Value receivers(int load, Address method) {
    if (leavesToHost(load)) {
      return host().receivers(load, method);
    }
    // The load found the members of a group, and not the group itself.
    Value receivers = method.isGroup() ? null : paired(load, method);
    if (receivers != null && shared != null) {
      for (Map.Entry<Value, Value> common : shared.getOrDefault(load, Map.of()).entrySet()) {
        receivers = common.getKey().has(method) ? receivers.join(common.getValue()) : receivers;
      }
    }
    return receivers;
  }

  /**
   * Gives up correlation tracking for a load whose result comes from a call; gives whether that is
   * news.
   */
  public boolean unpair(int load) {
    if (leavesToHost(load)) {
      return host().unpair(load);
    }
    unpaired = unpaired == null ? new BitSet() : unpaired;
    boolean news = !unpaired.get(load);
    unpaired.set(load);
    return news;
  }

  /** Some keys, and all others under which the load at a label found anything. */
  public Key[] pairedKeys(int load, Key[] keys) {
    if (leavesToHost(load)) {
      return host().pairedKeys(load, keys);
    }
    Pairs known = pairs == null ? null : pairs.get(load);
    Set<Key> all = new LinkedHashSet<>(List.of(keys));
    for (Object key : known == null ? Set.of() : known.found().keySet()) {
      all.add((Key) key);
    }
    return all.toArray(new Key[0]);
  }

  /** What the load at a label found under a key; null if it tracks no correlation. */
  public @Nullable Value paired(int load, Object key) {
    if (leavesToHost(load)) {
      return host().paired(load, key);
    }
    if (load == Body.NONE
        || hasSubsumed(body.target(load))
        || (unpaired != null && unpaired.get(load))) {
      return null;
    }
    Pairs all = pairs == null ? null : pairs.get(load);
    return all == null ? Value.NONE : all.found().getOrDefault(key, Value.NONE);
  }

  @Override
  public final int hashCode() {
    return id;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public String toString() {
    return body.source() + "#" + id;
  }
}
