package org.purelog.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.frontend.annotations.MarkedCall;
import org.purelog.js0.Code;
import org.purelog.js0.CodeIndex;
import org.purelog.js0.Constant;
import org.purelog.js0.Instruction;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;
import org.purelog.source.Position;

/** Finds the instructions of each expression under {@code #__PURE__}. */
final class MarkFacts {
  private static final Comparator<Position> SOURCE_ORDER =
      Comparator.comparing(Position::file)
          .thenComparingInt(Position::line)
          .thenComparingInt(Position::column);

  private final Facts facts;
  private final Relation calls;
  private final Relation steps;
  private final Relation operations;
  private final Relation assigning;
  private final Map<Position, MarkedCall> marks = new HashMap<>();

  MarkFacts(Facts facts, List<MarkedCall> marked) {
    this.facts = facts;
    calls = facts.create("pure_mark", "call");
    steps = facts.create("marked_step", "mark", "step", "part:symbol");
    operations = facts.create("callee_operation", "mark", "kind:symbol", "target:symbol");
    assigning = facts.create("assigning_arguments", "mark");
    marked.forEach(mark -> marks.put(mark.start(), mark));
  }

  void export(CodeIndex.Placed placed) {
    Code form = placed.form();
    Map<MarkedCall, List<Integer>> found = new LinkedHashMap<>();
    for (int label = 0; label < form.size() && !marks.isEmpty(); label++) {
      MarkedCall mark = marks.get(form.lines().get(label).position());
      if (mark != null && isWrittenCall(form, form.instruction(label))) {
        calls.add(placed.firstSite() + label);
        found.computeIfAbsent(mark, added -> new ArrayList<>()).add(label);
      }
    }
    NavigableMap<Position, List<Integer>> labels = new TreeMap<>(SOURCE_ORDER);
    for (int label = 0; label < form.size() && !found.isEmpty(); label++) {
      labels
          .computeIfAbsent(form.lines().get(label).position(), at -> new ArrayList<>())
          .add(label);
    }
    found.forEach((mark, own) -> export(mark, own, placed.firstSite(), labels));
  }

  /**
   * An expression that goes on after the call, as in {@code f().x = 1}, starts where the call does,
   * but its instructions come after the last of the marked calls.
   */
  private void export(
      MarkedCall mark, List<Integer> own, int first, NavigableMap<Position, List<Integer>> labels) {
    int id = first + own.getFirst();
    labels
        .subMap(mark.start(), mark.end())
        .forEach(
            (position, here) -> {
              boolean dropped = SOURCE_ORDER.compare(position, mark.calleeEnd()) < 0;
              for (int label : here) {
                if (label <= own.getLast() || !position.equals(mark.start())) {
                  steps.add(id, first + label, facts.symbol(dropped ? "call" : "argument"));
                }
              }
            });
    if (mark.assigns()) {
      assigning.add(id);
    }
    for (MarkedCall.Operation operation : mark.operations()) {
      operations.add(id, facts.symbol(operation.kind()), facts.symbol(operation.target()));
    }
  }

  /** A call of a constant is of one of the lowering's helpers. */
  private static boolean isWrittenCall(Code form, Instruction instruction) {
    return switch (instruction) {
      case Instruction.Call call ->
          !Operand.isConstant(call.callee())
              || !(form.constants().get(Operand.poolIndex(call.callee()))
                  instanceof Constant.Builtin);
      case Instruction.Construct construct -> true;
      case Instruction.Primitive primitive ->
          List.of(Intrinsic.APPLY, Intrinsic.CONSTRUCT, Intrinsic.EVALUATE)
              .contains(primitive.intrinsic());
      default -> false;
    };
  }
}
