package org.purelog.engine.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.engine.syntax.Aggregator;
import org.purelog.engine.syntax.Numerals;
import org.purelog.engine.syntax.Token;
import org.purelog.facts.Column;
import org.purelog.source.InputException;

/**
 * Infers the types in one rule, by Soufflé's rules. A positive atom narrows a variable to its
 * column's type, and values that are compared share a type. A head takes any subtype of its
 * column's. A negation or an operator asks only for the primitive type, and a constant or a
 * computed value fits every subtype of that.
 */
final class Inference {
  private static final Column.Type[] PRIMITIVES = Column.Type.values();
  private static final int NUMBER = bit(Column.Type.NUMBER);
  private static final int UNSIGNED = bit(Column.Type.UNSIGNED);
  private static final int FLOAT = bit(Column.Type.FLOAT);
  private static final int SYMBOL = bit(Column.Type.SYMBOL);
  private static final int NUMERIC = NUMBER | UNSIGNED | FLOAT;
  private static final int ANY = NUMERIC | SYMBOL;

  private final RuleTypes types;
  private final List<Slot> slots;
  private final List<Goal.Compute> operators = new ArrayList<>();

  /** Two union-find forests: of slots with one primitive type, and of slots with one type. */
  private final int[] samePrimitive;

  private final int[] sameType;

  /** At a root: the primitive types that are still possible, as bits. */
  private final int[] primitives;

  /** At a root: the greatest types that the value may have; empty if nothing has narrowed it. */
  private final List<List<Type>> narrowed = new ArrayList<>();

  Inference(RuleTypes types, List<Slot> slots) {
    this.types = types;
    this.slots = slots;
    samePrimitive = new int[slots.size()];
    sameType = new int[slots.size()];
    primitives = new int[slots.size()];
    for (int index = 0; index < primitives.length; index++) {
      samePrimitive[index] = index;
      sameType[index] = index;
      primitives[index] = slots.get(index).isConstant() ? constant(slots.get(index).token()) : ANY;
      narrowed.add(List.of());
    }
  }

  private static int constant(Token token) {
    if (token.kind() == Token.Kind.STRING) {
      return SYMBOL;
    }
    return token.text().endsWith("u") ? UNSIGNED : token.text().indexOf('.') >= 0 ? FLOAT : NUMERIC;
  }

  /** Checks a rule, and gives each slot its primitive type and each numeral its value. */
  void check(Goal.@Nullable Match head, List<Goal> body) {
    constrain(body);
    if (head != null) {
      for (int column = 0; column < head.operands().size(); column++) {
        checkHead(head, column);
      }
    }
    for (Goal.Compute operator : operators) {
      requireNoUnion(operator, operator.operands().get(0));
      requireNoUnion(operator, operator.operands().get(1));
      requireNoUnion(operator, operator.result());
    }
    for (Slot slot : slots) {
      int possible = primitives[root(samePrimitive, slot)];
      Column.Type primitive = PRIMITIVES[Integer.numberOfTrailingZeros(possible)];
      boolean numeral = slot.isConstant() && primitive != Column.Type.SYMBOL;
      slot.settle(primitive, numeral ? numeral(slot, primitive) : 0);
    }
  }

  /** The name of a type that holds the slot's values, as narrow as one name can say. */
  String typeName(Slot slot) {
    List<Type> known = typesOf(slot);
    return known.size() == 1 ? known.getFirst().name : RuleTypes.nameOf(slot.primitive());
  }

  private static int numeral(Slot slot, Column.Type primitive) {
    try {
      return primitive == Column.Type.FLOAT
          ? Float.floatToRawIntBits(
              Float.parseFloat(slot.text() + (slot.text().contains("x") ? "p0" : "")))
          : Numerals.leading(slot.text(), primitive);
    } catch (NumberFormatException unfit) {
      throw new InputException(
          slot.token().position(),
          slot + " does not fit the 32 bits of " + RuleTypes.nameOf(primitive));
    }
  }

