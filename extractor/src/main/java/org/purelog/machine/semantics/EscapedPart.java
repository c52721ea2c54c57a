package org.purelog.machine.semantics;

import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;

/**
 * An outside address also stands for the program's own objects that have escaped. These are the
 * parts of such objects that are found again by their key alone.
 */
public enum EscapedPart {
  /** The functions of prototypes, and of objects that are made once. */
  METHOD,
  /**
   * What any object holds: functions, proxies, iterators and the objects of the host or of unknown
   * code as they are, and other objects as a {@link ClientSort}.
   */
  FIELD,
  /**
   * The functions of the {@link ClientSort#RECORD}s. Any under {@link Key#PROTOTYPE_LINK} makes
   * instances of them all.
   */
  RECORD_METHOD,
  /**
   * The functions that instances, or records, have under an unknown key, and so perhaps under any
   * name. They are kept under the {@link #keyOf key} of that sort's address.
   */
  RENAMED,
  /**
   * The functions that the program has put on a client's data or on a container, and under {@link
   * Key#PROTOTYPE_LINK} the prototypes. It may keep such an object, so they are no callbacks.
   */
  PLANTED,
  /** Likewise, the getters. */
  PLANTED_GETTER,
  /** As {@link #FIELD}, of what the program has stored through an outside address. */
  STORED,
  /** All that the program has stored through an outside address, as it is. Only types need it. */
  WRITTEN,
  /** Likewise, all that the escaped objects hold under a name. */
  HELD,
  /**
   * The outside addresses that the program gives a prototype, or a function under an unknown key,
   * by that key. Their types then no longer tell which members they have.
   */
  RESHAPED,
  /** The prototypes of the program's subclasses of a built-in, under the id of its prototype. */
  SUBCLASS,
  /** The getters under a key. Under {@link Key#ANY_STRING} are those whose key is not known. */
  GETTER,
  /** All getters. This and the following have no key, unless they say so. */
  ANY_GETTER,
  ENUMERABLE_GETTER,
  /**
   * The functions, built-in ones too, that a {@link ClientSort#DETACHED} address may be, under its
   * {@link #keyOf key}.
   */
  DETACHED,
  /** The classes that may have a species, which {@code map} and the like then construct. */
  SPECIES,
  PROXY,
  /** The proxies around an instance of a class, which its methods may get as {@code this}. */
  INSTANCE_PROXY,
  /** The generator objects and built-in iterators, which iterating uses up. */
  ITERATOR;

  /** The key under which a part is kept for one address. */
  public static Key keyOf(Address address) {
    return Key.slot(Integer.toString(address.id()));
  }
}
