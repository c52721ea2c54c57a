package org.purelog.pointsto;

import org.purelog.js0.Instruction;
import org.purelog.machine.value.Types;
import org.purelog.models.Trait;

/** What tests give on atoms. An outcome is a set of {@link Types#TRUE} and {@link Types#FALSE}. */
final class Atoms {
  private Atoms() {}

  static int truth(boolean outcome) {
    return outcome ? Types.TRUE : Types.FALSE;
  }

  static int not(int outcomes) {
    return outcomes == Types.BOOLEAN ? outcomes : outcomes ^ Types.BOOLEAN;
  }

  static int truthy(Atom atom) {
    if (atom instanceof Sort sort) {
      return switch (sort) {
        case UNDEFINED, NULL, FALSE -> Types.FALSE;
        case TRUE, SYMBOL -> Types.TRUE;
        case NUMBER, BIGINT, NUMERAL, STRING -> Types.BOOLEAN;
      };
    }
    return truth(!(atom instanceof Name name && name.sort == Sort.STRING && name.text.isEmpty()));
  }

  static int nullish(Atom atom) {
    return truth(atom instanceof Sort sort && sort.isNullish());
  }

  static boolean isOutside(Atom atom) {
    return atom instanceof AbstractObject object && object.owner != null;
  }

  /** Whether an atom is a function or an accessor. */
  static boolean isCode(Atom atom) {
    return atom instanceof Accessor
        || (atom instanceof AbstractObject object && object.isCallable());
  }

  /**
   * Whether an atom is a built-in, unknown code's, a proxy or an iterator, and so no plain data.
   */
  static boolean isForeign(Atom atom) {
    return atom instanceof AbstractObject object
        && (object.builtin != null
            || object.isUnknown()
            || object.isProxy()
            || object.isIterator());
  }

  static boolean isClosure(Atom atom) {
    return atom instanceof AbstractObject object && object.code != null;
  }

  /** Whether an atom stands for an escape target's methods of some name. */
  static boolean isMethodByName(Atom atom) {
    return atom instanceof AbstractObject object && object.methodName != null;
  }

  static int strictlyEqual(Atom left, Atom right) {
    if (left == right) {
      return isSingle(left) ? Types.TRUE : Types.BOOLEAN;
    }
    return includes(left, right) || includes(right, left) ? Types.BOOLEAN : Types.FALSE;
  }

  /** {@code ==}, which is only decided beside null and undefined. */
  static int looselyEqual(Atom left, Atom right) {
    if (nullish(left) == Types.TRUE || nullish(right) == Types.TRUE) {
      return truth(nullish(left) == nullish(right));
    }
    return left instanceof Name && right instanceof Name
        ? strictlyEqual(left, right)
        : Types.BOOLEAN;
  }

  /** Whether {@code typeof} gives a type. */
  static int hasType(Atom atom, String type) {
    if (atom instanceof AbstractObject object) {
      boolean possible = type.equals("function") || type.equals("object");
      return possible && object.hasAnyKind()
          ? Types.BOOLEAN
          : truth(possible && object.isCallable() == type.equals("function"));
    }
    return truth(sortOf(atom).type.equals(type));
  }

  static Sort sortOf(Atom primitive) {
    return primitive instanceof Name name ? name.sort : (Sort) primitive;
  }

  /** The outcomes of the test of a narrowing, whose other operand is a known atom. */
  static int test(Instruction.Test test, Atom atom, Atom other) {
    return switch (test) {
      case TRUTHY -> truthy(atom);
      case NULLISH -> nullish(atom);
      case EQUALS -> strictlyEqual(atom, other);
      case TYPEOF -> other instanceof Name type ? hasType(atom, type.text) : Types.BOOLEAN;
      case KIND -> other instanceof Name kind ? hasKind(atom, kind.text) : Types.BOOLEAN;
      case OBJECT -> truth(atom instanceof AbstractObject);
      case OUTSIDE -> truth(isOutside(atom));
      case ACCEPTED -> Types.BOOLEAN;
    };
  }

  private static int hasKind(Atom atom, String kind) {
    if (atom instanceof AbstractObject object) {
      return object.hasAnyKind() ? Types.BOOLEAN : truth(object.kind.equals(kind));
    }
    return Types.FALSE;
  }

  private static boolean isSingle(Atom atom) {
    return switch (atom) {
      case Sort sort -> (sort.bit & (Types.NULLISH | Types.BOOLEAN)) != 0;
      case Name name -> name.single;
      case AbstractObject object -> object.builtin != null && !object.builtin.has(Trait.MANY);
      case Accessor accessor -> false;
    };
  }

  /** Whether an atom may stand for a value of a different one. */
  private static boolean includes(Atom wide, Atom narrow) {
    if (wide instanceof AbstractObject object) {
      return object.isStandIn() && narrow instanceof AbstractObject;
    } else if (narrow instanceof Name name) {
      return wide == name.sort || (wide == Sort.NUMERAL && name.field.listed == Sort.NUMERAL);
    }
    return wide == Sort.STRING && narrow == Sort.NUMERAL;
  }
}
