package org.purelog.pointsto;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.purelog.machine.Limits;
import org.purelog.pointsto.Pointer.Listener;
import org.purelog.pointsto.Pointer.Mode;
import org.purelog.pointsto.Pointer.Tally;
import org.purelog.source.Monitor;

/**
 * Solves inclusion constraints by difference propagation. A set that grows past its capacity
 * saturates: it gives its objects up, and takes one atom for all that were. So each edge carries
 * few atoms, and the whole cost is near linear.
 */
final class PointerGraph {
  private static final int STEPS_PER_CHECK = 1 << 12;

  /** What a full set takes in place of an object that it gives up. */
  final AbstractObject anyObject = new AbstractObject(AbstractObject.ANY_KIND);

  /** What it takes as well if the object is a function. No set has it without the first. */
  final AbstractObject anyFunction = new AbstractObject(AbstractObject.FUNCTION);

  /** What it takes in place of the atoms for an escape target's methods of one name. */
  final AbstractObject anyMethod = new AbstractObject(AbstractObject.FUNCTION);

  /** A function that came from a client in no way that tells its name, as under an unknown key. */
  final AbstractObject unnamedMethod = new AbstractObject(AbstractObject.FUNCTION);

  /** An escape target's method that was stored under an unknown key, and so may have any name. */
  final AbstractObject renamedMethod = new AbstractObject(AbstractObject.FUNCTION);

  /** The objects that sets have given up, and all that those hold. */
  final Pointer givenUp = pointer(Mode.UNBOUNDED);

  private final Accessor anyAccessor;
  private final Deque<Pointer> changed = new ArrayDeque<>();
  private final Deque<Runnable> tasks = new ArrayDeque<>();
  private final Deque<Runnable> resting = new ArrayDeque<>();
  private final Pointer[] ofSorts = new Pointer[1 << Sort.values().length];
  private int capacity;
  private long work;

  /**
   * An empty graph.
   *
   * @param anyAccessor gives what runs in place of the accessors that sets give up
   */
  PointerGraph(Room room, Supplier<Entry> anyAccessor) {
    capacity = room.capacity();
    work = room.work();
    this.anyAccessor = new Accessor(constant(0, anyObject, anyFunction), anyAccessor);
  }

  Pointer pointer() {
    return pointer(Mode.VALUE);
  }

  Pointer pointer(Mode mode) {
    return new Pointer(mode);
  }

  /** The set of all primitives of some sorts. */
  Pointer constant(int sorts) {
    if (ofSorts[sorts] == null) {
      Pointer pointer = pointer(Mode.CONSTANT);
      pointer.sorts = sorts;
      pointer.sentSorts = sorts;
      ofSorts[sorts] = pointer;
    }
    return ofSorts[sorts];
  }

  Pointer constant(Atom atom) {
    return atom instanceof Sort sort ? constant(sort.bit) : constant(0, atom);
  }

  /** A set that never changes. */
  Pointer constant(int sorts, Atom... atoms) {
    Pointer pointer = pointer(Mode.CONSTANT);
    pointer.sorts = sorts;
    pointer.sentSorts = sorts;
    for (Atom atom : atoms) {
      pointer.append(atom);
      pointer.hasObjects |= atom instanceof AbstractObject;
    }
    pointer.sent = pointer.size;
    return pointer;
  }

  /** Makes one set include another. */
  void edge(Pointer from, Pointer to) {
    if (from == to) {
      return;
    } else if (from.mode != Mode.CONSTANT) {
      from.follow(to);
    }
    send(from, from.sentSorts, 0, from.sent, to);
  }

  void listen(Pointer pointer, Listener listener) {
    if (pointer.mode != Mode.CONSTANT) {
      pointer.follow(listener);
    }
    tell(pointer, pointer.sentSorts, 0, pointer.sent, listener);
  }

  /** Makes one set include the atoms of another that pass a test. */
  void filter(Pointer from, Pointer to, Predicate<Atom> test) {
    listen(
        from,
        atom -> {
          if (test.test(atom)) {
            add(to, atom);
          }
        });
  }

  /** Puts off work that could otherwise nest without bound. */
  void later(Runnable task) {
    tasks.add(task);
  }

  void addSorts(Pointer pointer, int sorts) {
    if ((sorts & ~pointer.sorts) != 0) {
      pointer.sorts |= sorts;
      enqueue(pointer);
    }
  }

  void add(Pointer pointer, Atom atom) {
    if (atom instanceof AbstractObject object) {
      addObject(pointer, object);
    } else if (atom instanceof Name name) {
      addName(pointer, name);
    } else if (atom instanceof Sort sort) {
      addSorts(pointer, sort.bit);
    } else {
      addAccessor(pointer, (Accessor) atom);
    }
  }

  private void addAccessor(Pointer pointer, Accessor accessor) {
    if (pointer.onAccessor != null) {
      if (pointer.isNew(accessor)) {
        pointer.onAccessor.accept(accessor);
      }
    } else if (!pointer.mode.holdsAccessors() || pointer.contains(accessor)) {
      return;
    } else if (!accessor.saturates || pointer.count(Tally.ACCESSORS) <= Limits.SET) {
      append(pointer, accessor);
    } else {
      if (!accessor.givenUp) {
        accessor.givenUp = true;
        later(() -> edge(accessor.functions, givenUp));
      }
      addAccessor(pointer, anyAccessor);
    }
  }

