package org.purelog.machine.concrete;

import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.Instruction;
import org.purelog.js0.Instructions;
import org.purelog.machine.semantics.Builtins;
import org.purelog.machine.semantics.Store;
import org.purelog.machine.value.Value;

/** Code as one run sees it: unpacked for speed, with its constants and sites made on demand. */
final class Routine {
  final Code code;
  final Instruction[] instructions;
  final int[] targets;

  /** Its place on the call stack, if it is a user's function. */
  final CallStack.@Nullable Function function;

  /** Whether its instructions have positions in the analysed files. */
  final boolean located;

  private final @Nullable Value[] constants;
  private final @Nullable Site[] sites;

  Routine(Code code, int id) {
    this.code = code;
    this.instructions = new Instruction[code.size()];
    this.targets = new int[code.size()];
    for (int label = 0; label < code.size(); label++) {
      instructions[label] = code.instruction(label);
      targets[label] = Instructions.target(instructions[label]);
    }
    Code.Author author = code.header().author();
    this.function = author == Code.Author.USER ? new CallStack.Function(code, id) : null;
    this.located = author != Code.Author.MODELS;
    this.constants = new Value[code.constants().size()];
    this.sites = new Site[code.size()];
  }

  /** Whether nothing is left to do after an instruction but to return its result. */
  boolean returnsResultOf(int label) {
    return code.handler(label) == Code.NO_HANDLER
        && instructions[label + 1] instanceof Instruction.Return(int value)
        && value == targets[label];
  }

  Value constant(int index, Store store) {
    Value value = constants[index];
    if (value == null) {
      value = Builtins.value(code.constants().get(index), store);
      constants[index] = value;
    }
    return value;
  }

  Site site(int label) {
    Site site = sites[label];
    if (site == null) {
      site = new Site(code, label);
      sites[label] = site;
    }
    return site;
  }
}
