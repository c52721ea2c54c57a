package org.purelog.pointsto;

import java.util.List;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.BinaryOperator;
import org.purelog.js0.Instruction;
import org.purelog.js0.Operand;
import org.purelog.machine.value.Types;
import org.purelog.models.Hook;
import org.purelog.pointsto.Pointer.Mode;

/** The constraints of operators and narrowings. Tests are decided as far as the sets allow. */
final class OperatorRules {
  private static final int NUMERIC = Types.NUMBER | Types.BIGINT;

  private final Parts parts;
  private final PointerGraph graph;
  private final Coercions coercions;

  OperatorRules(Parts parts) {
    this.parts = parts;
    this.graph = parts.heap.graph;
    this.coercions = parts.coercions;
  }

  /** Defines a register by the sorts that each atom of a value gives. */
  void map(Operands at, int target, Pointer value, ToIntFunction<Atom> sorts) {
    Pointer result = at.fresh(target);
    graph.listen(value, atom -> graph.addSorts(result, sorts.applyAsInt(atom)));
  }

  void narrow(Operands at, Instruction.Narrow narrow) {
    Pointer source = at.get(narrow.source());
    Atom other = Operand.isConstant(narrow.other()) ? only(at.get(narrow.other())) : Sort.UNDEFINED;
    boolean compares =
        switch (narrow.test()) {
          case EQUALS, TYPEOF, KIND, ACCEPTED -> true;
          case TRUTHY, NULLISH, OBJECT, OUTSIDE -> false;
        };
    if (other == null || (compares && Operand.isRegister(narrow.other())) || only(source) != null) {
      at.define(narrow.target(), source);
      return;
    }
    Pointer result = at.fresh(narrow.target());
    int wanted = Atoms.truth(narrow.outcome());
    graph.filter(source, result, atom -> (Atoms.test(narrow.test(), atom, other) & wanted) != 0);
    at.point.add(new Statement.Copied(result, source));
  }

  void unary(Operands at, Instruction.Unary unary) {
    Pointer value = at.get(unary.operand());
    int target = unary.target();
    switch (unary.operator()) {
      case NOT -> map(at, target, value, atom -> Atoms.not(Atoms.truthy(atom)));
      case TYPEOF -> typeOf(value, at.fresh(target));
      case TO_KEY -> at.define(target, coercions.toKey(converted(at, value)));
      case TO_STRING -> toText(converted(at, value), at.fresh(target));
      case TO_NUMBER -> {
        converted(at, value);
        at.defineSorts(target, Types.NUMBER);
      }
      case NEGATE, BITWISE_NOT, TO_NUMERIC, INCREMENT, DECREMENT -> {
        converted(at, value);
        at.defineSorts(target, NUMERIC);
      }
    }
  }

  void binary(Operands at, Instruction.Binary binary) {
    Pointer left = at.get(binary.left());
    Pointer right = at.get(binary.right());
    int target = binary.target();
    BinaryOperator operator = binary.operator();
    switch (operator) {
      case STRICT_EQUAL, STRICT_NOT_EQUAL ->
          compare(
              at.fresh(target),
              left,
              right,
              Atoms::strictlyEqual,
              operator == BinaryOperator.STRICT_EQUAL);
      case EQUAL, NOT_EQUAL -> {
        if (!isNullish(left) && !isNullish(right)) {
          converted(at, left);
          converted(at, right);
        }
        compare(
            at.fresh(target), left, right, Atoms::looselyEqual, operator == BinaryOperator.EQUAL);
      }
      case IN -> {
        parts.properties.has(at.point, right, left);
        at.defineSorts(target, Types.BOOLEAN);
      }
      case INSTANCEOF -> {
        AbstractObject test = parts.builtins.hook(Hook.INSTANCE_OF);
        parts.subroutines.call(at.point, test, List.of(left, right), graph.pointer(Mode.SAMPLE));
        at.defineSorts(target, Types.BOOLEAN);
      }
      case ADD -> {
        Pointer sum = at.fresh(target);
        Pointer.Listener adder = atom -> graph.addSorts(sum, addend(atom));
        graph.listen(converted(at, left), adder);
        graph.listen(converted(at, right), adder);
      }
      case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> {
        converted(at, left);
        converted(at, right);
        at.defineSorts(target, Types.BOOLEAN);
      }
      case SUBTRACT,
          MULTIPLY,
          DIVIDE,
          REMAINDER,
          POWER,
          SHIFT_LEFT,
          SHIFT_RIGHT,
          SHIFT_RIGHT_UNSIGNED,
          BITWISE_AND,
          BITWISE_OR,
          BITWISE_XOR -> {
        converted(at, left);
        converted(at, right);
        at.defineSorts(target, NUMERIC);
      }
    }
  }

  private Pointer converted(Operands at, Pointer value) {
    coercions.convert(at.point, value);
    return value;
  }

  /** The sorts of a sum that has this operand. */
  private static int addend(Atom atom) {
    if (atom instanceof AbstractObject) {
      return NUMERIC | Types.STRING;
    }
    return Atoms.sortOf(atom).type.equals("string") ? Types.STRING : NUMERIC;
  }

  private void typeOf(Pointer value, Pointer result) {
    graph.listen(
        value,
        atom -> {
          if (!(atom instanceof AbstractObject)) {
            graph.add(result, parts.heap.fields.string(Atoms.sortOf(atom).type));
            return;
          }
          for (String type : List.of("object", "function")) {
            if (Atoms.hasType(atom, type) != Types.FALSE) {
              graph.add(result, parts.heap.fields.string(type));
            }
          }
        });
  }

  private void toText(Pointer value, Pointer result) {
    graph.listen(
        value,
        atom -> {
          if (atom instanceof AbstractObject || atom == Sort.STRING) {
            graph.addSorts(result, Types.STRING);
          } else {
            graph.add(result, atom instanceof Name ? atom : Sort.NUMERAL);
          }
        });
  }

  /** Compares each new atom of one side with those that the other has so far. */
  private void compare(
      Pointer result,
      Pointer left,
      Pointer right,
      ToIntBiFunction<Atom, Atom> test,
      boolean equal) {
    graph.listen(left, atom -> compare(result, atom, right, test, equal));
    if (right.mode != Mode.CONSTANT) {
      graph.listen(right, atom -> compare(result, atom, left, test, equal));
    }
  }

  private void compare(
      Pointer result, Atom atom, Pointer others, ToIntBiFunction<Atom, Atom> test, boolean equal) {
    if (result.sorts == Types.BOOLEAN) {
      return;
    }
    int outcomes = 0;
    for (int left = others.sorts; left != 0; left &= left - 1) {
      outcomes |= test.applyAsInt(atom, Sort.lowest(left));
    }
    for (int index = 0; index < others.size && outcomes != Types.BOOLEAN; index++) {
      outcomes |= test.applyAsInt(atom, others.atoms[index]);
    }
    graph.addSorts(result, equal || outcomes == 0 ? outcomes : Atoms.not(outcomes));
  }

  private static boolean isNullish(Pointer value) {
    return only(value) instanceof Sort sort && sort.isNullish();
  }

  /** The atom of a constant set of one. */
  static @Nullable Atom only(Pointer value) {
    if (value.mode != Mode.CONSTANT || Integer.bitCount(value.sorts) + value.size != 1) {
      return null;
    }
    return value.size == 1 ? value.atoms[0] : Sort.lowest(value.sorts);
  }
}
