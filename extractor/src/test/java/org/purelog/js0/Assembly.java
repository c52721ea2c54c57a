package org.purelog.js0;

import java.util.ArrayList;
import java.util.List;
import org.purelog.source.Position;

/** Writes code for tests, instruction by instruction. */
public final class Assembly {
  private static final Position START = new Position("test.js", 1, 1);

  private final List<Code.Line> lines = new ArrayList<>();
  private final List<Constant> constants = new ArrayList<>();
  private int registers;

  /** Adds instructions that have no handler. */
  public Assembly add(Instruction... instructions) {
    return guarded(Code.NO_HANDLER, instructions);
  }

  /** Adds instructions under a handler. */
  public Assembly guarded(int handler, Instruction... instructions) {
    for (Instruction instruction : instructions) {
      lines.add(new Code.Line(instruction, handler, START));
      registers = Math.max(registers, Instructions.target(instruction) + 1);
    }
    return this;
  }

  /** The operand of a constant. */
  public int constant(Constant value) {
    if (!constants.contains(value)) {
      constants.add(value);
    }
    return Operand.constant(constants.indexOf(value));
  }

  /** The label of the next instruction. */
  public int here() {
    return lines.size();
  }

  /** The code written so far, as a function {@code f}. */
  public Code build() {
    Code.Header header =
        new Code.Header(
            Code.Kind.METHOD, Code.Author.USER, "f", "f", 0, List.of(), true, START, START);
    return new Code(header, lines, constants, registers);
  }
}
