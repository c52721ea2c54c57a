package org.purelog.machine.concrete;

import org.jspecify.annotations.Nullable;
import org.purelog.machine.semantics.Invocation;
import org.purelog.machine.value.Value;

/** A call of any code, or a coroutine of one. */
final class StackFrame {
  final Routine routine;
  final Invocation entry;
  final Value[] registers;

  /** When the call began, on the trace's clock. */
  final long began;

  /** The instruction that is running, or that waits for a callee or a resumption. */
  int label;

  /** What its {@code This} instruction gave. */
  Value self = Value.NONE;

  /** Whether it is a coroutine that stands at a yield. */
  boolean yielded;

  @Nullable StackFrame caller;

  /** How many of the running calls end with it: its own, and those that tail calls led from. */
  int calls;

  /** How many of those were left when they were last condensed. */
  int condensed;

  /** The nearest frame from here down that runs code of the analysed files. */
  StackFrame located = this;

  StackFrame(Routine routine, Invocation entry, Value[] registers, long began) {
    this.routine = routine;
    this.entry = entry;
    this.registers = registers;
    this.began = began;
  }

  /** The instruction in the analysed files that this frame works for. */
  Site site() {
    return located.routine.site(located.label);
  }
}
