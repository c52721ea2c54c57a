package org.purelog.machine.semantics;

import org.purelog.js0.Code;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;

/** Is told the effects of a step, and how it moves objects. Each int is a {@link Source}. */
public interface EffectListener {
  /** A listener that ignores everything. */
  EffectListener NONE = new EffectListener() {};

  /** The label of the callback that an access of unknown code's object may run. */
  String UNKNOWN_GETTER = "a getter of unknown code";

  /** The label of a call of a client's function. */
  String CALLBACK = "a callback";

  /** That of a client's method, where the call runs all known methods of its name too. */
  String METHOD_BY_NAME = "a client's method of a known name";

  /** That of the constructor which {@code map} and the like may find on a client's object. */
  String SPECIES = "the constructor of a subclass";

  /** The effects that are no access to a resource. */
  enum Event {
    OUTPUT,
    ENVIRONMENT,
    CALLBACK,
    UNKNOWN_CODE
  }

  /** A resource of an object that came from the base is read. */
  default void read(int base, Address object, Key key) {}

  /** A resource of an object that came from the base is written. */
  default void write(int base, Address object, Key key) {}

  /** An effect that happens if the subject is an outside object; always, if it is static. */
  default void event(Event event, int subject, String label) {}

  /** The code runs if a client's value is one of the program's own objects. */
  default void passedBack(Code code) {}

  /** An object moves out of a part of an object that came from the base. */
  default void load(int into, int base, Address object, Key key) {}

  /** An object moves into a part of an object that came from the base. */
  default void store(int from, int base, Address object, Key key) {}

  /** An object moves within the call. */
  default void copy(int into, int from) {}
}
