package org.purelog.machine.semantics;

import java.util.List;
import org.purelog.js0.Code;
import org.purelog.js0.Constant;
import org.purelog.js0.Instruction;
import org.purelog.js0.Operand;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.machine.value.Value;
import org.purelog.models.Role;

/** Makes objects, arrays, closures and arguments objects. */
final class Allocations {
  private static final Key NAME = Key.of("name");
  private static final Key CALLEE = Key.of("callee");
  private static final Key ITERATOR = Key.of(new Constant.WellKnown("iterator"));
  private static final int METHOD = Property.WRITABLE | Property.HIDDEN | Property.CONFIGURABLE;
  private static final int LABEL = Property.READ_ONLY | Property.HIDDEN | Property.CONFIGURABLE;
  private static final int FIXED = Property.READ_ONLY | Property.HIDDEN | Property.PERMANENT;

  private final Step step;

  Allocations(Step step) {
    this.step = step;
  }

  void object(Instruction.NewObject literal) {
    Address object = step.create(0, "Object", Role.OBJECT_PROTOTYPE);
    for (int index = 0; index < literal.keys().size(); index++) {
      Key key = Key.of(literal.keys().get(index));
      step.fill(object, key, step.operand(literal.values().get(index)), Property.ORDINARY);
    }
    step.complete(object.value());
  }

  void array(List<Integer> elements) {
    Address array = newArray(Arguments.countOf(elements.size()));
    for (int index = 0; index < elements.size(); index++) {
      if (elements.get(index) != Operand.NONE) {
        step.fill(array, Key.index(index), step.operand(elements.get(index)), Property.ORDINARY);
      }
    }
    step.complete(array.value());
  }

  Address newArray(Value length) {
    Address array = step.create(0, "Array", Role.ARRAY_PROTOTYPE);
    step.store.initialise(array, Key.LENGTH, Property.of(length, Property.LENGTH));
    return array;
  }

  void rest(int from) {
    Address array = newArray(step.control.entry().arguments().drop(from).count());
    fillWithArguments(array, from);
    step.complete(array.value());
  }

  void arguments() {
    Invocation entry = step.control.entry();
    Address object = step.create(0, "Arguments", Role.OBJECT_PROTOTYPE);
    fillWithArguments(object, 0);
    step.store.initialise(object, Key.LENGTH, Property.of(entry.arguments().count(), METHOD));
    if (step.strict()) {
      Value thrower = step.store.builtin(Role.THROWER).value();
      int flags = Property.HIDDEN | Property.PERMANENT;
      step.store.initialise(object, CALLEE, new Property(Value.NONE, thrower, thrower, flags));
    } else {
      step.fill(object, CALLEE, new Sourced(entry.callee().value(), Source.CALLEE), METHOD);
    }
    Value values = step.store.builtin(Role.ARGUMENTS_ITERATOR).value();
    step.fill(object, ITERATOR, new Sourced(values, Source.STATIC), METHOD);
    step.complete(object.value());
  }

  private void fillWithArguments(Address object, int from) {
    Arguments arguments = step.control.entry().arguments();
    // A context that gains a longer call finds its earlier objects without the further elements.
    int certain = arguments.certain();
    for (int index = from; index < arguments.size(); index++) {
      Sourced argument = new Sourced(arguments.get(index).value(), Source.argument(index));
      int flags = Property.ORDINARY | (index < certain ? 0 : Property.ABSENT);
      step.fill(object, Key.index(index - from), argument, flags);
    }
    if (!arguments.further().value().isEmpty()) {
      Sourced further = new Sourced(arguments.further().value(), Source.FURTHER);
      step.fill(object, Key.ANY_NUMERAL, further, Property.ORDINARY | Property.ABSENT);
    }
  }

  void closure(Code code, int scope) {
    Code.Header header = code.header();
    Address function = step.store.allocate(0, "Function", code);
    step.link(function, step.store.builtin(Role.prototypeOf(header.kind())).value());
    if (scope != Operand.NONE) {
      step.fill(function, Key.SCOPE_LINK, step.operand(scope), Property.ORDINARY);
    }
    step.store.initialise(
        function, Key.LENGTH, Property.of(Arguments.countOf(header.length()), LABEL));
    step.store.initialise(function, NAME, Property.of(Value.of(header.runtimeName()), LABEL));
    switch (header.kind()) {
      case FUNCTION, BASE_CONSTRUCTOR, DERIVED_CONSTRUCTOR -> {
        Address prototype = addPrototype(function, Role.OBJECT_PROTOTYPE, Calls.isClass(code));
        step.store.initialise(prototype, Key.CONSTRUCTOR, Property.of(function.value(), METHOD));
      }
      case GENERATOR -> addPrototype(function, Role.GENERATOR_PROTOTYPE, false);
      case ASYNC_GENERATOR -> addPrototype(function, Role.ASYNC_GENERATOR_PROTOTYPE, false);
      default -> {}
    }
    step.complete(function.value());
  }

  private Address addPrototype(Address function, Role parent, boolean fixed) {
    Address prototype = step.create(1, "Object", parent);
    step.store.initialise(
        function, Key.PROTOTYPE, Property.of(prototype.value(), fixed ? FIXED : Property.LENGTH));
    return prototype;
  }

  /** An object of any kind, for the models. */
  void create(String kind, Value prototype) {
    Value link = prototype.hasPrimitives() ? prototype.objects().join(Value.NULL) : prototype;
    Address object =
        kind.equals("Error") ? step.store.allocateError(link) : step.store.allocate(0, kind, null);
    step.link(object, link);
    if (object.isArray()) {
      step.store.initialise(object, Key.LENGTH, Property.of(Arguments.countOf(0), Property.LENGTH));
    }
    step.complete(object.value());
  }
}
