package org.purelog.report;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.purelog.analysis.Analysis;
import org.purelog.facts.Relation;
import org.purelog.source.Position;

/** Turns the operands of JS0 instructions back into expressions, such as {@code this.items}. */
final class Expressions {
  /** A call's callee, its receiver and its first three arguments. */
  private static final int OPERANDS = 5;

  /** The search for a name ends after this many instructions, which also ends it in a loop. */
  private static final int STEPS = 48;

  private static final int LONGEST = 48;
  private static final Pattern IDENTIFIER = Pattern.compile("#?[\\p{L}_$][\\p{L}\\p{N}_$]*");
  private static final Pattern UNKNOWN_MODULE = Pattern.compile("module (.+?) is unknown code");
  private static final Set<String> ALLOCATIONS = Set.of("newObject", "newArray");

  /**
   * An expression.
   *
   * @param text empty for a parameter that is a pattern
   * @param member its last property, or empty if it is a bare name
   * @param ofArgument whether it starts at a parameter of the function that it is in
   * @param module the module of unknown code at which it starts, or empty
   */
  record Name(String text, String member, boolean ofArgument, String module) {}

  /** Whether the program is Scheme, whose expressions are written otherwise. */
  final boolean scheme;

  private final Keyed instructions;
  private final Keyed constants;
  private final Keyed parameterReads;
  private final Keyed variableUses;
  private final Keyed globals;
  private final Keyed variables;
  private final Map<Integer, Map<Integer, String>> parameters = new HashMap<>();
  private final Map<Position, String> unknownModules = new HashMap<>();
  private final int[] operands;
  private final Int2IntOpenHashMap lastDefinitions = new Int2IntOpenHashMap();
  private final int[] earlierDefinitions;
  private int steps;

  /** A relation, with a row for each value of its first column. */
  private record Keyed(Relation relation, Int2IntOpenHashMap rows) {
    Keyed(Relation relation) {
      this(relation, ProgramReport.rowsById(relation));
    }

    String text(int id, int column) {
      return rows.containsKey(id) ? relation.text(rows.get(id), column) : "";
    }

    int number(int id, int column) {
      return rows.containsKey(id) ? relation.get(rows.get(id), column) : -1;
    }
  }

  Expressions(Analysis analysis) {
    scheme = analysis.isScheme();
    instructions = new Keyed(analysis.input("js0_instruction"));
    constants = new Keyed(analysis.input("js0_constant"));
    parameterReads = new Keyed(analysis.input("js0_parameter"));
    variableUses = new Keyed(analysis.input("js0_variable"));
    globals = new Keyed(analysis.input("js0_global"));
    variables = new Keyed(analysis.input("variable"));
    int sites = instructions.rows().keySet().intStream().max().orElse(-1) + 1;
    operands = new int[sites * OPERANDS];
    earlierDefinitions = new int[sites];
    readOperands(analysis.input("js0_operand"));
    readDefinitions(analysis.input("js0_result"));
    readParameters(analysis.input("parameter"));
    readUnknownModules(analysis.input("diagnostic"));
  }

  private void readOperands(Relation relation) {
    Arrays.fill(operands, -1);
    for (int row = 0; row < relation.size(); row++) {
      int at = slot(relation.get(row, 0), relation.get(row, 1));
      if (at >= 0) {
        operands[at] = relation.get(row, 2);
      }
    }
  }

  private void readDefinitions(Relation relation) {
    lastDefinitions.defaultReturnValue(-1);
    for (int row = 0; row < relation.size(); row++) {
      int site = relation.get(row, 0);
      if (slot(site, 0) >= 0) {
        earlierDefinitions[site] = lastDefinitions.put(relation.get(row, 1), site);
      }
    }
  }

  private void readParameters(Relation relation) {
    for (int row = 0; row < relation.size(); row++) {
      parameters
          .computeIfAbsent(relation.get(row, 0), absent -> new HashMap<>())
          .put(relation.get(row, 1), relation.text(row, 2));
    }
  }

  private void readUnknownModules(Relation diagnostics) {
    for (int row = 0; row < diagnostics.size(); row++) {
      Matcher message = UNKNOWN_MODULE.matcher(diagnostics.text(row, 4));
      if (message.lookingAt()) {
        unknownModules.put(lineOf(diagnostics, row, 1), message.group(1));
      }
    }
  }

  private static Position lineOf(Relation relation, int row, int fileColumn) {
    return new Position(relation.text(row, fileColumn), relation.get(row, fileColumn + 1), 0);
  }

  /** What the instruction does, as in {@code js0_instruction}; empty if that is not known. */
  String operation(int site) {
    return instructions.text(site, 2);
  }

