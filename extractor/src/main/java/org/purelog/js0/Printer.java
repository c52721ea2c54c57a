package org.purelog.js0;

import java.util.Locale;
import java.util.StringJoiner;

/** JS0 as text, for people: {@code r2 = get r0, "length"}. */
public final class Printer {
  private Printer() {}

  /** A heading, then a line for each instruction with its label and handler. */
  public static String print(Code code) {
    StringBuilder text = new StringBuilder(word(code.header().kind()));
    text.append(' ').append(code.header().name());
    text.append('(').append(String.join(", ", code.header().parameters())).append(")\n");
    for (int label = 0; label < code.size(); label++) {
      text.append("  ").append(label).append(": ").append(print(code, label));
      if (code.handler(label) != Code.NO_HANDLER) {
        text.append(" catch ").append(code.handler(label));
      }
      text.append('\n');
    }
    return text.toString();
  }

  /** One instruction, on one line. */
  public static String print(Code code, int label) {
    Instruction instruction = code.instruction(label);
    int target = Instructions.target(instruction);
    StringJoiner operands = new StringJoiner(", ", " ", "").setEmptyValue("");
    for (int operand : Instructions.operands(instruction)) {
      operands.add(operand(code, operand));
    }
    String text = operation(instruction) + operands + labels(instruction);
    return target == Operand.NONE ? text : "r" + target + " = " + text;
  }

  /** A constant as JavaScript writes it; a built-in is its id after an at sign. */
  public static String print(Constant constant) {
    return switch (constant) {
      case Constant.Keyword keyword -> word(keyword);
      case Constant.Num number -> number(number.value());
      case Constant.Str string -> quote(string.value());
      case Constant.Big big -> big.value() + "n";
      case Constant.WellKnown symbol -> "Symbol." + symbol.name();
      case Constant.Builtin builtin -> "@" + builtin.id();
    };
  }

  private static String operation(Instruction instruction) {
    String name = instruction.getClass().getSimpleName();
    String mnemonic = Character.toLowerCase(name.charAt(0)) + name.substring(1);
    return switch (instruction) {
      case Instruction.Narrow it -> mnemonic + (it.outcome() ? " " : " not ") + word(it.test());
      case Instruction.Unary it -> word(it.operator());
      case Instruction.Binary it -> word(it.operator());
      case Instruction.Primitive it -> "$" + word(it.intrinsic());
      case Instruction.Parameter it -> mnemonic + " " + it.index();
      case Instruction.Rest it -> mnemonic + " " + it.from();
      case Instruction.NewObject it -> mnemonic + " [" + escape(String.join(", ", it.keys())) + "]";
      case Instruction.NewClosure it -> mnemonic + " <" + escape(it.code().header().name()) + ">";
      case Instruction.NewScope it -> mnemonic + " " + it.variables();
      case Instruction.Load it -> mnemonic + " " + it.variable();
      case Instruction.Store it -> (it.initialises() ? "initialise " : "store ") + it.variable();
      case Instruction.LoadGlobal it -> mnemonic + " " + it.name();
      case Instruction.StoreGlobal it -> mnemonic + " " + it.name();
      case Instruction.DeclareGlobal it -> mnemonic + " " + it.name();
      default -> mnemonic;
    };
  }

  private static String labels(Instruction instruction) {
    return switch (instruction) {
      case Instruction.Jump it -> " " + it.label();
      case Instruction.Spawn it -> " " + it.label();
      case Instruction.Branch it -> " then " + it.thenLabel() + " else " + it.elseLabel();
      default -> "";
    };
  }

  private static String operand(Code code, int operand) {
    return Operand.isRegister(operand)
        ? "r" + operand
        : print(code.constants().get(Operand.poolIndex(operand)));
  }

  private static String number(double value) {
    String text = Double.toString(value);
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }

  private static String quote(String text) {
    return '"' + escape(text) + '"';
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (char unit : text.toCharArray()) {
      if (unit == '"' || unit == '\\') {
        escaped.append('\\').append(unit);
      } else if (unit < ' ' || unit > '~') {
        escaped.append("\\u").append(Integer.toHexString(0x10000 | unit), 1, 5);
      } else {
        escaped.append(unit);
      }
    }
    return escaped.toString();
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
