package org.purelog.export;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.js0.Code;
import org.purelog.js0.CodeIndex;
import org.purelog.js0.Instructions;
import org.purelog.machine.graph.Context;
import org.purelog.machine.graph.Edge;
import org.purelog.machine.graph.FlowGraph;
import org.purelog.machine.semantics.Builtins;
import org.purelog.machine.semantics.EffectListener;
import org.purelog.machine.semantics.Source;
import org.purelog.source.Diagnostic;
import org.purelog.source.Monitor;

/** Exports a flow graph: here {@code schema/graph.dl}, and the other schemas through helpers. */
public final class GraphFacts {
  private final Facts facts;
  private final CodeIndex index;
  private final FlowGraph graph;
  private final Timeline timeline;
  private final Map<Edge, Integer> calls = new IdentityHashMap<>();

  public GraphFacts(Facts facts, CodeIndex index, FlowGraph graph) {
    this.facts = facts;
    this.index = index;
    this.graph = graph;
    this.timeline = new Timeline(graph);
  }

  /**
   * Exports everything; gives the places at which unknown code may run.
   *
   * @param fields the properties whose stores are wanted even where they lead to no effect
   */
  public List<Diagnostic> export(Builtins builtins, Set<String> fields, Monitor monitor) {
    Recording recording = Recorder.record(graph, builtins, timeline, monitor);
    contexts();
    PlaceFacts places = new PlaceFacts(facts, index, recording, graph, timeline);
    FlowFacts flow = new FlowFacts(facts, recording, timeline, calls);
    new EffectFacts(facts, index, recording, timeline, places).export(flow);
    Relation results = facts.create("result_node", "context", "node");
    for (Context context : timeline.live()) {
      if (context.result.hasObjects()
          && context.body.source().header().author() == Code.Author.USER) {
        results.add(context.id, flow.want(recording.flow.local(context, Source.RETURNED)));
      }
    }
    new JobFacts(timeline.live())
        .export(
            facts,
            index,
            calls.size(),
            context -> flow.want(recording.flow.local(context, Source.argument(0))));
    passedBack(recording);
    flow.wantStores(fields);
    flow.export();
    monitor.check();
    places.export();
    new HeapFacts(facts, index, graph, timeline).export();
    new OutcomeFacts(facts, index, timeline).export();
    new StepFacts(facts, index, timeline.live(), graph.escapes().types()).export(recording.flow);
    facts.defer("state", this::states);
    facts.defer("transition", this::transitions);
    return unknownCode(recording);
  }

  private void contexts() {
    Relation contexts = facts.create("context", "context", "code");
    Relation spans = facts.create("context_span", "context", "first", "last");
    Relation once = facts.create("runs_once", "context");
    Relation resumable = facts.create("resumable", "context");
    Relation outside = facts.create("outside_context", "context", "owner:symbol");
    Relation edges = facts.create("call", "call", "caller", "site", "callee", "start", "end");
    outside.add(graph.client().id, facts.symbol("client"));
    outside.add(graph.foreign().id, facts.symbol("unknown code"));
    for (Context context : timeline.live()) {
      Code code = context.body.source();
      index.place(code);
      contexts.add(context.id, index.id(code));
      spans.add(context.id, timeline.first(context), timeline.last(context));
      if (context.once) {
        once.add(context.id);
      } else if (context.body.isResumable()) {
        resumable.add(context.id);
      }
      for (Edge edge : context.calls) {
        if (!edge.superseded) {
          int start = timeline.start(context, edge.label);
          int end = context.once ? start + 1 : timeline.end(context, edge.label);
          int site = index.site(code, context.isOutside() ? 0 : edge.label);
          edges.add(calls.size(), context.id, site, edge.callee.id, start, end);
          calls.put(edge, calls.size());
        }
      }
    }
  }

  private void passedBack(Recording recording) {
    Relation relation = facts.create("passed_back", "context", "site", "code");
    recording.passedBack.forEach(
        (use, label) -> {
          int site = index.site(use.context().body.source(), label);
          index.place(use.code());
          relation.add(use.context().id, site, index.id(use.code()));
        });
  }

  private Relation states() {
    Relation states = facts.create("state", "context", "site");
    for (Context context : timeline.live()) {
      int first = index.site(context.body.source(), 0);
      context.reached.stream().forEach(label -> states.add(context.id, first + label));
    }
    return states;
  }

  private Relation transitions() {
    Relation transitions = facts.create("transition", "context", "from", "to");
    for (Context context : timeline.live()) {
      Code code = context.body.code();
      int first = index.site(context.body.source(), 0);
      for (int label = context.reached.nextSetBit(0);
          label >= 0;
          label = context.reached.nextSetBit(label + 1)) {
        for (int next : Instructions.successors(code, label)) {
          if (context.reached.get(next)) {
            transitions.add(context.id, first + label, first + next);
          }
        }
        if (code.handler(label) != Code.NO_HANDLER && context.reached.get(code.handler(label))) {
          transitions.add(context.id, first + label, first + code.handler(label));
        }
      }
    }
    return transitions;
  }

  private List<Diagnostic> unknownCode(Recording recording) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Recording.Effect effect : recording.effects) {
      Recording.Action action = effect.action();
      if (action != Recording.Action.UNKNOWN_CODE && action != Recording.Action.CALLBACK) {
        continue;
      }
      String label = recording.places.get(effect.place()).key().name();
      if (action == Recording.Action.UNKNOWN_CODE || label.equals(EffectListener.UNKNOWN_GETTER)) {
        diagnostics.add(
            new Diagnostic("unknown-code", effect.context().position(effect.label()), label));
      }
    }
    return diagnostics;
  }
}
