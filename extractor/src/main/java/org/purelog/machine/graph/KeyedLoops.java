package org.purelog.machine.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.BinaryOperator;
import org.purelog.js0.Code;
import org.purelog.js0.Instruction;
import org.purelog.js0.Instructions;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;
import org.purelog.js0.Order;
import org.purelog.machine.Limits;

/**
 * Finds the loops that define something under each name, as in {@code define(to, key, { get: () =>
 * from[key] })} or {@code to[item.name] = item}. A plain copy is left to {@link Correlations}.
 */
final class KeyedLoops {
  private final Code code;
  private final Order order;

  /** Whether a call counts as a definition, beside an assignment. */
  private final boolean byCalls;

  // These hold the registers that depend on the key which is being followed.
  private final BitSet aliases = new BitSet();
  private final BitSet names = new BitSet();
  private final BitSet fields = new BitSet();
  private final BitSet copies = new BitSet();
  private final BitSet dependents = new BitSet();

  private int tried;

  private KeyedLoops(Code code, Order order, boolean byCalls) {
    this.byCalls = byCalls;
    this.code = code;
    this.order = order;
  }

  /** Such loops of refined code, of which no two share a label. */
  static List<KeyedLoop> find(Code code, Order order) {
    List<KeyedLoop> loops = new ArrayList<>(0);
    BitSet taken = new BitSet(0);
    // An assignment shows a name more surely than a call does, so it chooses among nested loops.
    for (KeyedLoops finder :
        List.of(new KeyedLoops(code, order, false), new KeyedLoops(code, order, true))) {
      for (int label = 0; label < code.size() && finder.tried < Limits.LIST; label++) {
        KeyedLoop loop = order.repeats(label) && !taken.get(label) ? finder.loadingAt(label) : null;
        if (loop != null && !loop.labels().intersects(taken)) {
          loops.add(loop);
          taken.or(loop.labels());
        }
      }
    }
    return loops;
  }

  private @Nullable KeyedLoop loadingAt(int label) {
    Instruction.Get element = loadAt(label);
    if (element == null || element.target() == Operand.NONE || !Operand.isRegister(element.key())) {
      return null;
    }
    int key = element.target();
    int start = label + 1;
    // In `for (key of list)` the element meets what an iterator would give.
    if (code.instruction(start) instanceof Instruction.Move phi
        && phi.source() == key
        && code.instruction(start + 1) instanceof Instruction.Jump join) {
      key = phi.target();
      start = join.label();
    }
    return order.rank(start) == order.rank(label) ? follow(element, key, start) : null;
  }

  /** The load at a label, if it may give a key. A model reads its lists of keys as own fields. */
  private Instruction.@Nullable Get loadAt(int label) {
    return switch (code.instruction(label)) {
      case Instruction.Get get when !isModel() -> get;
      case Instruction.Primitive load when load.intrinsic() == Intrinsic.OWN_FIELD ->
          new Instruction.Get(load.target(), load.arguments().get(0), load.arguments().get(1));
      default -> null;
    };
  }

  private @Nullable KeyedLoop follow(Instruction.Get element, int key, int start) {
    List.of(aliases, names, fields, copies, dependents).forEach(BitSet::clear);
    List.of(aliases, names, dependents).forEach(each -> each.set(key));
    int reload = key == element.target() ? reloadOf(element, start) : Body.NONE;
    int end = Math.min(code.size(), start + Limits.LONG_BODY);
    for (int label = start; label < end; label++) {
      Instruction instruction = code.instruction(label);
      if (order.rank(label) != order.rank(start)) {
        continue;
      } else if (defines(instruction, names) || defines(instruction, fields)) {
        tried++;
        return KeyedLoop.from(code, order, start, key, !defines(instruction, names), reload);
      } else if (label == reload) {
        List.of(aliases, dependents).forEach(each -> each.set(Instructions.target(instruction)));
      } else {
        propagate(instruction);
      }
    }
    return null;
  }

  /** Finds the second load in {@code define(to, list[i].name, list[i])}. */
  private int reloadOf(Instruction.Get element, int start) {
    for (int label = start;
        code.instruction(label) instanceof Instruction.Get get && get.target() != Operand.NONE;
        label++) {
      if (get.object() == element.object() && get.key() == element.key()) {
        return label;
      }
    }
    return Body.NONE;
  }

  /** Whether an instruction takes one of some keys, and after it a value that goes with the key. */
  private boolean defines(Instruction instruction, BitSet keys) {
    List<Integer> operands =
        switch (instruction) {
          case Instruction.Put put -> List.of(put.key(), put.value());
          case Instruction.Call call when byCalls -> call.arguments();
          case Instruction.Primitive define when define.intrinsic() == Intrinsic.DEFINE_DATA ->
              define.arguments();
          default -> List.of();
        };
    // A call of the program's is split by key already, but a model's must serve any number of keys.
    boolean copiesCount = isModel() && instruction instanceof Instruction.Call;
    boolean named = false;
    for (int operand : operands) {
      if (named
          && has(dependents, operand)
          && !has(keys, operand)
          && (copiesCount || !has(copies, operand))) {
        return true;
      }
      named |= has(keys, operand);
    }
    return false;
  }

  private void propagate(Instruction instruction) {
    boolean depends = false;
    for (int operand : Instructions.operands(instruction)) {
      depends |= has(dependents, operand);
    }
    int target =
        instruction instanceof Instruction.Store store && store.initialises()
            ? store.scope()
            : Instructions.target(instruction);
    if (!depends || !Operand.isRegister(target)) {
      return;
    }
    dependents.set(target);
    switch (instruction) {
      case Instruction.Narrow narrow ->
          pass(narrow.source(), target, aliases, names, fields, copies);
      // A name may be converted, or be given a prefix.
      case Instruction.Call call when call.arguments().size() == 1 ->
          pass(call.arguments().getFirst(), target, names, fields);
      case Instruction.Unary conversion -> pass(conversion.operand(), target, names, fields);
      case Instruction.Binary sum when sum.operator() == BinaryOperator.ADD -> {
        pass(sum.left(), target, names, fields);
        pass(sum.right(), target, names, fields);
      }
      case Instruction.Get get -> {
        fields.set(target, has(aliases, get.object()) && Operand.isConstant(get.key()));
        copies.set(target, has(aliases, get.key()));
      }
      case Instruction.Primitive load when load.intrinsic() == Intrinsic.ELEMENT ->
          copies.set(target, has(aliases, load.arguments().get(1)));
      default -> {}
    }
  }

  private boolean isModel() {
    return code.header().author() == Code.Author.MODELS;
  }

  private static void pass(int source, int target, BitSet... sets) {
    for (BitSet registers : sets) {
      if (has(registers, source)) {
        registers.set(target);
      }
    }
  }

  private static boolean has(BitSet registers, int operand) {
    return Operand.isRegister(operand) && registers.get(operand);
  }
}