  private void requireNoUnion(Goal operator, Slot slot) {
    List<Type> known = typesOf(slot);
    if (known.size() == 1 && known.getFirst().isUnion()) {
      throw error(operator.token(), slot, "an operator takes no union; cast it with as()");
    }
  }

  private void checkHead(Goal.Match head, int column) {
    Slot slot = head.operands().get(column);
    Type declared = head.relation().type(column);
    boolean fits = restrict(slot, bit(declared.primitive));
    for (Type type : typesOf(slot)) {
      fits &= type.isSubtypeOf(declared);
    }
    if (!fits) {
      throw columnError(head, column);
    }
  }

  private void constrain(List<Goal> goals) {
    for (Goal goal : goals) {
      if (goal instanceof Goal.Match match) {
        match(match);
      } else if (goal instanceof Goal.Compare compare) {
        if (compare.comparison().takesOnlySymbols()) {
          require(goal, compare.operands(), SYMBOL);
        }
        unify(goal, compare.operands().get(0), compare.operands().get(1));
      } else if (goal instanceof Goal.Compute compute) {
        compute(compute);
      } else if (goal instanceof Goal.Aggregate aggregate) {
        aggregate(aggregate);
      }
    }
  }

  private void match(Goal.Match match) {
    for (int column = 0; column < match.operands().size(); column++) {
      Slot slot = match.operands().get(column);
      Type declared = match.relation().type(column);
      if (!restrict(slot, bit(declared.primitive))
          || !match.negated() && !narrow(slot, List.of(declared))) {
        throw columnError(match, column);
      }
    }
  }

  private void aggregate(Goal.Aggregate aggregate) {
    constrain(aggregate.body());
    Slot target = aggregate.target();
    if (target == null) {
      require(aggregate, List.of(aggregate.result()), NUMBER);
    } else {
      require(
          aggregate, List.of(target), aggregate.aggregator() == Aggregator.MEAN ? FLOAT : NUMERIC);
      unify(aggregate, aggregate.result(), target);
    }
  }

  private void compute(Goal.Compute compute) {
    List<Slot> operands = compute.operands();
    if (compute.functor().isInfix()) {
      operators.add(compute);
    }
    switch (compute.functor()) {
      case ADD, MIN, MAX -> uniform(compute, ANY);
      case SUBTRACT, MULTIPLY, DIVIDE, POWER, RANGE -> uniform(compute, NUMERIC);
      case NEGATE -> uniform(compute, NUMBER | FLOAT);
      case LOGICAL_OR,
          LOGICAL_XOR,
          LOGICAL_AND,
          LOGICAL_NOT,
          BIT_OR,
          BIT_XOR,
          BIT_AND,
          BIT_NOT,
          SHIFT_LEFT,
          SHIFT_RIGHT,
          SHIFT_RIGHT_UNSIGNED,
          REMAINDER ->
          uniform(compute, NUMBER | UNSIGNED);
      case CAT -> uniform(compute, SYMBOL);
      case STRLEN -> signature(compute, SYMBOL, NUMBER);
      case SUBSTR -> {
        require(compute, List.of(operands.getFirst(), compute.result()), SYMBOL);
        require(compute, operands.subList(1, operands.size()), NUMBER);
      }
      case ORD, TO_NUMBER -> signature(compute, ANY, NUMBER);
      case TO_UNSIGNED -> signature(compute, ANY, UNSIGNED);
      case TO_FLOAT -> signature(compute, ANY, FLOAT);
      case TO_STRING -> signature(compute, ANY, SYMBOL);
      case CAST -> cast(compute);
    }
  }

  private void cast(Goal.Compute cast) {
    Token name = cast.type();
    if (name != null) {
      Type type = types.resolve(name);
      boolean constant = cast.operands().getFirst().isConstant();
      signature(cast, constant ? bit(type.primitive) : ANY, bit(type.primitive));
      if (!narrow(cast.result(), List.of(type))) {
        throw error(name, cast.result(), "it is cast to " + type.name);
      }
    }
  }