  private void addName(Pointer pointer, Name name) {
    int most = pointer.mode == Mode.KEYS ? Limits.NAMES : isSpent() ? capacity : Limits.SET;
    if (pointer.covers(name) || pointer.contains(name)) {
      return;
    } else if (pointer.mode == Mode.UNBOUNDED || name.isPrivate() || pointer.names++ < most) {
      append(pointer, name);
    } else {
      addSorts(pointer, name.sort.bit);
    }
  }

  private void addObject(Pointer pointer, AbstractObject object) {
    if (pointer.needsNo(object)) {
      return;
    } else if (pointer.merges && object.isUnknown()) {
      mergeUnknown(pointer, object);
      return;
    }
    pointer.hasObjects = true;
    if (object.isStandIn()) {
      addStandIn(pointer, object);
    } else if (pointer.absorbs(object)) {
      addObject(givenUp, object);
    } else if (!pointer.mode.saturates() || hasRoom(pointer, Tally.of(object))) {
      append(pointer, object);
    } else {
      if (pointer.overflow(Tally.of(object))) {
        for (AbstractObject held : pointer.objects()) {
          if (!held.isStandIn() && Tally.of(held) == Tally.of(object)) {
            giveUp(pointer, held);
          }
        }
      }
      giveUp(pointer, object);
    }
  }

  private void addStandIn(Pointer pointer, AbstractObject standIn) {
    if (standIn.methodsOf != null
        && pointer.mode != Mode.UNBOUNDED
        && pointer.count(Tally.METHODS) > Limits.FEW) {
      addObject(pointer, anyMethod);
      return;
    }
    append(pointer, standIn);
    if (standIn == anyFunction) {
      addObject(pointer, anyObject);
    }
    if (standIn == anyObject || standIn == anyFunction) {
      for (int at = 0; at < pointer.size; at++) {
        if (pointer.atoms[at] instanceof AbstractObject held && pointer.absorbs(held)) {
          addObject(givenUp, held);
        }
      }
    }
  }

  /**
   * A saturated parameter or result gives up the objects of unknown code too. Otherwise one such
   * argument would reach all callers of a helper, and take all their objects to that code.
   */
  private void mergeUnknown(Pointer pointer, AbstractObject unknown) {
    if (!pointer.wasOfferedUnknown) {
      pointer.wasOfferedUnknown = true;
      atRest(
          () -> {
            pointer.merges = pointer.hasAnyObject;
            addObject(pointer.merges ? givenUp : pointer, unknown);
          });
    }
  }

  private boolean hasRoom(Pointer pointer, Tally tally) {
    int room = tally == Tally.BUILTINS ? Limits.CASES : capacity;
    return pointer.count(tally) <= (pointer.mode == Mode.VIEW ? room * Limits.FEW : room);
  }

  private void giveUp(Pointer pointer, AbstractObject object) {
    addObject(givenUp, object);
    addObject(pointer, object.isCallable() ? anyFunction : anyObject);
  }

  private void append(Pointer pointer, Atom atom) {
    pointer.append(atom);
    enqueue(pointer);
  }

  private void enqueue(Pointer pointer) {
    if (!pointer.queued) {
      pointer.queued = true;
      changed.add(pointer);
    }
  }

  /** Puts off work until nothing else changes, so that it can see the sets as they are by then. */
  void atRest(Runnable task) {
    resting.add(task);
  }

  /** Runs until nothing changes. */
  void solve(Monitor monitor) {
    do {
      tasks.addAll(resting);
      resting.clear();
      settle(monitor);
    } while (!resting.isEmpty());
  }

  private void settle(Monitor monitor) {
    for (long step = 1; !tasks.isEmpty() || !changed.isEmpty(); step++) {
      if (step % STEPS_PER_CHECK == 0) {
        monitor.check();
      }
      if (tasks.isEmpty()) {
        propagate(changed.remove());
      } else {
        tasks.remove().run();
      }
    }
  }

  private void propagate(Pointer pointer) {
    pointer.queued = false;
    int sorts = pointer.sorts & ~pointer.sentSorts;
    int from = pointer.sent;
    int to = pointer.size;
    spend((long) (to - from) * pointer.followerCount);
    pointer.sentSorts = pointer.sorts;
    pointer.sent = to;
    // Whoever starts to follow meanwhile is told everything when it does.
    for (int at = 0, count = pointer.followerCount; at < count; at++) {
      if (pointer.followers[at] instanceof Pointer successor) {
        send(pointer, sorts, from, to, successor);
      } else {
        tell(pointer, sorts, from, to, (Listener) pointer.followers[at]);
      }
    }
  }

  private void spend(long atoms) {
    boolean had = work >= 0;
    work -= atoms;
    if (had && work < 0) {
      capacity = Math.min(capacity, Limits.FEW);
    }
  }

  /** Whether the work that exact sets may cost has been spent. */
  private boolean isSpent() {
    return work < 0;
  }

  private void send(Pointer pointer, int sorts, int from, int to, Pointer successor) {
    addSorts(successor, sorts);
    for (int at = from; at < to; at++) {
      if (!pointer.covers(pointer.atoms[at])) {
        add(successor, pointer.atoms[at]);
      }
    }
  }

  private static void tell(Pointer pointer, int sorts, int from, int to, Listener listener) {
    for (int left = sorts; left != 0; left &= left - 1) {
      listener.added(Sort.lowest(left));
    }
    for (int at = from; at < to; at++) {
      if (!pointer.covers(pointer.atoms[at])) {
        listener.added(pointer.atoms[at]);
      }
    }
  }
}
