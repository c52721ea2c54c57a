package org.purelog.export;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.js0.Code;
import org.purelog.js0.CodeIndex;
import org.purelog.js0.Constant;
import org.purelog.js0.Instruction;
import org.purelog.js0.Instructions;
import org.purelog.js0.Operand;
import org.purelog.js0.Program;
import org.purelog.js0.Variable;
import org.purelog.primitive.NumberText;
import org.purelog.source.LineMap;
import org.purelog.source.Position;
import org.purelog.source.SourceFile;

/** Exports {@code schema/js0.dl}: the instructions of all code but the models'. */
public final class SyntaxFacts {
  private static final List<String> RELATIONS =
      List.of(
          "js0_instruction",
          "js0_result",
          "js0_operand",
          "js0_constant",
          "js0_next",
          "js0_parameter",
          "js0_closure",
          "js0_property",
          "js0_variable",
          "js0_global");

  private final Facts facts;
  private final CodeIndex index;
  private final List<CodeIndex.Placed> written = new ArrayList<>();
  private final Map<String, SourceFile> files = new HashMap<>();
  private final Map<String, LineMap> lines = new HashMap<>();

  /** The symbol of each operator, intrinsic and class of instruction. */
  private final Map<Object, Integer> operations = new HashMap<>();

  private final Facts built;
  private int firstValue;

  /** Numbers all code and variables now, so that {@code site} and {@code variable} list them. */
  public SyntaxFacts(Facts facts, CodeIndex index, Program program) {
    this(facts, index, program, true);
  }

  private SyntaxFacts(Facts facts, CodeIndex index, Program program, boolean all) {
    this.facts = facts;
    this.index = index;
    this.built = new Facts(facts.symbols());
    program.files().forEach(file -> files.put(file.name(), file));
    BitSet seen = new BitSet();
    if (all) {
      place(program.root(), seen);
      program.functions().forEach(function -> place(function, seen));
    } else {
      List.copyOf(index.placed()).forEach(placed -> place(placed.source(), seen));
    }
    for (int next = 0; next < written.size(); next++) {
      for (Code.Line line : written.get(next).form().lines()) {
        variables(line.instruction()).forEach(index::id);
        if (all && line.instruction() instanceof Instruction.NewClosure closure) {
          place(closure.code(), seen);
        }
      }
    }
    if (!all) {
      placeAssigners(program, seen);
    }
  }

  /**
   * A function that assigns a known variable counts against {@code @pure}, even if it never runs.
   */
  private void placeAssigners(Program program, BitSet seen) {
    Set<Variable> known = new HashSet<>(index.variables());
    for (Code function : program.functions()) {
      if (!seen.get(index.id(function)) && assignsAny(function, known)) {
        place(function, seen);
        written.getLast().form().lines().stream()
            .flatMap(line -> variables(line.instruction()).stream())
            .forEach(index::id);
      }
    }
  }

  private static boolean assignsAny(Code function, Set<Variable> variables) {
    for (Code.Line line : function.lines()) {
      if (line.instruction() instanceof Instruction.StoreGlobal
          || (line.instruction() instanceof Instruction.Store store
              && variables.contains(store.variable()))) {
        return true;
      }
    }
    return false;
  }

  /** The facts of only the code that other facts speak of, from which reports take names. */
  public static SyntaxFacts ofNumberedCode(Facts facts, CodeIndex index, Program program) {
    return new SyntaxFacts(facts, index, program, false);
  }

  private void place(Code code, BitSet seen) {
    int id = index.id(code);
    if (code.header().author() != Code.Author.MODELS && !seen.get(id)) {
      seen.set(id);
      written.add(index.place(code));
    }
  }

  /** The code that is exported. */
  public List<CodeIndex.Placed> written() {
    return written;
  }

  /** Adds the relations, to be built when the first of them is needed. */
  public void export() {
    for (String name : RELATIONS) {
      facts.defer(name, () -> build().get(name));
    }
  }

  private Facts build() {
    if (built.find(RELATIONS.getFirst()) == null) {
      built.create("js0_instruction", "site", "code", "operation:symbol");
      built.create("js0_result", "site", "value");
      built.create("js0_operand", "site", "index", "value");
      built.create("js0_constant", "value", "type:symbol", "text:symbol");
      built.create("js0_next", "site", "next", "kind:symbol");
      built.create("js0_parameter", "site", "index");
      built.create("js0_closure", "site", "code");
      built.create("js0_property", "site", "key:symbol", "value");
      built.create("js0_variable", "site", "variable", "name:symbol");
      built.create("js0_global", "site", "name:symbol");
      written.forEach(this::code);
    }
    return built;
  }

  private void code(CodeIndex.Placed placed) {
    Code form = placed.form();
    for (int pooled = 0; pooled < form.constants().size(); pooled++) {
      constant(value(form, Operand.constant(pooled)), form.constants().get(pooled));
    }
    for (int label = 0; label < form.size(); label++) {
      int site = placed.firstSite() + label;
      Instruction instruction = form.instruction(label);
      int operation = operation(form.lines().get(label));
      built.get("js0_instruction").add(site, index.id(placed.source()), operation);
      if (Instructions.target(instruction) != Operand.NONE) {
        built.get("js0_result").add(site, value(form, Instructions.target(instruction)));
      }
      int[] operands = operands(instruction);
      for (int position = 0; position < operands.length; position++) {
        built.get("js0_operand").add(site, position, value(form, operands[position]));
      }
      successors(placed, label);
      details(form, site, instruction);
    }
    firstValue += form.registers() + form.constants().size();
  }

