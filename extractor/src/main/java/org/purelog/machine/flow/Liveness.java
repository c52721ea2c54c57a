package org.purelog.machine.flow;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.Instruction;
import org.purelog.js0.Instructions;
import org.purelog.machine.graph.Body;

/** Where paths meet in some code, and where each register may yet be read. */
final class Liveness {
  private final Body body;
  private final IntList[] predecessors;
  private final @Nullable IntSet[] ranges;

  Liveness(Body body) {
    this.body = body;
    Code code = body.code();
    ranges = new IntSet[body.registers()];
    predecessors = new IntList[code.size()];
    Arrays.setAll(predecessors, label -> new IntArrayList(1));
    for (int label = 0; label < code.size(); label++) {
      for (int next : Instructions.successors(code, label)) {
        predecessors[next].add(label);
      }
      if (code.handler(label) != Code.NO_HANDLER) {
        predecessors[code.handler(label)].add(label);
      }
    }
  }

  /** Whether a label gets states from anywhere but one step. Every cycle has such a label. */
  boolean merges(int label) {
    return predecessors[label].size() != 1
        || label == 0
        || label == body.coroutineStart()
        || body.code().instruction(label) instanceof Instruction.Catch;
  }

  /** Whether an instruction replaces its target. The moves of phis are unordered, so they add. */
  boolean replaces(int label) {
    return !(body.code().instruction(label) instanceof Instruction.Move);
  }

  /** A state without the registers that are dead before a label. */
  State before(int label, State state) {
    return state.withRegisters(
        state.registers().map((register, value) -> isLive(register, label) ? value : null));
  }

  /** A state with only the registers that are needed once the call at a label has ended. */
  State across(int label, State state) {
    int handler = body.code().handler(label);
    return state.withRegisters(
        state
            .registers()
            .map(
                (register, value) ->
                    (isLive(register, label + 1)
                                && (register < 0 || register != body.target(label)))
                            || (handler != Code.NO_HANDLER && isLive(register, handler))
                        ? value
                        : null));
  }

  private boolean isLive(int register, int label) {
    return register == State.STACK
        || range(register < 0 ? body.entryRegister() : register).contains(label);
  }

  private IntSet range(int register) {
    IntSet range = ranges[register];
    if (range == null) {
      range = new IntOpenHashSet();
      ranges[register] = range;
      IntList pending = new IntArrayList();
      for (int user : body.users(register)) {
        // A return asks only whether the call constructs.
        boolean returns = body.code().instruction(user) instanceof Instruction.Return;
        if (!returns || register != body.entryRegister()) {
          pending.add(user);
        }
      }
      while (!pending.isEmpty()) {
        int label = pending.removeInt(pending.size() - 1);
        if (range.add(label)) {
          for (int earlier : predecessors[label]) {
            if (body.target(earlier) != register || !replaces(earlier)) {
              pending.add(earlier);
            }
          }
        }
      }
    }
    return range;
  }
}
