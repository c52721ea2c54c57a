package org.purelog.pointsto;

import java.util.ArrayList;
import java.util.List;
import org.purelog.js0.Constant;
import org.purelog.js0.Operand;
import org.purelog.pointsto.Pointer.Mode;

/** The pointers of the operands of one instruction in one copy of its code. */
final class Operands {
  final Expansion expansion;
  final int label;
  final Point point;

  private final PointerGraph graph;
  private final BuiltinAtoms builtins;

  Operands(Parts parts, Expansion expansion, int label) {
    this.graph = parts.heap.graph;
    this.builtins = parts.builtins;
    this.expansion = expansion;
    this.label = label;
    this.point = expansion.point(label);
  }

  Pointer get(int operand) {
    if (operand == Operand.NONE) {
      return graph.pointer(Mode.SAMPLE);
    }
    boolean register = Operand.isRegister(operand);
    int index = register ? operand : Operand.poolIndex(operand);
    Pointer pointer = register ? expansion.registers[index] : expansion.constants[index];
    if (pointer == null && register) {
      pointer = graph.pointer();
      expansion.registers[index] = pointer;
    } else if (pointer == null) {
      pointer = graph.constant(builtins.atom(expansion.shape.form.constants().get(index)));
      expansion.constants[index] = pointer;
    }
    return pointer;
  }

  List<Pointer> get(List<Integer> operands, int from) {
    List<Pointer> pointers = new ArrayList<>(operands.size() - from);
    for (int index = from; index < operands.size(); index++) {
      pointers.add(get(operands.get(index)));
    }
    return pointers;
  }

  /** The text of an operand that is a string constant. */
  String text(int operand) {
    return ((Constant.Str) expansion.shape.form.constants().get(Operand.poolIndex(operand)))
        .value();
  }

  /** The text of an operand if it is one known string, for a witness. */
  String label(int operand) {
    Pointer pointer = get(operand);
    return pointer.mode == Mode.CONSTANT && pointer.size == 1 && pointer.atoms[0] instanceof Name it
        ? it.text
        : "the host";
  }

  /** Gives a register a value. Where it has no other definition, it shares the value's pointer. */
  void define(int register, Pointer value) {
    if (register == Operand.NONE) {
      return;
    } else if (expansion.registers[register] == null && !expansion.shape.isJoined(register)) {
      expansion.registers[register] = value;
    } else {
      copy(get(register), value);
    }
  }

  void defineSorts(int register, int sorts) {
    define(register, graph.constant(sorts));
  }

  /** Gives a register a new pointer, which the caller fills. */
  Pointer fresh(int register) {
    Pointer pointer = graph.pointer(register == Operand.NONE ? Mode.SAMPLE : Mode.VALUE);
    define(register, pointer);
    return pointer;
  }

  /** Gives a register a pointer whose objects may be of any age. */
  Pointer shared(int register) {
    Pointer pointer = fresh(register);
    point.add(new Statement.Shared(pointer));
    return pointer;
  }

  /** Gives a register a new object. */
  Pointer allocate(int register, AbstractObject object) {
    Pointer pointer = fresh(register);
    graph.add(pointer, object);
    point.add(new Statement.Made(pointer, object.code != null));
    return pointer;
  }

  void copy(Pointer into, Pointer from) {
    graph.edge(from, into);
    if (from.mode != Mode.CONSTANT || from.hasObjects) {
      point.add(new Statement.Copied(into, from));
    }
  }

  /** Notes that a value is kept where any code may come by it. */
  void publish(Pointer value) {
    point.add(new Statement.Stored(graph.constant(builtins.global()), List.of(), value));
  }
}