  private void signature(Goal.Compute compute, int operands, int result) {
    require(compute, compute.operands(), operands);
    require(compute, List.of(compute.result()), result);
  }

  private void uniform(Goal.Compute compute, int allowed) {
    signature(compute, allowed, allowed);
    for (Slot operand : compute.operands()) {
      if (!sharePrimitive(compute.result(), operand)) {
        String other = describe(primitives[root(samePrimitive, compute.result())]);
        throw error(
            compute.token(), operand, compute.functor().spelling() + " here takes " + other);
      }
    }
  }

  private void require(Goal goal, List<Slot> operands, int allowed) {
    for (Slot operand : operands) {
      if (!restrict(operand, allowed)) {
        throw error(goal.token(), operand, goal.token().text() + " takes " + describe(allowed));
      }
    }
  }

  private void unify(Goal goal, Slot left, Slot right) {
    if (!sharePrimitive(left, right) || !narrow(left, typesOf(right))) {
      throw error(goal.token(), left, right + " has type " + describe(right));
    }
    sameType[root(sameType, right)] = root(sameType, left);
  }

  private boolean sharePrimitive(Slot left, Slot right) {
    int root = root(samePrimitive, right);
    if (!restrict(left, primitives[root])) {
      return false;
    }
    samePrimitive[root] = root(samePrimitive, left);
    return true;
  }

  /** Like {@link #narrow}, this changes nothing if it fails, so that the message can say why. */
  private boolean restrict(Slot slot, int allowed) {
    int root = root(samePrimitive, slot);
    if ((primitives[root] & allowed) == 0) {
      return false;
    }
    primitives[root] &= allowed;
    return true;
  }

  private boolean narrow(Slot slot, List<Type> bounds) {
    List<Type> known = typesOf(slot);
    if (bounds.isEmpty()) {
      return true;
    }
    List<Type> common = known.isEmpty() ? bounds : new ArrayList<>();
    for (Type type : known) {
      for (Type bound : bounds) {
        type.meet(bound, common);
      }
    }
    if (!common.isEmpty()) {
      narrowed.set(root(sameType, slot), common);
    }
    return !common.isEmpty();
  }

  private List<Type> typesOf(Slot slot) {
    return narrowed.get(root(sameType, slot));
  }

  private static int root(int[] forest, Slot slot) {
    int node = slot.index();
    while (forest[node] != node) {
      forest[node] = forest[forest[node]];
      node = forest[node];
    }
    return node;
  }

  private static int bit(Column.Type primitive) {
    return 1 << primitive.ordinal();
  }

  private InputException columnError(Goal.Match match, int column) {
    Signature relation = match.relation();
    String place = "column " + relation.columns().get(column).name() + " of " + relation.name();
    Slot slot = match.operands().get(column);
    return error(
        slot.isVariable() ? match.token() : slot.token(),
        slot,
        place + " has type " + relation.type(column).name);
  }

  private InputException error(Token token, Slot slot, String conflict) {
    return new InputException(
        token.position(),
        "type error: " + slot + " has type " + describe(slot) + ", but " + conflict);
  }

  private String describe(Slot slot) {
    List<String> names = new ArrayList<>();
    for (Type type : typesOf(slot)) {
      names.add(type.name);
    }
    int possible = primitives[root(samePrimitive, slot)];
    return names.isEmpty() ? describe(Integer.lowestOneBit(possible)) : String.join(" or ", names);
  }

  private static String describe(int possible) {
    List<String> names = new ArrayList<>();
    for (Column.Type primitive : PRIMITIVES) {
      if ((possible & bit(primitive)) != 0) {
        names.add(RuleTypes.nameOf(primitive));
      }
    }
    return String.join(" or ", names);
  }
}
