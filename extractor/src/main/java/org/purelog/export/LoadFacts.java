package org.purelog.export;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.js0.Code;
import org.purelog.js0.CodeIndex;
import org.purelog.js0.Constant;
import org.purelog.js0.Instruction;
import org.purelog.js0.Operand;
import org.purelog.machine.graph.Context;
import org.purelog.machine.graph.FlowGraph;
import org.purelog.machine.graph.HeapObject;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Types;
import org.purelog.machine.value.Value;
import org.purelog.models.BuiltinObject;
import org.purelog.primitive.Conversions;

/** Exports what property loads give, so that the precision of machines can be compared. */
public final class LoadFacts {
  private interface Load {
    void accept(Context context, int site, Value value);
  }

  private static final String[] TYPE_NAMES = {
    "undefined", "null", "boolean", "boolean", "number", "bigint", "symbol", "string", "string"
  };

  private final Facts facts;
  private final CodeIndex index;
  private final FlowGraph graph;

  public LoadFacts(Facts facts, CodeIndex index, FlowGraph graph) {
    this.facts = facts;
    this.index = index;
    this.graph = graph;
  }

  /**
   * Defers all its relations.
   *
   * @param baseline runs the same machine with weak updates only
   */
  public void export(Supplier<FlowGraph> baseline) {
    facts.defer("load_value", this::values);
    facts.defer("baseline_load_value", () -> baselineValues(baseline.get()));
    facts.defer("address_label", this::labels);
  }

  private Relation values() {
    Relation relation =
        facts.create("load_value", "context", "site", "type:symbol", "value:symbol");
    forEachLoad(
        graph,
        (context, site, value) ->
            forEachMember(
                value,
                object -> Integer.toString(object.id()),
                (type, shown) ->
                    relation.add(context.id, site, facts.symbol(type), facts.symbol(shown))));
    return relation;
  }

  private Relation baselineValues(FlowGraph baseline) {
    Relation relation = facts.create("baseline_load_value", "site", "type:symbol", "value:symbol");
    forEachLoad(
        baseline,
        (context, site, value) ->
            forEachMember(
                value,
                LoadFacts::label,
                (type, shown) -> relation.add(site, facts.symbol(type), facts.symbol(shown))));
    return relation;
  }

  private Relation labels() {
    Relation relation = facts.create("address_label", "address", "label:symbol");
    for (HeapObject object : graph.objects()) {
      relation.add(object.id(), facts.symbol(label(object)));
    }
    return relation;
  }

  private static String label(Address address) {
    HeapObject object = (HeapObject) address;
    BuiltinObject builtin = object.builtin();
    Context owner = object.owner;
    if (builtin != null) {
      return object.kind() + " " + builtin.id();
    }
    return owner == null
        ? object.kind()
        : object.kind() + " " + owner.body.source() + "+" + object.label;
  }

  /** Visits the loads of the code that has sites, which is all that this run reaches. */
  private void forEachLoad(FlowGraph run, Load visitor) {
    Set<Code> placed = Collections.newSetFromMap(new IdentityHashMap<>());
    index.placed().forEach(place -> placed.add(place.source()));
    for (Context context : new Timeline(run).live()) {
      if (context.body.isModel() || !placed.contains(context.body.source())) {
        continue;
      }
      for (int label : context.reached.stream().toArray()) {
        if (context.body.code().instruction(label) instanceof Instruction.Get get
            && get.target() != Operand.NONE) {
          visitor.accept(
              context, index.site(context.body.source(), label), context.register(get.target()));
        }
      }
    }
  }

  private static void forEachMember(
      Value value, Function<Address, String> naming, BiConsumer<String, String> visitor) {
    for (int bit = 0; bit < TYPE_NAMES.length; bit++) {
      if ((value.types() & 1 << bit) != 0) {
        Constant only = Value.of(1 << bit).constant();
        visitor.accept(TYPE_NAMES[bit], only == null ? "*" : Conversions.toText(only));
      }
    }
    for (Constant constant : value.constants()) {
      String shown =
          constant instanceof Constant.WellKnown symbol
              ? symbol.name()
              : Conversions.toText(constant);
      visitor.accept(
          TYPE_NAMES[Integer.numberOfTrailingZeros(Types.of(constant))],
          constant instanceof Constant.Str ? '"' + shown + '"' : shown);
    }
    for (Address object : value.addresses()) {
      visitor.accept("object", naming.apply(object));
    }
  }
}
