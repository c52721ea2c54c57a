package org.purelog.frontend.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.Instruction;

/** Numbers drafts, leaving out those that nothing reaches and the jumps that are not needed. */
final class Layout {
  private static final int NOWHERE = -1;

  private final List<Draft> drafts;
  private final boolean[] kept;
  private final int[] destinations;
  private final int[] numbers;

  Layout(List<Draft> drafts) {
    this.drafts = drafts;
    this.kept = new boolean[drafts.size()];
    this.destinations = new int[drafts.size()];
    this.numbers = new int[drafts.size()];
    Arrays.fill(destinations, NOWHERE);
  }

  List<Code.Line> lines() {
    keepReachable();
    dropJumpsToNext();
    int count = 0;
    for (int index = 0; index < kept.length; index++) {
      numbers[index] = count;
      count += kept[index] ? 1 : 0;
    }
    List<Code.Line> lines = new ArrayList<>(count);
    for (int index = 0; index < kept.length; index++) {
      if (kept[index]) {
        Draft draft = drafts.get(index);
        int handler = handler(draft) == NOWHERE ? Code.NO_HANDLER : numbers[handler(draft)];
        lines.add(new Code.Line(resolve(draft), handler, draft.position()));
      }
    }
    return lines;
  }

  private void keepReachable() {
    Deque<Integer> pending = new ArrayDeque<>();
    pending.add(0);
    while (!pending.isEmpty()) {
      int index = pending.removeLast();
      if (index != NOWHERE && !kept[index]) {
        kept[index] = true;
        Draft draft = drafts.get(index);
        pending.add(destination(draft.first()));
        pending.add(destination(draft.second()));
        pending.add(handler(draft));
        pending.add(goesOn(draft.instruction()) ? index + 1 : NOWHERE);
      }
    }
  }

  private void dropJumpsToNext() {
    int next = NOWHERE;
    for (int index = kept.length - 1; index >= 0; index--) {
      if (kept[index] && isJump(index) && destination(drafts.get(index).first()) == next) {
        kept[index] = false;
      } else if (kept[index]) {
        next = index;
      }
    }
  }

  /** Where a label leads, past any jumps. A cycle of jumps leads to one of its own. */
  private int destination(@Nullable Label label) {
    if (label == null) {
      return NOWHERE;
    }
    int index = label.index;
    if (!isJump(index)) {
      return index;
    }
    List<Integer> passed = new ArrayList<>();
    while (isJump(index) && destinations[index] == NOWHERE) {
      destinations[index] = index;
      passed.add(index);
      Label next = drafts.get(index).first();
      index = next == null ? index : next.index;
    }
    int found = isJump(index) ? destinations[index] : index;
    for (int step = 0; step < passed.size(); step++) {
      destinations[passed.get(step)] = found;
    }
    return found;
  }

  private boolean isJump(int index) {
    return drafts.get(index).instruction() instanceof Instruction.Jump;
  }

  private static int handler(Draft draft) {
    Label handler = draft.handler();
    Instruction instruction = draft.instruction();
    boolean neverThrows =
        instruction instanceof Instruction.Jump
            || instruction instanceof Instruction.Branch
            || instruction instanceof Instruction.Move
            || instruction instanceof Instruction.Catch;
    return handler == null || neverThrows ? NOWHERE : handler.index;
  }

  private static boolean goesOn(Instruction instruction) {
    return !(instruction instanceof Instruction.Jump
        || instruction instanceof Instruction.Branch
        || instruction instanceof Instruction.Return
        || instruction instanceof Instruction.Throw
        || instruction instanceof Instruction.Finish);
  }

  private Instruction resolve(Draft draft) {
    if (draft.first() == null) {
      return draft.instruction();
    }
    int first = numbers[destination(draft.first())];
    if (draft.instruction() instanceof Instruction.Branch branch) {
      return new Instruction.Branch(
          branch.condition(), first, numbers[destination(draft.second())]);
    }
    if (draft.instruction() instanceof Instruction.Spawn spawn) {
      return new Instruction.Spawn(spawn.target(), first);
    }
    return new Instruction.Jump(first);
  }
}
