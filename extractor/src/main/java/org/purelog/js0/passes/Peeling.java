package org.purelog.js0.passes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.purelog.js0.Code;
import org.purelog.js0.Instruction;

/**
 * Copies the first rounds of a variadic function's loops out in front of them. Their counters are
 * then constants, so a curried wrapper that copies its arguments keeps each in its position.
 */
final class Peeling {
  private static final int ROUNDS = 4;
  private static final int LONGEST_LOOP = 60;
  private static final int LONGEST_CODE = 250;

  private Peeling() {}

  static Code apply(Code code) {
    if (code.header().author() != Code.Author.USER
        || code.size() > LONGEST_CODE
        || !isVariadic(code)) {
      return code;
    }
    Code peeled = code;
    // From the end, so that the labels of the loops still to come stay as they are.
    for (int last = code.size() - 1; last >= 0; last--) {
      int first = last + 1;
      for (int label = last; label >= Math.min(first, last); label--) {
        first = Math.min(first, backwardTarget(code.instruction(label), label));
      }
      if (first <= last) {
        peeled = last - first < LONGEST_LOOP ? peel(peeled, first, last) : peeled;
        last = first;
      }
    }
    return peeled;
  }

  private static boolean isVariadic(Code code) {
    boolean variadic = false;
    for (Code.Line line : code.lines()) {
      Instruction instruction = line.instruction();
      if (instruction instanceof Instruction.Spawn) {
        return false;
      }
      variadic |=
          instruction instanceof Instruction.Arguments || instruction instanceof Instruction.Rest;
    }
    return variadic;
  }

  private static int backwardTarget(Instruction instruction, int label) {
    int target =
        switch (instruction) {
          case Instruction.Jump jump -> jump.label();
          case Instruction.Branch branch -> Math.min(branch.thenLabel(), branch.elseLabel());
          default -> Integer.MAX_VALUE;
        };
    return target <= label ? target : Integer.MAX_VALUE;
  }

  /** Repeats a range that ends in a jump. A jump back within it leads to the next copy. */
  private static Code peel(Code code, int first, int last) {
    int size = last - first + 1;
    IntUnaryOperator outer = target -> target > last ? target + ROUNDS * size : target;
    List<Code.Line> lines = new ArrayList<>();
    for (int label = 0; label < first; label++) {
      lines.add(relabel(code.lines().get(label), outer));
    }
    for (int round = 0; round <= ROUNDS; round++) {
      int here = round * size;
      int next = Math.min(round + 1, ROUNDS) * size;
      for (int label = first; label <= last; label++) {
        int from = label;
        lines.add(
            relabel(
                code.lines().get(label),
                target ->
                    target < first || target > last
                        ? outer.applyAsInt(target)
                        : target + (target <= from ? next : here)));
      }
    }
    for (int label = last + 1; label < code.size(); label++) {
      lines.add(relabel(code.lines().get(label), outer));
    }
    return new Code(code.header(), lines, code.constants(), code.registers());
  }

  private static Code.Line relabel(Code.Line line, IntUnaryOperator labels) {
    Instruction instruction =
        switch (line.instruction()) {
          case Instruction.Jump jump -> new Instruction.Jump(labels.applyAsInt(jump.label()));
          case Instruction.Branch branch ->
              new Instruction.Branch(
                  branch.condition(),
                  labels.applyAsInt(branch.thenLabel()),
                  labels.applyAsInt(branch.elseLabel()));
          default -> line.instruction();
        };
    int handler =
        line.handler() == Code.NO_HANDLER ? Code.NO_HANDLER : labels.applyAsInt(line.handler());
    return new Code.Line(instruction, handler, line.position());
  }
}
