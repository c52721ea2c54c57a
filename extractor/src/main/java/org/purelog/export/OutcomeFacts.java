package org.purelog.export;

import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.js0.CodeIndex;
import org.purelog.js0.Instruction;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;
import org.purelog.machine.graph.Context;
import org.purelog.machine.graph.HeapObject;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Types;

/** Exports {@code schema/outcomes.dl}. Only queries read it, so all is deferred. */
final class OutcomeFacts {
  private final Facts facts;
  private final CodeIndex index;
  private final Timeline timeline;

  OutcomeFacts(Facts facts, CodeIndex index, Timeline timeline) {
    this.facts = facts;
    this.index = index;
    this.timeline = timeline;
  }

  void export() {
    facts.defer("step_outcome", this::steps);
    facts.defer("result_address", this::addresses);
    facts.defer("result_symbol", () -> results("result_symbol", Types.SYMBOL));
    facts.defer("result_primitive", () -> results("result_primitive", Types.ALL));
    facts.defer("unknown_result", this::unknownResults);
  }

  private Relation unknownResults() {
    Relation relation = facts.create("unknown_result", "site");
    for (Context context : timeline.live()) {
      int first = index.site(context.body.source(), 0);
      for (int label : context.reached.stream().toArray()) {
        for (Address object : context.register(context.body.target(label)).addresses()) {
          // Outside addresses are made first, so they sort first.
          if (!object.isOutside()) {
            break;
          } else if (object.kind().equals(Address.FOREIGN)) {
            relation.add(first + label);
          }
        }
      }
    }
    return relation;
  }

  private Relation addresses() {
    Relation relation = facts.create("result_address", "context", "address");
    for (Context context : timeline.live()) {
      HeapObject.forEachIn(context.result, object -> relation.add(context.id, object.id()));
    }
    return relation;
  }

  private Relation results(String name, int types) {
    Relation relation = facts.create(name, "context");
    for (Context context : timeline.live()) {
      if (context.result.mayBe(types)) {
        relation.add(context.id);
      }
    }
    return relation;
  }

  private Relation steps() {
    Relation relation = facts.create("step_outcome", "context", "site", "outcome:symbol");
    for (Context context : timeline.live()) {
      int first = index.site(context.body.source(), 0);
      for (int label : context.raising.stream().toArray()) {
        relation.add(context.id, first + label, facts.symbol("throws"));
      }
      for (int label : context.reached.stream().toArray()) {
        String outcome = outcome(context, label);
        if (!outcome.isEmpty()) {
          relation.add(context.id, first + label, facts.symbol(outcome));
        }
      }
    }
    return relation;
  }

  private static String outcome(Context context, int label) {
    int target = context.body.target(label);
    boolean completes = target == Operand.NONE || !context.register(target).isEmpty();
    return switch (context.body.code().instruction(label)) {
      case Instruction.Call it when completes -> "returns";
      case Instruction.Construct it when completes -> "returns";
      case Instruction.Yield it -> "switches";
      case Instruction.Finish it -> "switches";
      case Instruction.Primitive it when it.intrinsic() == Intrinsic.RESUME -> "switches";
      case Instruction.Primitive it when it.intrinsic() == Intrinsic.SYMBOL -> "makes-symbol";
      default -> "";
    };
  }
}
