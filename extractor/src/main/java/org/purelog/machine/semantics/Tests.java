package org.purelog.machine.semantics;

import org.purelog.js0.BinaryOperator;
import org.purelog.js0.Constant;
import org.purelog.js0.Instruction;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Symbols;
import org.purelog.machine.value.Truth;
import org.purelog.machine.value.Types;
import org.purelog.machine.value.Value;
import org.purelog.primitive.Operators;

/** The tests that convert nothing, and the part of a value that passes each. */
final class Tests {
  private static final Value OBJECT = Value.of("object");
  private static final Value FUNCTION = Value.of("function");
  private static final int[] TYPES = {
    Types.UNDEFINED,
    Types.NULL,
    Types.BOOLEAN,
    Types.NUMBER,
    Types.STRING,
    Types.BIGINT,
    Types.SYMBOL
  };
  private static final Value[] TYPE_NAMES = {
    Value.of("undefined"),
    OBJECT,
    Value.of("boolean"),
    Value.of("number"),
    Value.of("string"),
    Value.of("bigint"),
    Value.of("symbol")
  };

  private Tests() {}

  static Value typeOf(Value value) {
    Value names = Value.NONE;
    int types = value.possibleTypes();
    for (int index = 0; index < TYPES.length; index++) {
      names = (types & TYPES[index]) != 0 ? names.join(TYPE_NAMES[index]) : names;
    }
    boolean functions = false;
    boolean objects = false;
    for (Address object : value.addresses()) {
      functions |= object.isCallable() || object.isOutside();
      objects |= !object.isCallable();
    }
    return names.join(functions ? FUNCTION : Value.NONE).join(objects ? OBJECT : Value.NONE);
  }

  static Value kindOf(Value value) {
    Value kinds = value.hasPrimitives() ? Value.UNDEFINED : Value.NONE;
    String last = "";
    for (Address object : value.addresses()) {
      if (!object.kind().equals(last)) {
        last = object.kind();
        kinds = kinds.join(object.isOutside() ? Value.STRING : Value.of(kindName(object)));
      }
    }
    return kinds;
  }

  private static String kindName(Address object) {
    return object.isMembers() ? "Function" : object.kind();
  }

  /** The booleans that {@code ===} may give. */
  static Value same(Value left, Value right) {
    Constant first = left.constant();
    Constant second = right.constant();
    if (first != null && second != null) {
      boolean equal = equal(first, second);
      return Value.truth(equal, !equal || isOneOfMany(first));
    }
    boolean identical =
        left == right
            && !left.hasPrimitives()
            && left.addresses().length == 1
            && left.addresses()[0].isSingleton();
    return Value.truth(!common(left, right).isEmpty(), !identical);
  }

  private static boolean equal(Constant first, Constant second) {
    return first instanceof Constant.Num
        ? Operators.binary(BinaryOperator.STRICT_EQUAL, first, second) == Constant.Keyword.TRUE
        : first.equals(second);
  }

  private static boolean isOneOfMany(Constant constant) {
    return constant instanceof Constant.WellKnown symbol && !Symbols.isUnique(symbol);
  }

  /** The part of a value that may be strictly equal to another. */
  private static Value common(Value value, Value other) {
    int shared = value.possibleTypes() & other.possibleTypes();
    Value mine = value.keep(shared);
    Value theirs = other.keep(shared);
    int whole =
        (theirs.types() & Types.NUMERAL) != 0 ? theirs.types() | Types.STRING : theirs.types();
    // Numbers stay as they are, since 0 equals -0.
    int refined = mine.types() & Types.MANY_VALUED & ~whole & ~Types.NUMBER;
    refined |= (refined & Types.NUMERAL) != 0 ? Types.STRING : 0;
    Value primitives =
        mine.without(refined)
            .filterConstants(
                constant -> (Types.of(constant) & whole) != 0 || hasEqual(theirs, constant))
            .join(theirs.keep(refined));
    if (!value.hasObjects() || !other.hasObjects()) {
      return primitives;
    }
    // An outside address also stands for whatever has escaped, and a built-in method has two.
    return primitives.join(
        isVague(other)
            ? value.objects()
            : value.objects().filter(each -> isVague(each) || other.mayHold(each)));
  }

  private static boolean isVague(Address object) {
    return object.isOutside() || object.isMembers();
  }

  private static boolean isVague(Value value) {
    for (Address object : value.addresses()) {
      if (isVague(object)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasEqual(Value value, Constant wanted) {
    for (Constant constant : value.constants()) {
      if (equal(wanted, constant)) {
        return true;
      }
    }
    return false;
  }

  /** The part of a value for which a test may give an outcome. */
  static Value narrow(Value value, Instruction.Test test, Value other, boolean outcome) {
    return switch (test) {
      case ACCEPTED -> value;
      case TRUTHY -> Truth.part(value, outcome);
      case NULLISH -> outcome ? value.keep(Types.NULLISH) : value.without(Types.NULLISH);
      case OBJECT -> outcome ? value.objects() : value.primitives();
      case OUTSIDE ->
          (outcome ? value.objects() : value).filter(each -> each.isOutside() == outcome);
      case EQUALS -> outcome ? common(value, other) : different(value, other);
      case TYPEOF -> ofType(value, text(other), outcome);
      case KIND ->
          (outcome ? value.objects() : value)
              .filter(each -> each.isOutside() || kindName(each).equals(text(other)) == outcome);
    };
  }

  private static String text(Value value) {
    return value.constant() instanceof Constant.Str text ? text.value() : "";
  }

  private static Value different(Value value, Value other) {
    Constant constant = other.constant();
    if (constant instanceof Constant.Keyword) {
      return value.without(Types.of(constant));
    } else if (constant != null && !isOneOfMany(constant)) {
      return value.filterConstants(each -> !equal(each, constant));
    }
    return same(other, other) == Value.TRUE ? value.filter(each -> !other.has(each)) : value;
  }

  private static Value ofType(Value value, String name, boolean outcome) {
    int types =
        name.equals("null") || name.equals("numeral") || name.contains("|") ? 0 : Types.parse(name);
    boolean function = name.equals("function");
    boolean object = name.equals("object");
    return value
        .without(outcome ? Types.ALL & ~types : types)
        .filter(
            each ->
                each.isOutside()
                    ? function || object || !outcome
                    : (each.isCallable() ? function : object) == outcome);
  }
}
