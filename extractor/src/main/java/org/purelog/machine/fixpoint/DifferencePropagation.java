package org.purelog.machine.fixpoint;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.purelog.js0.Instructions;
import org.purelog.js0.Operand;
import org.purelog.machine.Limits;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Value;

/**
 * Propagates differences: takes an access of many objects in batches, each of which is a reader of
 * its own. When one more object arrives, or one cell grows, only its batch runs again.
 */
final class DifferencePropagation {
  /** Readers from here up are batches, and not states. */
  static final long FIRST_READER = 1L << 62;

  /** Takes the step of a state, with a register narrowed to a part. */
  interface Runner {
    void run(int register, Value part, long reader);
  }

  private static final class Batch {
    final Access access;
    final long reader;
    Value part;
    boolean due;

    Batch(Access access, long reader, Value part) {
      this.access = access;
      this.reader = reader;
      this.part = part;
    }
  }

  private static final class Access {
    final long state;
    final List<Batch> batches = new ArrayList<>();
    List<Batch> due = new ArrayList<>();
    Value seen = Value.NONE;
    Value[] others = {};

    Access(long state) {
      this.state = state;
    }
  }

  private final Long2ObjectMap<Access> accesses = new Long2ObjectOpenHashMap<>();
  private final List<Batch> all = new ArrayList<>();

  /** Notes that a batch must run again; gives its state. */
  long wake(long reader) {
    Batch batch = all.get((int) (reader - FIRST_READER));
    makeDue(batch);
    return batch.access.state;
  }

  private static void makeDue(Batch batch) {
    if (!batch.due) {
      batch.due = true;
      batch.access.due.add(batch);
    }
  }

  /** Takes the step if it is an access of many objects; gives whether it is. */
  boolean run(SolverContext context, int label, Runner runner) {
    int register = context.body.accessed(label);
    if (!Operand.isRegister(register)) {
      return false;
    } else if (context.register(register).addresses().length < Limits.CROWD) {
      // Saturation may have made the value small again. Its batches would then go out of date.
      if (context.register(register).isSaturated()) {
        accesses.remove(context.state(label));
      }
      return false;
    }
    int[] operands = Instructions.operands(context.body.code().instruction(label));
    Value[] others = new Value[operands.length];
    int uses = 0;
    for (int index = 0; index < operands.length; index++) {
      uses += operands[index] == register ? 1 : 0;
      others[index] =
          operands[index] != register && Operand.isRegister(operands[index])
              ? context.register(operands[index])
              : Value.NONE;
    }
    if (uses > 1) {
      return false;
    }
    Access access = accesses.computeIfAbsent(context.state(label), Access::new);
    if (!Arrays.equals(others, access.others)) {
      access.others = others;
      access.batches.forEach(DifferencePropagation::makeDue);
    }
    extend(access, context.register(register));
    List<Batch> due = access.due;
    access.due = new ArrayList<>();
    for (Batch batch : due) {
      batch.due = false;
      if (!batch.part.isEmpty()) {
        runner.run(register, batch.part, batch.reader);
      }
    }
    return true;
  }

  /** Adds what is new: to the last batch while that has room, and then to further ones. */
  private void extend(Access access, Value whole) {
    Value seen = access.seen;
    if (whole == seen) {
      return;
    }
    access.seen = whole;
    if (whole.isSaturated()) {
      // A group takes the place of its members, whose batches need not run again.
      for (Batch batch : access.batches) {
        batch.part = batch.part.filter(whole::has);
      }
    }
    Value primitives = whole.primitives();
    if (!primitives.equals(seen.primitives())) {
      add(access, primitives);
    }
    Address[] known = seen.addresses();
    int next = 0;
    for (Address object : whole.addresses()) {
      while (next < known.length && known[next].id() < object.id()) {
        next++;
      }
      if (next == known.length || known[next] != object) {
        add(access, object.value());
      }
    }
  }

  private void add(Access access, Value added) {
    Batch last = access.batches.isEmpty() ? null : access.batches.getLast();
    if (last == null || last.part.addresses().length >= Limits.CASES) {
      last = new Batch(access, FIRST_READER + all.size(), added);
      all.add(last);
      access.batches.add(last);
    }
    last.part = last.part.join(added);
    makeDue(last);
  }
}
