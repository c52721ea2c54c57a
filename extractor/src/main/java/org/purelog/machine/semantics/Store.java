package org.purelog.machine.semantics;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.Constant;
import org.purelog.js0.DeclaredSignature;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.machine.value.Value;
import org.purelog.models.Role;

/** The heap and its allocator, as the transition function sees them. */
public interface Store {
  /**
   * An address for an object that the instruction makes.
   *
   * @param ordinal tells apart the objects of one instruction, from 0 to 3
   * @param code what it runs, if it is a closure
   */
  Address allocate(int ordinal, String kind, @Nullable Code code);

  /** An address for an error; an abstract store has one for all errors of a family. */
  Address allocateError(Object family);

  /** A symbol or private name that the instruction makes. */
  Constant.WellKnown symbol(boolean isPrivate, @Nullable String description);

  /** A built-in, whose properties start as {@link Builtins} gives them. */
  Address builtin(String id);

  /** The built-in that the tables cast in a role. */
  default Address builtin(Role role) {
    return builtin(role.id());
  }

  /** The scope of the static variables. Those that have never been stored are absent. */
  Address statics();

  /** What a key holds. A wildcard holds what any of its keys does, and may be absent. */
  Property property(Address object, Key key);

  /** The property keys that an object may have, wildcards too, in the order of their creation. */
  List<Key> keys(Address object);

  /** Gives a part to an object that has just been made, and that nothing has seen without it. */
  void initialise(Address object, Key key, Property property);

  /**
   * Changes a part of an object; {@link Property#MISSING} deletes it.
   *
   * @param certain whether the instruction, if it completes, changes this key of an object at this
   *     address
   */
  void assign(Address object, Key key, Property property, boolean certain);

  /** The text of a function, or {@code undefined} if it has none. */
  default Value sourceText(Code code) {
    return Value.STRING.join(Value.UNDEFINED);
  }

  /** What has left the program. Only an abstract store is asked. */
  EscapeState escapes();

  /** What an abstract store knows of code that it cannot see. */
  interface EscapeState {
    /** The address of kind {@link Address#CLIENT} or {@link Address#FOREIGN}. */
    Address outside(String kind);

    /** The address for one sort of the client's objects. */
    Address client(ClientSort sort);

    /** The sort of a client's address; null for any other. */
    @Nullable ClientSort sort(Address address);

    /** The address for any method of a built-in prototype. */
    Address members(Address prototype);

    /** Hands a value to a client or to unknown code, which may do anything with it from now on. */
    void escape(Value value, Address outside);

    /** Hands a value to the client, and gives it with the client's sorts in place of its data. */
    Value handOut(Value value);

    /** The outside addresses to which an object has escaped. */
    Value escapedTo(Address object);

    /** Whether the program may have assigned to a key of a built-in. */
    boolean isReplaced(Address builtin, Key key);

    /** Notes that the program writes a key of an outside object, which may be an escaped one. */
    void writeOutside(Key key);

    boolean isWrittenOutside(Key key);

    /** A part of the program's escaped objects, under a key. */
    Value escaped(EscapedPart part, Key key);

    /** Adds to a part. */
    void addEscaped(EscapedPart part, Key key, Value value);

    /** The addresses and signatures for the declared types. */
    ClientTypes types();

    /** Gives an exported function the signature of a declaration file. */
    void declare(Address function, DeclaredSignature signature);

    /**
     * Whether the types say that a client leaves a key of an object alone, and the program does.
     */
    boolean isReadOnly(Address object, Key key);

    /** Notes what the program stores in an outside object that may be one of its own. */
    void storeOutside(Key key, Value value);

    /** Gives the {@link ClientSort#DETACHED} address that stands for some functions of a name. */
    Address detach(Key name, Value functions);

    /** Has the client call a hook on an instance, so that the hook's effects are known. */
    void runAsClient(Address hook);

    /**
     * Whether a client's method is taken to do no more than the known methods of its name, if there
     * are any. Contracts assume that, as JPure does of an override.
     */
    boolean trustsMethods();

    /** Whether anything has been handed to a client. */
    boolean hasClient();

    /** Whether the program itself makes a global of this name. */
    boolean isOwnGlobal(String name);
  }
}
