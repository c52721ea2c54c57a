package org.purelog.js0;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class OrderTest {
  @Test
  void loopSharesOneRankThatRepeats() {
    Order order =
        Order.of(
            new Assembly()
                .add(new Instruction.Parameter(0, 0), new Instruction.Branch(0, 2, 3))
                .add(new Instruction.Jump(1), new Instruction.Return(0))
                .build());
    assertEquals(order.rank(1), order.rank(2));
    assertTrue(order.rank(0) < order.rank(1) && order.rank(2) < order.rank(3));
    assertTrue(order.repeats(1) && order.repeats(2));
    assertFalse(order.repeats(0) || order.repeats(3));
  }

  @Test
  void exceptionEdgeCanCloseCycle() {
    Order order =
        Order.of(
            new Assembly()
                .guarded(2, new Instruction.LoadGlobal(0, "x", false))
                .add(new Instruction.Return(0), new Instruction.Catch(0), new Instruction.Jump(0))
                .build());
    assertTrue(order.repeats(0));
    assertTrue(order.rank(3) < order.rank(1));
  }

  @Test
  void jumpToItselfRepeats() {
    assertTrue(Order.of(new Assembly().add(new Instruction.Jump(0)).build()).repeats(0));
  }
}
