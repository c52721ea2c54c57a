package org.purelog.js0.passes;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.purelog.js0.Assembly;
import org.purelog.js0.BinaryOperator;
import org.purelog.js0.Code;
import org.purelog.js0.Constant;
import org.purelog.js0.Instruction;
import org.purelog.js0.Instructions;
import org.purelog.js0.Operand;
import org.purelog.js0.Printer;
import org.purelog.js0.UnaryOperator;
import org.purelog.primitive.Conversions;
import org.purelog.primitive.Operators;

/** What real runs of random code store must be seen by a joining run of the refined code. */
class RandomCodeTest {
  private static final int REGISTERS = 4;
  private static final int BODY = 24;
  private static final Constant THROWN = new Constant.Str("thrown");
  private static final List<Constant> VALUES =
      List.of(
          Constant.Keyword.UNDEFINED,
          Constant.Keyword.NULL,
          new Constant.Num(0),
          new Constant.Num(1),
          new Constant.Num(2),
          new Constant.Str("number"),
          new Constant.Str("string"));

  private final Random random = new Random(1);

  @Test
  void refinedCodeCoversEveryRun() {
    for (int program = 0; program < 1500; program++) {
      Code code = generate();
      Code refined = Passes.refine(code);
      Set<String> covered = joiningRun(refined);
      for (int run = 0; run < 10; run++) {
        assertTrue(
            covered.containsAll(realRun(code)), () -> Printer.print(code) + Printer.print(refined));
      }
    }
  }

  private Code generate() {
    Assembly code = new Assembly();
    for (int register = 0; register < REGISTERS; register++) {
      code.add(new Instruction.LoadGlobal(register, "input", false));
    }
    int firstHandler = REGISTERS + BODY + 1;
    int handler = Code.NO_HANDLER;
    for (int index = 0; index < BODY; index++) {
      if (random.nextInt(5) == 0) {
        handler = random.nextBoolean() ? Code.NO_HANDLER : firstHandler + 2 * random.nextInt(2);
      }
      code.guarded(handler, instruction(code));
    }
    code.add(new Instruction.Return(0));
    code.add(new Instruction.Catch(register()), new Instruction.Jump(label()));
    return code.add(new Instruction.Catch(register()), new Instruction.Jump(label())).build();
  }

  private Instruction instruction(Assembly code) {
    int operand = random.nextBoolean() ? register() : code.constant(value());
    return switch (random.nextInt(11)) {
      case 0 -> new Instruction.Move(register(), operand);
      case 1 -> new Instruction.Unary(register(), UnaryOperator.NOT, register());
      case 2 -> new Instruction.Unary(register(), UnaryOperator.TYPEOF, register());
      case 3 ->
          new Instruction.Binary(register(), BinaryOperator.STRICT_EQUAL, register(), operand);
      case 4 -> new Instruction.Binary(register(), BinaryOperator.NOT_EQUAL, operand, register());
      case 5 -> new Instruction.LoadGlobal(register(), "input", false);
      case 6, 7 -> new Instruction.Branch(register(), code.here() + 1, label());
      default -> new Instruction.StoreGlobal("at" + code.here(), register());
    };
  }

  private Set<String> realRun(Code code) {
    Set<String> stored = new HashSet<>();
    Constant[] registers = new Constant[code.registers()];
    int label = 0;
    for (int step = 0; step < 200 && label >= 0; step++) {
      Instruction instruction = code.instruction(label);
      if (mayThrow(instruction) && random.nextInt(8) == 0) {
        label = code.handler(label);
        continue;
      }
      List<Constant> inputs = new ArrayList<>();
      for (int operand : Instructions.operands(instruction)) {
        inputs.add(operand >= 0 ? registers[operand] : constant(code, operand));
      }
      List<Constant> results = results(instruction, inputs, stored);
      if (!results.isEmpty()) {
        registers[Instructions.target(instruction)] = results.get(random.nextInt(results.size()));
      }
      label = next(code, label, inputs);
    }
    return stored;
  }

