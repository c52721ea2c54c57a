package org.purelog.pointsto;

import java.util.ArrayList;
import java.util.List;
import org.purelog.js0.Code;
import org.purelog.js0.Operand;
import org.purelog.machine.value.Types;
import org.purelog.pointsto.Pointer.Mode;
import org.purelog.pointsto.PropertyRules.Assignment;
import org.purelog.pointsto.Statement.Use;

/** The constraints of the intrinsics that look at, or define, an object's own parts. */
final class ReflectionRules {
  private final Parts parts;
  private final PointerGraph graph;
  private final Fields fields;
  private final PropertyRules properties;
  private final AllocationRules allocations;

  ReflectionRules(Parts parts, AllocationRules allocations) {
    this.parts = parts;
    this.graph = parts.heap.graph;
    this.fields = parts.heap.fields;
    this.properties = parts.properties;
    this.allocations = allocations;
  }

  void touch(Operands at, Use use, Pointer base, Field field) {
    at.point.add(new Statement.Touched(at.point.label(), use, base, List.of(field)));
  }

  /** {@code base[key] = value}, or its definition; the last two are operands. */
  void assign(Operands at, Pointer base, int key, int value, Use use, boolean runsSetters) {
    Pointer keys = at.get(key);
    Assignment assignment =
        properties.assignment(at.point, base, keys, at.get(value), use, runsSetters);
    CodeShape.PropertyLoad load = at.expansion.shape.correlatedLoad(key, value);
    if (load == null) {
      properties.assignAll(assignment);
    } else {
      Correlation.copy(parts.heap, parts.lookups, assignment, at.get(load.base()), keys);
    }
  }

  /** {@code x[key] = value} may give a method that was found on a client's value another name. */
  void noteRenaming(Pointer receiver, Pointer key, Pointer value) {
    Pointer unnamed = parts.heap.field(parts.client.taken.standIn, fields.unknownString);
    Pointer methods = graph.pointer(Mode.SAMPLE);
    graph.filter(value, methods, Atoms::isMethodByName);
    graph.listen(
        methods,
        method ->
            parts.coercions.forEachField(
                key,
                false,
                new ArrayList<>(1),
                field -> {
                  if (field == fields.unknownString) {
                    graph.listen(
                        receiver,
                        object -> {
                          if (object == parts.client.own) {
                            graph.add(unnamed, graph.renamedMethod);
                          }
                        });
                  }
                }));
  }

  /**
   * How a definition counts. Outside the models, only a class's fields go on a receiver. A model
   * completes what it creates before any other code sees that.
   */
  static Use definition(Operands at, int base) {
    CodeShape shape = at.expansion.shape;
    boolean inModel = at.expansion.source.header().author() == Code.Author.MODELS;
    return (inModel ? shape.isCreated(base) : !shape.isReceiver(base)) ? Use.COMPLETE : Use.WRITE;
  }

  void defineAccessor(Operands at, List<Integer> operands) {
    Pointer base = at.get(operands.get(0));
    Pointer getter = half(at.get(operands.get(2)), false);
    Pointer setter = half(at.get(operands.get(3)), true);
    Pointer unnamedGetter = half(unnamed(at.get(operands.get(2))), false);
    Pointer unnamedSetter = half(unnamed(at.get(operands.get(3))), true);
    graph.addSorts(getter, Types.UNDEFINED);
    graph.addSorts(unnamedGetter, Types.UNDEFINED);
    properties.touch(
        at.point,
        definition(at, operands.get(0)),
        base,
        at.get(operands.get(1)),
        field -> {
          boolean named = field.role != Field.Role.UNKNOWN_KEY && field != fields.elements;
          properties.store(base, field, named ? getter : unnamedGetter);
          properties.store(base, fields.setters(field), named ? setter : unnamedSetter);
        });
  }

  /**
   * The functions of an accessor under an unknown key. One from outside is taken to have kept its
   * name, as when descriptors are copied, so under any other it only counts as a callback.
   */
  private Pointer unnamed(Pointer functions) {
    Pointer kept = graph.pointer(Mode.UNBOUNDED);
    properties.forEachCallee(
        functions,
        function -> {
          graph.add(kept, function.isStandIn() ? parts.client.own : function);
          if (function.owner == parts.saturation || function.isUnknown()) {
            graph.add(parts.saturation.addsAccessors, Sort.TRUE);
          }
        });
    return kept;
  }

  /** A set that gets an accessor as soon as there is a function for it. */
  private Pointer half(Pointer functions, boolean setter) {
    Pointer half = graph.pointer(Mode.FIELD);
    Accessor accessor = parts.subroutines.accessor(functions, setter);
    properties.forEachObject(functions, function -> graph.add(half, accessor));
    return half;
  }

  void ownField(Operands at, int target, Pointer base, Pointer key, String which) {
    if (which.equals("value")) {
      Pointer value = at.fresh(target);
      List<Field> loaded =
          properties.touch(
              at.point, Use.READ_OWN, base, key, field -> properties.loadOwn(base, field, value));
      at.point.add(new Statement.Loaded(value, base, loaded, false));
    } else if (which.equals("get") || which.equals("set")) {
      Pointer functions = at.shared(target);
      Pointer found = graph.pointer(Mode.SAMPLE);
      graph.addSorts(functions, Types.UNDEFINED);
      found.onAccessor = half -> graph.later(() -> graph.edge(half.functions, functions));
      properties.touch(
          at.point,
          Use.READ_OWN,
          base,
          key,
          field ->
              properties.loadOwn(base, which.equals("set") ? fields.setters(field) : field, found));
    } else {
      properties.touch(at.point, Use.READ_OWN, base, key);
      touch(at, Use.READ_OWN, base, fields.integrity);
      at.defineSorts(target, Types.BOOLEAN);
    }
  }

  void ownKeys(Operands at, int target, Pointer base, String which) {
    boolean strings = !which.equals("symbols");
    boolean symbols = !which.equals("strings") && !which.equals("enumerable");
    Pointer all = graph.pointer(Mode.KEYS);
    Pointer keys = graph.pointer();
    properties.loadOwn(base, fields.keys, all);
    if (!which.startsWith("enumerable")) {
      properties.forEachObject(base, object -> listHidden(object, all));
    }
    graph.filter(
        all,
        keys,
        key ->
            (strings && Atoms.hasType(key, "string") == Types.TRUE)
                || (symbols && Atoms.hasType(key, "symbol") == Types.TRUE));
    touch(at, Use.READ_OWN, base, fields.everyString);
    allocations.array(at, target, List.of(keys));
  }

  /** The keys that an object is born with, and that no store has listed. */
  private void listHidden(AbstractObject object, Pointer keys) {
    if (object.builtin != null || object.isStandIn()) {
      graph.addSorts(keys, Types.STRING | Types.SYMBOL);
      return;
    }
    object.initialProperties(fields).forEach(it -> graph.add(keys, it.listed));
    if (!object.kind.equals(AbstractObject.ORDINARY)) {
      graph.add(keys, fields.length.listed);
      graph.add(keys, fields.name.listed);
    }
  }

  void slot(Operands at, int target, Pointer base, Field slot) {
    if (target != Operand.NONE) {
      Pointer value = at.fresh(target);
      properties.loadOwn(base, slot, value);
      at.point.add(new Statement.Loaded(value, base, List.of(slot), false));
    }
  }

  void setSlot(Operands at, Pointer base, Field slot, Pointer value) {
    properties.store(base, slot, value);
    at.point.add(new Statement.Stored(base, List.of(slot), value));
  }
}
