package org.purelog.js0.passes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.purelog.js0.Assembly;
import org.purelog.js0.BinaryOperator;
import org.purelog.js0.Code;
import org.purelog.js0.Constant;
import org.purelog.js0.Instruction;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Printer;
import org.purelog.js0.UnaryOperator;

class PassesTest {
  private final Assembly code = new Assembly();
  private final int one = code.constant(new Constant.Num(1));
  private final int two = code.constant(new Constant.Num(2));

  @Test
  void typeTestNarrowsThroughCopiesAndJoinNeedsNoPhi() {
    int text = code.constant(new Constant.Str("string"));
    code.add(
        new Instruction.Parameter(0, 0),
        new Instruction.Move(1, 0),
        new Instruction.Unary(1, UnaryOperator.TYPEOF, 1),
        new Instruction.Binary(1, BinaryOperator.NOT_EQUAL, 1, text),
        new Instruction.Branch(1, 5, 6),
        new Instruction.StoreGlobal("other", 0),
        new Instruction.Return(0));
    assertRefinesTo(
        """
        0: r0 = parameter 0
        1: r1 = typeof r0
        2: r2 = not_equal r1, "string"
        3: branch r2 then 4 else 6
        4: r3 = narrow not typeof r0, "string"
        5: storeGlobal other r3
        6: return r0
        """);
  }

  @Test
  void defaultValueMeetsTheNarrowedParameter() {
    code.add(
        new Instruction.Parameter(0, 0),
        new Instruction.Branch(0, 3, 2),
        new Instruction.Move(0, one),
        new Instruction.Return(0));
    assertRefinesTo(
        """
        0: r0 = parameter 0
        1: branch r0 then 2 else 5
        2: r1 = narrow truthy r0
        3: r2 = move r1
        4: jump 6
        5: r2 = move 1
        6: return r2
        """);
  }

  @Test
  void exactPathIsPrunedEvenThroughVariable() {
    code.add(
        new Instruction.Primitive(0, Intrinsic.EXACT, List.of()),
        new Instruction.Move(1, one),
        new Instruction.Branch(0, 3, 4),
        new Instruction.LoadGlobal(1, "exact", false),
        new Instruction.Return(1));
    assertRefinesTo("0: return 1\n");
  }

  @Test
  void handlerSeesOnlyDefinitionsThatReachSomethingThatThrows() {
    code.add(new Instruction.Move(0, one))
        .guarded(
            5,
            new Instruction.LoadGlobal(0, "x", false),
            new Instruction.StoreGlobal("y", 0),
            new Instruction.Move(0, two),
            new Instruction.Return(0))
        .add(new Instruction.Catch(1), new Instruction.Return(0));
    assertRefinesTo(
        """
        0: r0 = move 1
        1: r1 = loadGlobal x catch 5
        2: r0 = move r1
        3: storeGlobal y r1 catch 5
        4: return 2
        5: r2 = catch
        6: return r0
        """);
  }

  @Test
  void coroutineBodyStaysAtTheEndWithItsMoves() {
    code.add(
        new Instruction.Move(0, one),
        new Instruction.Spawn(1, 3),
        new Instruction.Return(1),
        new Instruction.Yield(0, 0),
        new Instruction.Jump(3));
    assertRefinesTo(
        """
        0: r0 = spawn 2
        1: return r0
        2: r1 = move 1
        3: r2 = yield r1
        4: r1 = move r2
        5: jump 3
        """);
  }

  @Test
  void manyVariablesAtOneWideJoinStayLinear() {
    int cases = 6_000;
    code.add(new Instruction.Parameter(0, 0));
    for (int variable = 2; variable < cases + 2; variable++) {
      code.add(new Instruction.Move(variable, one));
    }
    int join = code.here() + 4 * cases;
    for (int variable = 2; variable < cases + 2; variable++) {
      code.add(new Instruction.Binary(1, BinaryOperator.STRICT_EQUAL, 0, two));
      code.add(new Instruction.Branch(1, code.here() + 1, code.here() + 3));
      code.add(new Instruction.Move(variable, 0), new Instruction.Jump(join));
    }
    for (int variable = 2; variable < cases + 2; variable++) {
      code.add(new Instruction.StoreGlobal("x", variable));
    }
    Code original = code.add(new Instruction.Return(0)).build();
    assertTrue(Passes.refine(original).size() < 10 * original.size());
  }

  private void assertRefinesTo(String expected) {
    assertEquals("method f()\n" + expected.indent(2), Printer.print(Passes.refine(code.build())));
  }
}