  /** An operand of the instruction, or null if the program has no one name for it. */
  @Nullable Name operand(int site, int index) {
    steps = 0;
    return told(name(value(site, index)));
  }

  /** The property that the instruction gets, puts or deletes, with its object. */
  @Nullable Name property(int site) {
    steps = 0;
    return told(access(site));
  }

  private static @Nullable Name told(@Nullable Name name) {
    return name == null || name.text().isEmpty() ? null : name;
  }

  private int slot(int site, int index) {
    boolean known = site >= 0 && site < earlierDefinitions.length && index < OPERANDS;
    return known ? site * OPERANDS + index : -1;
  }

  private int value(int site, int index) {
    return slot(site, index) < 0 ? -1 : operands[slot(site, index)];
  }

  /** Where paths join, all must give the same name, but for those with a default value. */
  private @Nullable Name name(int value) {
    if (scheme && constants.text(value, 1).equals("builtin")) {
      return SchemeWords.standard(constants.text(value, 2));
    }
    List<Name> names = new ArrayList<>();
    for (int site = lastDefinitions.get(value); site >= 0; site = earlierDefinitions[site]) {
      if (!movesDefault(site)) {
        Name name = ++steps > STEPS ? null : result(site);
        if (name == null || (!names.isEmpty() && !names.contains(name))) {
          return null;
        }
        names.add(name);
      }
    }
    return names.isEmpty() ? null : names.getFirst();
  }

  private boolean movesDefault(int site) {
    int moved = value(site, 0);
    return operation(site).equals("move")
        && (constants.rows().containsKey(moved)
            || ALLOCATIONS.contains(operation(lastDefinitions.get(moved))));
  }

  private @Nullable Name result(int site) {
    return switch (operation(site)) {
      case "this" -> new Name("this", "", false, "");
      case "parameter" ->
          new Name(
              parametersAt(site).getOrDefault(parameterReads.number(site, 1), ""), "", true, "");
      case "load" -> variable(site);
      case "loadGlobal" -> new Name(globals.text(site, 1), "", false, "");
      case "move", "narrow" -> name(value(site, 0));
      case "get", "$ownField" -> access(site);
      case "call", "construct" -> {
        Name callee = told(name(value(site, 0)));
        String prefix = operation(site).equals("call") ? "" : "new ";
        String shape = scheme ? "(%s …)" : prefix + "%s()";
        yield callee == null
            ? null
            : new Name(shape.formatted(callee.text()), "", false, callee.module());
      }
      default -> null;
    };
  }

  private Map<Integer, String> parametersAt(int site) {
    return parameters.getOrDefault(instructions.number(site, 1), Map.of());
  }

  /** An import is the exporter's variable, so a default import has lost the importer's name. */
  private @Nullable Name variable(int site) {
    String name = variableUses.text(site, 2);
    int row = variables.rows().get(variableUses.number(site, 1));
    String module =
        row < 0 ? "" : unknownModules.getOrDefault(lineOf(variables.relation(), row, 2), "");
    if (name.equals("default") && !scheme) {
      return module.isEmpty() ? null : new Name(module, "", false, module);
    }
    // The lowering's variables are no identifiers.
    return (scheme ? !name.equals("<literal>") : IDENTIFIER.matcher(name).matches())
        ? new Name(name, "", parametersAt(site).containsValue(name), module)
        : null;
  }

  private @Nullable Name access(int site) {
    Name object = name(value(site, 0));
    if (scheme) {
      return SchemeWords.access(object, constants.text(value(site, 1), 2));
    }
    String key = key(value(site, 1));
    String member = key.startsWith(".") ? key.substring(1) : key;
    if (object == null) {
      return key.startsWith(".") ? new Name(member, member, false, "") : null;
    }
    String text = object.text().isEmpty() ? member : object.text() + key;
    return new Name(
        text.length() > LONGEST ? "…" + key : text, member, object.ofArgument(), object.module());
  }

  private String key(int value) {
    String type = constants.text(value, 1);
    String text = constants.text(value, 2);
    if (type.equals("string") && IDENTIFIER.matcher(text).matches()) {
      return "." + text;
    } else if (type.equals("symbol")) {
      return "[" + text.replace("@@", "Symbol.") + "]";
    } else if (!type.isEmpty()) {
      return Plain.isNumber(text) ? "[" + text + "]" : "[\"" + text + "\"]";
    }
    Name key = told(name(value));
    if (key == null) {
      return "[…]";
    }
    return key.text().startsWith("#") ? "." + key.text() : "[" + key.text() + "]";
  }
}
