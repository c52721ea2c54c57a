package org.purelog.pointsto;

import java.util.IdentityHashMap;
import java.util.Map;
import org.purelog.machine.value.Types;
import org.purelog.pointsto.PropertyRules.Assignment;

/**
 * Correlation tracking for {@code target[key] = source[key]}: each value keeps its key, so that
 * copying a table of methods does not make each of them a candidate for every name.
 */
final class Correlation {
  private final PointerGraph graph;
  private final Fields fields;
  private final Lookups lookups;
  private final Assignment assignment;
  private final Pointer source;
  private final Map<Field, Pointer> parts = new IdentityHashMap<>();
  private boolean copiesAll;

  private Correlation(ObjectModel heap, Lookups lookups, Assignment assignment, Pointer source) {
    this.graph = heap.graph;
    this.fields = heap.fields;
    this.lookups = lookups;
    this.assignment = assignment;
    this.source = source;
  }

  static void copy(
      ObjectModel heap, Lookups lookups, Assignment assignment, Pointer source, Pointer key) {
    heap.graph.listen(key, new Correlation(heap, lookups, assignment, source)::copyKey);
  }

  private void copyKey(Atom key) {
    if (key instanceof AbstractObject || key == Sort.STRING || key == Sort.SYMBOL) {
      if (!copiesAll) {
        copiesAll = true;
        // The key may be one that the source lacks.
        part(fields.unknownString);
        part(fields.unknownSymbol);
        lookups.forEachHolder(source, (atom, holder) -> copyAll(holder));
      }
    } else {
      Field field = key instanceof Name name ? name.field : fields.elements;
      lookups.forEachHolder(source, (atom, holder) -> copy(holder, field, field));
    }
  }

  private void copyAll(AbstractObject holder) {
    EscapeTarget target = holder.owner;
    if (target != null) {
      // All that an escape target's objects hold is the escape target's.
      for (Field field : fields.unknownKeys) {
        graph.edge(target.values, part(field));
      }
      return;
    } else if (holder.isStandIn() || holder.builtin != null) {
      copy(holder, fields.everyString, fields.unknownString);
      copy(holder, fields.everySymbol, fields.unknownSymbol);
      return;
    }
    if (!holder.kind.equals(AbstractObject.ORDINARY)) {
      // It is born with a length, a name or characters.
      graph.addSorts(part(fields.unknownString), Types.NUMBER | Types.STRING);
    }
    // These are never listed, as they are not enumerable.
    holder.initialProperties(fields).forEach(it -> copy(holder, it, it));
    graph.listen(
        lookups.chain(holder, fields.keys),
        key -> {
          if (key instanceof Name name) {
            copy(holder, name.field, name.field);
          } else if (key == Sort.NUMERAL) {
            copy(holder, fields.elements, fields.elements);
          } else if (key == Sort.STRING) {
            copy(holder, fields.unknownString, fields.unknownString);
          } else if (key == Sort.SYMBOL) {
            copy(holder, fields.unknownSymbol, fields.unknownSymbol);
          }
        });
  }

  private void copy(AbstractObject holder, Field from, Field to) {
    graph.edge(lookups.chain(holder, from), part(to));
  }

  /** The values that go under one field. The load itself sees to it that getters are called. */
  private Pointer part(Field field) {
    Pointer part = parts.get(field);
    if (part == null) {
      Pointer created = graph.pointer();
      parts.put(field, created);
      created.onAccessor =
          getter -> graph.later(() -> graph.edge(getter.entry().result(), created));
      if (field.role == Field.Role.UNKNOWN_KEY) {
        graph.addSorts(created, Types.UNDEFINED);
      }
      assignment.assigned.add(field);
      assignment.assign(field, created);
      part = created;
    }
    return part;
  }
}
