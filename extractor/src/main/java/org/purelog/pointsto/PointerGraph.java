package org.purelog.pointsto;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;
import org.purelog.pointsto.Pointer.Listener;
import org.purelog.pointsto.Pointer.Mode;
import org.purelog.pointsto.Pointer.Tally;
import org.purelog.source.Monitor;

/**
 * Solves inclusion constraints by difference propagation. A set that grows past its capacity
 * saturates: it takes one stand-in for each kind of object, so each edge carries few atoms and the
 * whole cost is near linear.
 */
final class PointerGraph {
  private static final int STEPS_PER_CHECK = 1 << 12;

  /** A table of methods is copied key by key, so its keys are worth more room than its values. */
  private static final int KEYS_PER_OBJECT = 16;

  /** Built-ins are counted apart. This is enough for all the methods that share a name. */
  private static final int MOST_BUILTINS = 14;

  /** A set with stand-ins for more kinds than this takes the one for all kinds. */
  private static final int MOST_KINDS = 4;

  /** The capacity once the work has been spent. */
  private static final int LEAST_CAPACITY = 4;

  private final Deque<Pointer> changed = new ArrayDeque<>();
  private final Deque<Runnable> tasks = new ArrayDeque<>();
  private final Pointer[] ofSorts = new Pointer[1 << Sort.values().length];
  private final Saturation saturation;
  private int capacity;
  private long work;

  /** What a full set takes in place of an atom that it gives up. */
  interface Saturation {
    AbstractObject standIn(AbstractObject object);

    Accessor standIn(Accessor accessor);
  }

  /**
   * An empty graph.
   *
   * @param capacity the objects, and the names, that a set holds before it saturates
   * @param work how many atoms may be passed on before all sets get small
   */
  PointerGraph(int capacity, long work, Saturation saturation) {
    this.capacity = capacity;
    this.work = work;
    this.saturation = saturation;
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
      pointer.onAccessor.accept(accessor);
    } else if ((pointer.mode == Mode.FIELD || pointer.mode == Mode.VIEW)
        && !pointer.contains(accessor)) {
      if (!accessor.saturates || pointer.count(Tally.ACCESSORS) <= room(pointer, Tally.ACCESSORS)) {
        append(pointer, accessor);
      } else {
        addAccessor(pointer, saturation.standIn(accessor));
      }
    }
  }

  private void addName(Pointer pointer, Name name) {
    int most = pointer.mode == Mode.KEYS ? capacity * KEYS_PER_OBJECT : capacity;
    if (pointer.covers(name) || pointer.contains(name)) {
      return;
    } else if (pointer.mode == Mode.UNBOUNDED || name.isPrivate() || pointer.names++ < most) {
      append(pointer, name);
    } else {
      addSorts(pointer, name.sort.bit);
    }
  }

  private void addObject(Pointer pointer, AbstractObject object) {
    // An inherited built-in method that an unknown key finds is assumed not to be stored.
    if ((pointer.mode == Mode.SAMPLE && pointer.hasObjects)
        || (pointer.mode == Mode.FIELD && object.methods != null)
        || pointer.covers(object)
        || pointer.contains(object)) {
      return;
    }
    pointer.hasObjects = true;
    // The stand-in for all kinds has nothing to give way to, until the work is spent.
    Tally tally = object.hasAnyKind() && !isSpent() ? null : Tally.of(object);
    if (pointer.mode == Mode.UNBOUNDED || tally == null) {
      append(pointer, object);
    } else if (pointer.hasUnknown
        && isSpent()
        && pointer.mode != Mode.VIEW
        && pointer.onAccessor == null) {
      // Only a load keeps its methods beside unknown code's atom, for whoever calls them at once.
      if (object.builtin == null || !object.isCallable() || object.builtin.constructor()) {
        saturation.standIn(object);
      }
    } else if (pointer.count(tally) <= room(pointer, tally)) {
      append(pointer, object);
    } else {
      saturate(pointer, tally);
      addObject(pointer, saturation.standIn(object));
    }
  }

  private void saturate(Pointer pointer, Tally tally) {
    if ((pointer.saturated & 1 << tally.ordinal()) == 0) {
      pointer.saturated |= 1 << tally.ordinal();
      for (AbstractObject held : pointer.objects()) {
        if (Tally.of(held) == tally && (!held.hasAnyKind() || isSpent())) {
          addObject(pointer, saturation.standIn(held));
        }
      }
    }
  }

  private int room(Pointer pointer, Tally tally) {
    return switch (tally) {
      case OBJECTS, ACCESSORS -> capacity;
      case BUILTINS -> isSpent() && pointer.mode == Mode.FIELD ? 1 : MOST_BUILTINS;
      case KINDS -> isSpent() ? 0 : MOST_KINDS;
    };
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

  /** Runs until nothing changes. */
  void solve(Monitor monitor) {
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
      capacity = Math.min(capacity, LEAST_CAPACITY);
    }
  }

  /** Whether the work that exact sets may cost has been spent. */
  boolean isSpent() {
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
