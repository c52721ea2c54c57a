package org.purelog.pointsto;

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
    /** It never saturates. */
    UNBOUNDED,
    /** A result that nothing follows, so that one object is as good as all. */
    SAMPLE,
    /** It never changes. */
    CONSTANT
  }

  /** The objects that saturate together. */
  enum Tally {
    OBJECTS,
    BUILTINS,
    /** The stand-ins for the objects of one kind. */
    KINDS,
    ACCESSORS;

    static @Nullable Tally of(AbstractObject object) {
      if (object.isStandIn()) {
        return object.group == null ? null : KINDS;
      }
      return object.builtin == null ? OBJECTS : BUILTINS;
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
  private int kinds;
  private int accessors;
  int names;

  /** The tallies that have overflowed, as bits. */
  int saturated;

  boolean hasOutside;
  boolean hasUnknown;
  boolean hasObjects;
  boolean queued;
  boolean converted;

  /** Each is a pointer that includes this one, or a {@link Listener}. */
  Object[] followers = NO_FOLLOWERS;

  int followerCount;

  /** Takes the accessors that arrive. */
  @Nullable Consumer<Accessor> onAccessor;

  private @Nullable Set<Atom> index;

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

  /** Whether the set has a stand-in for the atom, which makes the atom itself redundant. */
  boolean covers(Atom atom) {
    if (mode == Mode.UNBOUNDED) {
      return false;
    } else if (atom instanceof AbstractObject object) {
      AbstractObject standIn = object.saturated;
      return (object.isLost && hasUnknown)
          || (standIn != null && (contains(standIn) || covers(standIn)));
    }
    return atom instanceof Name name && (sorts & name.sort.bit) != 0 && !name.isPrivate();
  }

  /** Counts one more object, and gives the number. */
  int count(Tally tally) {
    return switch (tally) {
      case OBJECTS -> ++objects;
      case BUILTINS -> ++builtins;
      case KINDS -> ++kinds;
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