  private void successors(CodeIndex.Placed placed, int label) {
    Relation next = built.get("js0_next");
    int first = placed.firstSite();
    for (int successor : Instructions.successors(placed.form(), label)) {
      next.add(first + label, first + successor, facts.symbol("normal"));
    }
    if (placed.form().handler(label) != Code.NO_HANDLER) {
      next.add(first + label, first + placed.form().handler(label), facts.symbol("throw"));
    }
  }

  private void details(Code form, int site, Instruction instruction) {
    for (Variable variable : variables(instruction)) {
      built.get("js0_variable").add(site, index.id(variable), facts.symbol(variable.name()));
    }
    switch (instruction) {
      case Instruction.Parameter it -> built.get("js0_parameter").add(site, it.index() + 1);
      case Instruction.This it -> built.get("js0_parameter").add(site, 0);
      case Instruction.NewClosure it -> built.get("js0_closure").add(site, index.id(it.code()));
      case Instruction.LoadGlobal it -> built.get("js0_global").add(site, facts.symbol(it.name()));
      case Instruction.StoreGlobal it -> built.get("js0_global").add(site, facts.symbol(it.name()));
      case Instruction.DeclareGlobal it ->
          built.get("js0_global").add(site, facts.symbol(it.name()));
      case Instruction.NewObject it -> {
        for (int at = 0; at < it.keys().size(); at++) {
          int key = facts.symbol(it.keys().get(at));
          built.get("js0_property").add(site, key, value(form, it.values().get(at)));
        }
      }
      default -> {}
    }
  }

  private void constant(int value, Constant constant) {
    List<String> typeAndText =
        switch (constant) {
          case Constant.Keyword it when it == Constant.of(true) || it == Constant.of(false) ->
              List.of("boolean", camelCase(it));
          case Constant.Keyword it -> List.of(camelCase(it), camelCase(it));
          case Constant.Num it -> List.of("number", NumberText.format(it.value()));
          case Constant.Str it -> List.of("string", it.value());
          case Constant.Big it -> List.of("bigint", it.value().toString());
          case Constant.WellKnown it -> List.of("symbol", "@@" + it.name());
          case Constant.Builtin it -> List.of("builtin", it.id());
        };
    built
        .get("js0_constant")
        .add(value, facts.symbol(typeAndText.getFirst()), facts.symbol(typeAndText.getLast()));
  }

  private int value(Code form, int operand) {
    return firstValue
        + (Operand.isRegister(operand) ? operand : form.registers() + Operand.poolIndex(operand));
  }

  private int operation(Code.Line line) {
    return switch (line.instruction()) {
      case Instruction.Unary it -> operation(it.operator(), () -> camelCase(it.operator()));
      case Instruction.Binary it -> operation(it.operator(), () -> camelCase(it.operator()));
      case Instruction.Primitive it ->
          operation(it.intrinsic(), () -> "$" + camelCase(it.intrinsic()));
      case Instruction.Store it when it.initialises() -> facts.symbol("initialise");
      case Instruction.Throw it when !isThrowStatement(line.position()) -> facts.symbol("rethrow");
      case Instruction it -> operation(it.getClass(), () -> uncapitalised(it.getClass()));
    };
  }

  private int operation(Object kind, Supplier<String> name) {
    return operations.computeIfAbsent(kind, absent -> facts.symbol(name.get()));
  }

  private static String uncapitalised(Class<?> kind) {
    String name = kind.getSimpleName();
    return Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  /** The lowering throws too, to pass an exception on after a cleanup or an await. */
  private boolean isThrowStatement(Position position) {
    SourceFile file = files.get(position.file());
    if (file == null || position.line() == 0) {
      return false;
    }
    LineMap map = lines.computeIfAbsent(file.name(), name -> new LineMap(name, file.text()));
    return file.text().startsWith("throw", map.offset(position));
  }

  private static int[] operands(Instruction instruction) {
    return switch (instruction) {
      case Instruction.Store it -> new int[] {it.value()};
      case Instruction.Load it -> new int[0];
      case Instruction.NewClosure it -> new int[0];
      case Instruction.NewScope it -> new int[0];
      default -> Instructions.operands(instruction);
    };
  }

  private static List<Variable> variables(Instruction instruction) {
    return switch (instruction) {
      case Instruction.Load it -> List.of(it.variable());
      case Instruction.Store it -> List.of(it.variable());
      case Instruction.NewScope it -> it.variables();
      default -> List.of();
    };
  }

  private static String camelCase(Enum<?> constant) {
    StringBuilder name = new StringBuilder(constant.name().toLowerCase(Locale.ROOT));
    for (int gap = name.indexOf("_"); gap >= 0; gap = name.indexOf("_")) {
      name.deleteCharAt(gap).setCharAt(gap, Character.toUpperCase(name.charAt(gap)));
    }
    return name.toString();
  }
}
