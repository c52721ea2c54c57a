package org.purelog.js0;

/**
 * The operations beneath the built-ins. The models' JavaScript spells {@code OWN_KEYS} as {@code
 * $ownKeys(...)}. Operands in quotes are string constants. Keys are primitives.
 *
 * <p>Operations on "an ordinary object" do not run proxy traps or see a typed array's elements, and
 * check nothing. They skip any primitive that an imprecise operand also holds. Each records the
 * reads and writes that it makes, except on slots and on objects of kind {@code List}.
 */
public enum Intrinsic {
  /**
   * {@code ("kind", prototype)}: a new object. {@code Array} and {@code List} keep a {@code
   * length}. A {@code List} is a model's private array, whose use is no effect. {@code Proxy},
   * {@code CallableProxy} and {@code TypedArray} go to the hooks. Any other kind is just a brand.
   */
  CREATE,
  /**
   * {@code (value)}: the kind of an object, or {@code undefined} for a primitive. The machine's own
   * are {@code Object}, {@code Array}, {@code Function}, {@code Arguments} and {@code Error}; an
   * object from outside the program may have any.
   */
  KIND,
  /** {@code (value)}: whether it is an object or a function. */
  IS_OBJECT,
  /** {@code (value)}: whether it is a constructor; any callable proxy counts as one. */
  IS_CONSTRUCTOR,
  /** {@code (value)}: whether it is an object from outside: a client's, or unknown code's. */
  IS_OUTSIDE,
  /** {@code (object)}: the prototype of an ordinary object. */
  GET_PROTOTYPE,
  /** {@code (object, prototype)}: links an ordinary object. */
  SET_PROTOTYPE,
  /** {@code (object)}: whether an ordinary object takes new keys. */
  IS_EXTENSIBLE,
  /** {@code (object)}: closes an ordinary object's key set. */
  PREVENT_EXTENSIONS,
  /** {@code (object, frozen)}: seals an ordinary object, and freezes it if the flag is true. */
  SEAL,
  /**
   * {@code (object, "which")}: a new array of an ordinary object's keys in the standard order:
   * {@code all}, {@code strings}, {@code symbols}, {@code enumerable} (strings) or {@code
   * enumerableAll}. Private names are never listed.
   */
  OWN_KEYS,
  /** {@code (object, key)}: whether an ordinary object has the property itself. */
  HAS_OWN,
  /**
   * {@code (object, key, "field")}: of an ordinary object's own property, which exists, {@code
   * value}, {@code get}, {@code set}, {@code writable}, {@code enumerable}, {@code configurable} or
   * {@code accessor} (a boolean).
   */
  OWN_FIELD,
  /**
   * {@code (object, key, value, writable, enumerable, configurable)}: gives an ordinary object a
   * data property. An array's length and elements follow each other. Outside the models it may only
   * complete a literal, a class or the receiver of a constructor.
   */
  DEFINE_DATA,
  /** {@code (object, key, getter, setter, enumerable, configurable)}: likewise, an accessor. */
  DEFINE_ACCESSOR,
  /** {@code (object, key, receiver)}: the standard's [[Get]], on any object. */
  GET,
  /**
   * {@code (object, key)}: as {@link #GET} of a key that the object is known to have, itself unless
   * it is an index. Absence adds no value, and the built-in prototypes add no methods.
   */
  ELEMENT,
  /** {@code (object, key, value, receiver)}: the standard's [[Set]], on any object; a boolean. */
  SET,
  /** {@code (object, key)}: the standard's [[Delete]], on any object; a boolean. */
  DELETE,
  /** {@code (object, "name")}: an internal slot, or {@code undefined}. No effect is recorded. */
  SLOT,
  /** {@code (object, "name", value)}: assigns an internal slot. No effect is recorded. */
  SET_SLOT,
  /**
   * {@code (object, "name", value)}: fills a slot of a new object before anything can read it, so
   * that the slot is never seen as {@code undefined}.
   */
  INIT_SLOT,
  /** {@code (object)}: records a read of the object's internal state. */
  READ_STATE,
  /** {@code (object)}: records a write of the object's internal state. */
  WRITE_STATE,
  /** {@code ("label")}: records a read of the environment. */
  ENVIRONMENT,
  /** {@code ("label")}: records output. */
  OUTPUT,
  /** {@code ("label", ...values)}: runs unknown code that gets the values; gives its result. */
  UNKNOWN,
  /**
   * {@code ("label", ...scopes)}: as {@link #UNKNOWN}, for source text, which also reaches the
   * global object and every variable of the given scopes and of those around them.
   */
  EVALUATE,
  /**
   * {@code (value, ..."names")}: hands a value to the client of an open world. The names are the
   * entry's, and those that lead from its exports to the value.
   */
  EXPOSE,
  /** {@code (callee, receiver, ...arguments)}: calls. */
  CALL,
  /** {@code (callee, receiver, list)}: calls with the elements of a dense array or List. */
  APPLY,
  /** {@code (callee, list, newTarget)}: constructs with the elements of a dense array or List. */
  CONSTRUCT,
  /** {@code (coroutine, value)}: runs a coroutine up to its next yield or finish; gives that. */
  RESUME,
  /** {@code ("type", message)}: an error such as the machine itself throws, which costs no call. */
  ERROR,
  /** {@code (description)}: a new symbol; the description is a string or {@code undefined}. */
  SYMBOL,
  /**
   * {@code (description)}: a new private name. It is a key that only the own-property operations
   * take, and adding one neither needs an extensible object nor touches the key set.
   */
  PRIVATE_NAME,
  /** {@code (symbol)}: its description. */
  DESCRIPTION,
  /** {@code (function)}: its text, or {@code undefined}. Only where {@link #EXACT} is true. */
  SOURCE_TEXT,
  /**
   * {@code ("name", "types", ...primitives)}: a function from primitives to a primitive, which may
   * throw. The types of its result are joined by {@code |}: {@code string|undefined}.
   */
  COMPUTE,
  /** {@code ()}: true on the concrete machine, so that a model can be brief on the others. */
  EXACT,
  /** {@code ("types")}: any primitive of these types. Only where {@link #EXACT} is false. */
  ANY
}
