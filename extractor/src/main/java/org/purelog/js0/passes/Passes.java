package org.purelog.js0.passes;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.purelog.js0.Code;
import org.purelog.js0.Instruction;
import org.purelog.js0.Instructions;
import org.purelog.js0.Order;

/** Prepares code for the abstract machine. */
public final class Passes {
  /** Deciding a branch can decide others; those still left are decided by the machine. */
  private static final int FOLDING_ROUNDS = 3;

  private Passes() {}

  /**
   * The same function in pruned single assignment, with tested values narrowed on the edges of
   * their branches, {@code $exact()} false, and no copies, dead values or unreachable code. The
   * first rounds of a variadic function's loops are peeled.
   *
   * <p>A register has one definition, which dominates its uses, or is a phi, which only moves
   * define. The moves stand on the incoming edges; for a handler, and for a variable whose phis
   * would be too many, they stand beside the definitions. They are not ordered among themselves, so
   * the result is right only for a machine that joins all values of a register. Nested code is left
   * as it is.
   */
  public static Code refine(Code source) {
    return source.refined(Passes::run);
  }

  private static Code run(Code source) {
    Code code = Peeling.apply(source);
    Order order = Order.of(code);
    Map<Integer, Boolean> decided = new HashMap<>();
    Graph graph = singleAssignment(code, order, decided);
    for (int round = 0; round < FOLDING_ROUNDS && Narrowing.decide(graph, decided); round++) {
      graph = singleAssignment(code, order, decided);
    }
    int tested = Narrowing.insert(graph);
    if (tested > 0) {
      // A narrowed value may lack any phi: the value from the dominator is merely less narrow.
      Phis.place(graph, order, tested, false, new BitSet());
      Renaming.run(graph, tested, new BitSet());
      Pruning.run(graph, true);
    }
    return Linearisation.emit(graph);
  }

  private static Graph singleAssignment(Code code, Order order, Map<Integer, Boolean> decided) {
    Graph graph = new Graph(code, decided);
    Dominators.compute(graph.blocks);
    BitSet shared = handedToCoroutine(code);
    Phis.place(graph, order, code.registers(), true, shared);
    Renaming.run(graph, code.registers(), shared);
    Pruning.run(graph, false);
    return graph;
  }

  /** The registers that a call fills after its spawn, and that its coroutine only reads. */
  private static BitSet handedToCoroutine(Code code) {
    BitSet late = new BitSet();
    BitSet read = new BitSet();
    int body = -1;
    for (int label = 0; label < code.size(); label++) {
      Instruction instruction = code.instruction(label);
      if (instruction instanceof Instruction.Spawn spawn) {
        body = spawn.label();
      } else if (body >= 0) {
        int target = Instructions.target(instruction);
        if (target >= 0) {
          late.set(target, label < body);
        }
        for (int operand : Instructions.operands(instruction)) {
          if (operand >= 0 && label >= body) {
            read.set(operand);
          }
        }
      }
    }
    late.and(read);
    return late;
  }
}
