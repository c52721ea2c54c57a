package org.purelog.pointsto;

import it.unimi.dsi.fastutil.objects.ObjectArraySet;
import it.unimi.dsi.fastutil.objects.ObjectOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A register, variable or field, with its points-to set and those who follow that set. */
final class Pointer {
  /** What a set keeps. */
  enum Mode {
    /** A register or a variable. It saturates, and holds no accessors. */
    VALUE,
    /** A part of an object. It saturates, and holds accessors. */
    FIELD,
    /** What a load finds. Unlike a field it may hold an inherited built-in of unknown name. */
    VIEW,
    /** The names of an object's properties, of which it keeps far more than other sets do. */
    KEYS,
    /** What many fields hold together. It saturates only where it is loaded, but for accessors. */
    UNION,
    /** It never saturates. */
    UNBOUNDED,
    /** A result that nothing follows, so that one object is as good as all. */
    SAMPLE,
    /** It never changes. */
    CONSTANT;

    boolean saturates() {
      return this != UNBOUNDED && this != UNION;
    }

    boolean holdsAccessors() {
      return this == FIELD || this == VIEW || this == UNION;
    }
  }

  /** The atoms that saturate together. */
  enum Tally {
    OBJECTS,
    /** The built-in functions. */
    BUILTINS,
    /** The atoms for an escape target's methods of one name. */
    METHODS,
    ACCESSORS;

    static Tally of(AbstractObject object) {
      return object.builtin != null && object.isCallable() ? BUILTINS : OBJECTS;
    }
  }

  private static final Atom[] NO_ATOMS = {};
  private static final Object[] NO_FOLLOWERS = {};

  /** A set of more atoms than this gets a hash table. */
  private static final int SCANNED = 12;

  final Mode mode;

  /** The bits of its {@link Sort}s, and those of them that its followers have been told. */
  int sorts;

  int sentSorts;

  /** Its other atoms in the order of their arrival; the first {@code sent} have been passed on. */
  Atom[] atoms = NO_ATOMS;

  int size;
  int sent;

  /** How many atoms of each sort have been offered, which decides when it saturates. */
  private int objects;

  private int builtins;
  private int methods;
  private int accessors;
  int names;

  /** The tallies that have overflowed, as bits. */
  private int saturated;

  boolean hasObjects;
  boolean hasOutside;
  boolean hasUnknown;
  boolean hasAnyObject;
  private boolean hasAnyFunction;
  boolean queued;
  boolean converted;

  /** Whether it is a parameter or a result, in which the values of all calls meet. */
  boolean merges;

  boolean wasOfferedUnknown;

  /**
   * Whether it is a part of a descriptor or the like, for which a method of that name would be a
   * mistake.
   */
  boolean dropsMethods;

  /** Whether it is a search whose accessors have been given their receiver. */
  boolean hasReceiver;

  /** Each is a pointer that includes this one, or a {@link Listener}. */
  Object[] followers = NO_FOLLOWERS;

  int followerCount;

  /** Takes each accessor that arrives, once. */
  @Nullable Consumer<Accessor> onAccessor;

  private @Nullable Set<Atom> index;
  private @Nullable Set<Accessor> taken;

  /** Is told each atom of a set once. */
  interface Listener {
    void added(Atom atom);
  }

  Pointer(Mode mode) {
    this.mode = mode;
  }

  boolean contains(Atom atom) {
    if (index != null) {
      return index.contains(atom);
    }
    for (int at = 0; at < size; at++) {
      if (atoms[at] == atom) {
        return true;
      }
    }
    return false;
  }

  /** Notes that an accessor has arrived, and tells whether it is the first time. */
  boolean isNew(Accessor accessor) {
    if (taken == null) {
      taken = new ObjectArraySet<>(2);
    } else if (taken.size() == SCANNED && taken instanceof ObjectArraySet) {
      taken = new ObjectOpenHashSet<>(taken);
    }
    return taken.add(accessor);
  }

  /** Whether the set has a stand-in for the atom, which makes the atom itself redundant. */
  boolean covers(Atom atom) {
    if (!mode.saturates()) {
      return false;
    } else if (atom instanceof AbstractObject object && !object.isProxy()) {
      // The models run the traps of a proxy only if they see it.
      return (object.isUnknowns && hasUnknown)
          || (object.givenUp
              && hasAtomFor(object)
              && (mode != Mode.VIEW || object.builtin == null));
    }
    return atom instanceof Name name && (sorts & name.sort.bit) != 0 && !name.isPrivate();
  }

  /** Whether the set has an object already, or has no use for it. */
  boolean needsNo(AbstractObject object) {
    // An inherited built-in method that an unknown key finds is assumed not to be stored.
    return (mode == Mode.SAMPLE && hasObjects)
        || (mode == Mode.FIELD && object.methods != null && object.inherited)
        || (dropsMethods && object.methodName != null)
        || covers(object)
        || contains(object);
  }

  /** Whether the set is saturated already, so that it gains nothing from following an object. */
  boolean absorbs(AbstractObject object) {
    return (mode == Mode.VALUE || mode == Mode.FIELD)
        && hasAtomFor(object)
        && !object.isStandIn()
        && !object.isProxy()
        && !PropertyRules.isPrivate(object);
  }

  private boolean hasAtomFor(AbstractObject object) {
    return object.isCallable() ? hasAnyFunction : hasAnyObject;
  }

  /** Notes that a tally has overflowed, and tells whether that is new. */
  boolean overflow(Tally tally) {
    int before = saturated;
    saturated |= 1 << tally.ordinal();
    return saturated != before;
  }

  /** Counts one more atom, and gives the number. */
  int count(Tally tally) {
    return switch (tally) {
      case OBJECTS -> ++objects;
      case BUILTINS -> ++builtins;
      case METHODS -> ++methods;
      case ACCESSORS -> ++accessors;
    };
  }

  void append(Atom atom) {
    if (size == atoms.length) {
      atoms = Arrays.copyOf(atoms, size * 2 + 1);
    }
    atoms[size++] = atom;
    if (atom instanceof AbstractObject object && object.owner != null) {
      hasOutside = true;
      hasUnknown |= object.isUnknown();
      hasAnyObject |= object.owner instanceof GivenUp && !object.isCallable();
      hasAnyFunction |= object.owner instanceof GivenUp && object.isCallable();
    }
    if (index != null) {
      index.add(atom);
    } else if (size > SCANNED) {
      index = new ObjectOpenHashSet<>(atoms, 0, size);
    }
  }

  void follow(Object follower) {
    if (followerCount == followers.length) {
      followers = Arrays.copyOf(followers, followerCount * 2 + 1);
    }
    followers[followerCount++] = follower;
  }

  boolean hasObject(Predicate<AbstractObject> test) {
    for (int at = 0; at < size; at++) {
      if (atoms[at] instanceof AbstractObject object && test.test(object)) {
        return true;
      }
    }
    return false;
  }

  /** Its objects, without those that a stand-in covers. */
  List<AbstractObject> objects() {
    List<AbstractObject> found = new ArrayList<>(size);
    for (int at = 0; at < size; at++) {
      if (atoms[at] instanceof AbstractObject object && !covers(object)) {
        found.add(object);
      }
    }
    return found;
  }
}
