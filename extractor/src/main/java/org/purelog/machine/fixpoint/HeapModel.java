package org.purelog.machine.fixpoint;

import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.Instruction;
import org.purelog.machine.graph.Context;
import org.purelog.machine.graph.HeapObject;
import org.purelog.machine.value.Value;

/** Decides which objects share an address. */
interface HeapModel {
  /**
   * The address of what a state makes. It is asked once for each state and ordinal.
   *
   * @param ordinal tells apart the objects of one instruction
   * @param code what the object runs, if it is a closure
   */
  HeapObject allocate(
      SolverContext owner, int label, int ordinal, String kind, @Nullable Code code);

  /** Is shown each value that a register grows to. */
  default void inspect(Value value) {}

  /**
   * Contexts may share an address only if this is the same. An object is never seen without the
   * parts that it is made with, and for a list of arguments those depend on the call.
   */
  static int shape(Context context, int label) {
    Instruction instruction = context.body.code().instruction(label);
    boolean lists =
        instruction instanceof Instruction.Rest || instruction instanceof Instruction.Arguments;
    return lists ? context.entry.arguments().certain() : 0;
  }
}
