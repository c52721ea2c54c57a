package org.purelog.export;

import java.util.BitSet;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.js0.Code;
import org.purelog.js0.CodeIndex;
import org.purelog.machine.graph.Context;
import org.purelog.machine.graph.FlowGraph;
import org.purelog.machine.graph.HeapObject;
import org.purelog.machine.semantics.Arguments;
import org.purelog.machine.semantics.Invocation;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Value;
import org.purelog.models.BuiltinObject;
import org.purelog.source.Position;

/** Exports {@code schema/heap.dl}. The default rules read none of it, so all is deferred. */
final class HeapFacts {
  private final Facts facts;
  private final CodeIndex index;
  private final FlowGraph graph;
  private final Timeline timeline;

  HeapFacts(Facts facts, CodeIndex index, FlowGraph graph, Timeline timeline) {
    this.facts = facts;
    this.index = index;
    this.graph = graph;
    this.timeline = timeline;
  }

  void export() {
    for (HeapObject object : graph.objects()) {
      Code code = object.code();
      if (code != null) {
        index.id(code);
      }
    }
    facts.defer("address", this::addresses);
    facts.defer("allocation", this::allocations);
    facts.defer("closure", this::closures);
    facts.defer("holds", this::holdings);
    facts.defer("pervasive", this::pervasive);
    facts.defer("entry_holds", this::entries);
    facts.defer("returns", this::results);
    facts.defer("saturated", this::groups);
    facts.defer("group_member", this::members);
  }

  private Relation groups() {
    Relation relation =
        facts.create("saturated", "group", "extent:symbol", "file:symbol", "line", "column");
    for (FlowGraph.Overflow overflow : graph.overflows()) {
      Position at = overflow.context().position(overflow.label());
      relation.add(
          overflow.group().id(),
          facts.symbol(overflow.extent()),
          facts.symbol(at.file()),
          at.line(),
          at.column());
    }
    return relation;
  }

  private Relation members() {
    Relation relation = facts.create("group_member", "group", "member");
    for (HeapObject object : graph.objects()) {
      for (HeapObject group = object.enclosing; group != null; group = group.enclosing) {
        relation.add(group.id(), object.id());
      }
    }
    return relation;
  }

  private Relation addresses() {
    Relation relation = facts.create("address", "address", "kind:symbol", "builtin:symbol");
    for (HeapObject object : graph.objects()) {
      BuiltinObject builtin = object.builtin();
      relation.add(
          object.id(),
          facts.symbol(object.kind()),
          facts.symbol(builtin == null ? "" : builtin.id()));
    }
    return relation;
  }

  private Relation allocations() {
    Relation relation = facts.create("allocation", "address", "context", "site");
    for (HeapObject object : graph.objects()) {
      Context owner = object.owner;
      if (owner != null && timeline.isLive(owner)) {
        relation.add(object.id(), owner.id, index.site(owner.body.source(), object.label));
      }
    }
    return relation;
  }

  private Relation closures() {
    Relation relation = facts.create("closure", "address", "code");
    for (HeapObject object : graph.objects()) {
      Code code = object.code();
      if (code != null) {
        relation.add(object.id(), index.id(code));
      }
    }
    return relation;
  }

  private Relation holdings() {
    Relation relation = facts.create("holds", "holder", "held");
    for (HeapObject object : graph.objects()) {
      object.forEachWritten(
          (key, property) ->
              addAll(
                  relation,
                  object.id(),
                  property.data().join(property.getter()).join(property.setter())));
    }
    return relation;
  }

  private static void addAll(Relation relation, int first, Value value) {
    HeapObject.forEachIn(value, object -> relation.add(first, object.id()));
  }

  private Relation pervasive() {
    Relation relation = facts.create("pervasive", "address");
    pervasive(graph, timeline).stream().forEach(relation::add);
    return relation;
  }

  /**
   * The addresses that may be anywhere but in registers. A function may be a {@code new.target}.
   */
  static BitSet held(FlowGraph graph, Timeline timeline) {
    BitSet held = pervasive(graph, timeline);
    for (HeapObject object : graph.objects()) {
      if (object.isCallable() || object.kind().equals(Address.SCOPE)) {
        held.set(object.id());
      }
      object.forEachWritten(
          (key, property) -> {
            for (Address each : property.data().addresses()) {
              held.set(each.id());
            }
          });
    }
    return held;
  }

  private static BitSet pervasive(FlowGraph graph, Timeline timeline) {
    BitSet pervasive = new BitSet();
    for (HeapObject object : graph.objects()) {
      // The member of a group may be wherever the group is.
      pervasive.set(
          object.id(),
          object.owner == null || object.enclosing != null || !object.escapedTo.isEmpty());
    }
    // A suspended call keeps objects where no heap edge shows them.
    for (Context context : timeline.live()) {
      for (int register = 0;
          context.body.isResumable() && register < context.body.registers();
          register++) {
        for (Address object : context.register(register).addresses()) {
          pervasive.set(object.id());
        }
      }
    }
    return pervasive;
  }

  private Relation entries() {
    Relation relation = facts.create("entry_holds", "context", "role:symbol", "address");
    for (Context context : timeline.live()) {
      Invocation entry = context.entry;
      Arguments arguments = entry.arguments();
      Value passed = Value.NONE;
      for (int at = 0; at <= arguments.size(); at++) {
        passed = passed.join(arguments.get(at).value());
      }
      addRole(relation, context, "callee", entry.callee().value().join(entry.newTarget()));
      addRole(relation, context, "receiver", entry.receiver().value());
      addRole(relation, context, "argument", passed);
    }
    return relation;
  }

  private void addRole(Relation relation, Context context, String role, Value value) {
    HeapObject.forEachIn(
        value, object -> relation.add(context.id, facts.symbol(role), object.id()));
  }

  private Relation results() {
    Relation relation = facts.create("returns", "context", "address");
    for (Context context : timeline.live()) {
      addAll(relation, context.id, context.result.join(context.thrown));
    }
    return relation;
  }
}