  private static Set<String> joiningRun(Code code) {
    Set<String> stored = new HashSet<>();
    Map<Integer, Set<Constant>> registers = new HashMap<>();
    BitSet reached = new BitSet();
    reached.set(0);
    boolean changed = true;
    while (changed) {
      int before = reached.cardinality();
      changed = false;
      for (int label = 0; label >= 0; label = reached.nextSetBit(label + 1)) {
        Instruction instruction = code.instruction(label);
        if (code.handler(label) != Code.NO_HANDLER) {
          reached.set(code.handler(label));
        }
        for (List<Constant> inputs : combinations(code, instruction, registers)) {
          changed |=
              registers
                  .computeIfAbsent(Instructions.target(instruction), key -> new HashSet<>())
                  .addAll(results(instruction, inputs, stored));
          reached.set(Math.max(0, next(code, label, inputs)));
        }
        if (instruction instanceof Instruction.Move || instruction instanceof Instruction.Narrow) {
          reached.set(label + 1);
        }
      }
      changed |= reached.cardinality() > before;
    }
    return stored;
  }

  private static List<List<Constant>> combinations(
      Code code, Instruction instruction, Map<Integer, Set<Constant>> registers) {
    List<List<Constant>> all = List.of(List.of());
    for (int operand : Instructions.operands(instruction)) {
      List<List<Constant>> longer = new ArrayList<>();
      for (Constant value :
          operand >= 0
              ? registers.getOrDefault(operand, Set.of())
              : Set.of(constant(code, operand))) {
        for (List<Constant> prefix : all) {
          longer.add(prefix.isEmpty() ? List.of(value) : List.of(prefix.get(0), value));
        }
      }
      all = longer;
    }
    return all;
  }

  private static List<Constant> results(
      Instruction instruction, List<Constant> in, Set<String> stored) {
    return switch (instruction) {
      case Instruction.Move it -> in;
      case Instruction.Narrow it -> passes(it, in) == it.outcome() ? in.subList(0, 1) : List.of();
      case Instruction.Unary it -> List.of(Operators.unary(it.operator(), in.get(0)));
      case Instruction.Binary it -> List.of(Operators.binary(it.operator(), in.get(0), in.get(1)));
      case Instruction.LoadGlobal it -> VALUES;
      case Instruction.Catch it -> List.of(THROWN);
      case Instruction.StoreGlobal it -> {
        stored.add(it.name() + in);
        yield List.of();
      }
      default -> List.of();
    };
  }

  private static boolean passes(Instruction.Narrow narrow, List<Constant> in) {
    return switch (narrow.test()) {
      case TRUTHY -> Conversions.toBoolean(in.get(0));
      case NULLISH -> VALUES.subList(0, 2).contains(in.get(0));
      case EQUALS -> in.get(0).equals(in.get(1));
      case TYPEOF -> Operators.unary(UnaryOperator.TYPEOF, in.get(0)).equals(in.get(1));
      default -> throw new AssertionError(narrow);
    };
  }

  private static int next(Code code, int label, List<Constant> inputs) {
    int[] successors = Instructions.successors(code, label);
    if (successors.length == 2) {
      return successors[Conversions.toBoolean(inputs.get(0)) ? 0 : 1];
    }
    return successors.length == 0 ? -1 : successors[0];
  }

  private static boolean mayThrow(Instruction instruction) {
    return instruction instanceof Instruction.LoadGlobal
        || instruction instanceof Instruction.StoreGlobal;
  }

  private static Constant constant(Code code, int operand) {
    return code.constants().get(Operand.poolIndex(operand));
  }

  private Constant value() {
    return VALUES.get(random.nextInt(VALUES.size()));
  }

  private int register() {
    return random.nextInt(REGISTERS);
  }

  private int label() {
    return REGISTERS + random.nextInt(BODY);
  }
}
