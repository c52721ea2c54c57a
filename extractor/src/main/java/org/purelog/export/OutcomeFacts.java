package org.purelog.export;

import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.js0.CodeIndex;
import org.purelog.js0.Instruction;
import org.purelog.js0.Intrinsic;
import org.purelog.machine.graph.Context;
import org.purelog.machine.graph.Cursor;
import org.purelog.machine.graph.Edge;
import org.purelog.machine.graph.FlowGraph;
import org.purelog.machine.semantics.Builtins;
import org.purelog.machine.semantics.Invocation;
import org.purelog.machine.semantics.Observer;
import org.purelog.machine.semantics.Store;
import org.purelog.machine.semantics.Transition;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Types;
import org.purelog.machine.value.Value;

/** Exports {@code schema/outcomes.dl}. Only queries read it, so all is deferred. */
final class OutcomeFacts {
  private final Facts facts;
  private final CodeIndex index;
  private final FlowGraph graph;
  private final Timeline timeline;

  OutcomeFacts(Facts facts, CodeIndex index, FlowGraph graph, Timeline timeline) {
    this.facts = facts;
    this.index = index;
    this.graph = graph;
    this.timeline = timeline;
  }

  void export(Builtins builtins) {
    facts.defer("step_outcome", () -> new Steps().replay(builtins));
    facts.defer("result_address", this::addresses);
    facts.defer("result_symbol", this::symbols);
  }

  private Relation addresses() {
    Relation relation = facts.create("result_address", "context", "address");
    for (Context context : timeline.live()) {
      for (Address object : context.result.addresses()) {
        relation.add(context.id, object.id());
      }
    }
    return relation;
  }

  private Relation symbols() {
    Relation relation = facts.create("result_symbol", "context");
    for (Context context : timeline.live()) {
      if (context.result.mayBe(Types.SYMBOL)) {
        relation.add(context.id);
      }
    }
    return relation;
  }

  /** Takes each step once more, since the graph does not keep which of them throw. */
  private final class Steps extends Cursor {
    private final Relation outcomes =
        facts.create("step_outcome", "context", "site", "outcome:symbol");
    private final Store store = graph.replay().at(this);
    private Context running = graph.root();
    private int at;
    private boolean raised;

    Relation replay(Builtins builtins) {
      Transition transition = new Transition(this, store, Observer.NONE, builtins);
      for (Context context : timeline.live()) {
        running = context;
        for (int label : context.reached.stream().toArray()) {
          at = label;
          take(transition, code().instruction(label));
        }
        for (Edge edge : context.calls) {
          if (!edge.superseded && !context.isOutside() && !edge.callee.thrown.isEmpty()) {
            at = edge.label;
            add("throws");
          }
        }
      }
      return outcomes;
    }

    private void take(Transition transition, Instruction instruction) {
      raised = false;
      transition.run(instruction);
      if (raised) {
        add("throws");
      }
      if (instruction instanceof Instruction.Primitive primitive
          && primitive.intrinsic() == Intrinsic.SYMBOL) {
        add("makes-symbol");
      }
    }

    private void add(String outcome) {
      outcomes.add(running.id, index.site(running.body.source(), at), facts.symbol(outcome));
    }

    @Override
    public void raise(Value thrown) {
      raised |= !thrown.isEmpty();
    }

    @Override
    public void resume(Address coroutine, Value sent) {
      add("switches");
      raised = true;
    }

    @Override
    public void suspend(Value handed, boolean last) {
      add("switches");
    }

    @Override
    public Address spawn(int start) {
      return store.allocate(0, "Coroutine", null);
    }

    @Override
    public void enter(Address function, Invocation invocation) {}

    @Override
    public void leave(Value result) {}

    @Override
    public void jump(int target) {}

    @Override
    public void next(Value result) {}

    @Override
    protected Store store() {
      return store;
    }

    @Override
    public int label() {
      return at;
    }

    @Override
    public Context context() {
      return running;
    }
  }
}
