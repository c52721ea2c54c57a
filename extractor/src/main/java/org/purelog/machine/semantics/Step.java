package org.purelog.machine.semantics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;
import org.purelog.js0.Instruction;
import org.purelog.js0.Instructions;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.machine.value.Value;
import org.purelog.models.Hook;
import org.purelog.models.Models;
import org.purelog.models.Role;
import org.purelog.models.Trait;

/** The parameters of the transition function, and the moves that all of its parts make. */
final class Step {
  private static final Key MESSAGE = Key.of("message");

  final Control control;
  final Store store;
  final EffectListener listener;
  final Builtins builtins;
  final boolean exact;
  private final Map<String, Value> abstractErrors = new HashMap<>();

  Step(Control control, Store store, EffectListener listener, Builtins builtins) {
    this.control = control;
    this.store = store;
    this.listener = listener;
    this.builtins = builtins;
    this.exact = control.exact();
  }

  Sourced operand(int operand) {
    return operand == Operand.NONE
        ? Sourced.UNDEFINED
        : new Sourced(control.operand(operand), operand);
  }

  Arguments arguments(List<Integer> operands, int from) {
    Sourced[] listed = new Sourced[Math.max(0, operands.size() - from)];
    for (int index = 0; index < listed.length; index++) {
      listed[index] = operand(operands.get(from + index));
    }
    return Arguments.of(listed);
  }

  /** The text of an operand that JS0 requires to be a string constant. */
  String text(int operand) {
    if (control.operand(operand).constant() instanceof Constant.Str text) {
      return text.value();
    }
    throw new IllegalStateException("a string constant is due in " + control.code());
  }

  /** Whether an operand is any element of a list of keys, as in the lowering of a spread. */
  boolean isListedKey(int operand) {
    return definer(operand) instanceof Instruction.Primitive element
        && element.intrinsic() == Intrinsic.OWN_FIELD
        && definer(element.arguments().get(1)) instanceof Instruction.Primitive index
        && index.intrinsic() == Intrinsic.ANY;
  }

  /** Whether an operand is the key of a {@code for}-{@code in} loop over an object. */
  boolean isKeyOf(int operand, Sourced object) {
    return definer(operand) instanceof Instruction.Get element
        && definer(element.object()) instanceof Instruction.Call call
        && Operand.isConstant(call.callee())
        && control
            .operand(call.callee())
            .filter(each -> each.builtin() != null && each.builtin().has(Trait.LISTS_KEYS))
            .hasObjects()
        && beforeTests(operand(call.arguments().getFirst())).source()
            == beforeTests(object).source();
  }

  /** The instruction that gives a register its value, before any test narrows it. */
  private @Nullable Instruction definer(int operand) {
    Instruction instruction = assigner(operand);
    return instruction instanceof Instruction.Narrow narrow
        ? definer(narrow.source())
        : instruction;
  }

  /** The value of which tests have left a part. */
  Sourced beforeTests(Sourced part) {
    return assigner(part.source()) instanceof Instruction.Narrow narrow
        ? beforeTests(operand(narrow.source()))
        : part;
  }

  private @Nullable Instruction assigner(int operand) {
    for (int label = 0; operand >= 0 && label < control.code().size(); label++) {
      Instruction instruction = control.code().instruction(label);
      if (Instructions.target(instruction) == operand) {
        return instruction;
      }
    }
    return null;
  }

  /** The sort of a client's address; null for any other. */
  @Nullable ClientSort sort(Address address) {
    return address.isOutside() ? store.escapes().sort(address) : null;
  }

  boolean strict() {
    return control.code().header().strict();
  }

  Sourced global() {
    return new Sourced(store.builtin(Models.GLOBAL).value(), Source.STATIC);
  }

  /** Completes the instruction with a value that it was given. */
  void give(Sourced result) {
    if (result.value().hasObjects()) {
      listener.copy(Source.RESULT, result.source());
    }
    complete(result.value());
  }

  /** Completes the instruction, if it has any result. */
  void complete(Value result) {
    if (!result.isEmpty()) {
      control.next(result);
    }
  }

  /** Leaves the rest of the instruction to a function of the models. */
  void hook(Hook hook, Sourced... arguments) {
    hook(hook, Sourced.UNDEFINED, Arguments.of(arguments));
  }

  void hook(Hook hook, Sourced receiver, Arguments arguments) {
    Address function = store.builtin(hook.function());
    control.enter(
        function,
        Invocation.call(new Sourced(function.value(), Source.STATIC), receiver, arguments));
  }

  void typeError(String message) {
    fail("TypeError", message);
  }

  /** Throws one of the language's own errors. */
  void fail(String type, String message) {
    control.raise(error(type, message));
  }

  Value error(String type, String message) {
    Value known = exact ? null : abstractErrors.get(type);
    if (known != null) {
      return known;
    }
    Address error = store.allocateError(type);
    link(error, store.builtin(Role.ofError(type)).value());
    int flags = Property.WRITABLE | Property.HIDDEN | Property.CONFIGURABLE;
    Value stack = exact ? Value.of(type + ": " + message) : Value.STRING;
    store.initialise(error, Key.of("stack"), Property.of(stack, flags));
    store.initialise(error, MESSAGE, Property.of(exact ? Value.of(message) : Value.STRING, flags));
    abstractErrors.put(type, error.value());
    return error.value();
  }

  /** Makes an object with a built-in prototype. */
  Address create(int ordinal, String kind, Role prototype) {
    Address object = store.allocate(ordinal, kind, null);
    link(object, store.builtin(prototype).value());
    return object;
  }

  void link(Address object, Value prototype) {
    store.initialise(object, Key.PROTOTYPE_LINK, Property.of(prototype));
  }

  /** Gives a new object a data property, slot or variable. */
  void fill(Address object, Key key, Sourced value, int flags) {
    if (value.value().hasObjects()) {
      listener.store(value.source(), Source.NEW, object, key);
    }
    Property property = Property.of(value.value(), flags);
    store.initialise(
        object, key, object.kind().equals("Arguments") ? property : storable(property));
  }

  /** A built-in method that an unknown key found is assumed not to be stored in an object. */
  Property storable(Property property) {
    Value data = exact ? property.data() : property.data().filter(each -> !each.isMembers());
    return data == property.data()
        ? property
        : new Property(
            data.join(Value.UNDEFINED), property.getter(), property.setter(), property.flags());
  }

  /** The data in a part of an object; the listener is told where its objects go. */
  Value load(int into, int base, Address object, Key key, Value data) {
    if (data.hasObjects()) {
      listener.load(into, base, object, key);
    }
    return data;
  }

  /** Records a read, unless the object is a model's own. */
  void read(int base, Address object, Key key) {
    if (!object.isPrivate()) {
      listener.read(base, object, key);
    }
  }

  /** Records a write, unless the object is a model's own. */
  void write(int base, Address object, Key key) {
    if (!object.isPrivate()) {
      listener.write(base, object, key);
    }
  }

  /** The prototypes of an ordinary object, with null where the chain may end. */
  Value prototype(int base, Address object) {
    read(base, object, Key.PROTOTYPE_LINK);
    if (object.isMembers()) {
      return store.builtin(Role.FUNCTION_PROTOTYPE).value();
    }
    Property link = store.property(object, Key.PROTOTYPE_LINK);
    return link.may(Property.ABSENT) ? link.data().join(Value.NULL) : link.data();
  }

  /** The booleans that say whether an ordinary object takes new keys. */
  Value extensible(Address object) {
    Property integrity = store.property(object, Key.INTEGRITY);
    return Value.truth(integrity.may(Property.ABSENT), integrity.mayBePresent());
  }
}
