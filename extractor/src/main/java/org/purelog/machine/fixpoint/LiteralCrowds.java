package org.purelog.machine.fixpoint;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Instruction;
import org.purelog.js0.Operand;
import org.purelog.machine.graph.Body;
import org.purelog.machine.graph.Context;
import org.purelog.machine.graph.HeapObject;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Value;

/**
 * Gives like literals of a long body one address, once very many of them have met in a value. A
 * body that pushes a record on each line would otherwise pay for every line at every access.
 */
final class LiteralCrowds {
  private static final int CROWD = 128;

  /** No shorter body holds a crowd of literals. */
  private static final int LONG_BODY = 2 * CROWD;

  /** Literals are alike if they make the same properties. */
  private record Likeness(Body body, String kind, List<?> properties) {}

  /** The literals of one likeness. */
  static final class Group {
    private final BitSet labels = new BitSet();
    private boolean crowded;
    private int stamp;
    private int count;

    /** The address of those that are first made after the crowd was seen. */
    @Nullable HeapObject shared;
  }

  private final Map<Likeness, Group> groups = new HashMap<>();
  private final Map<Address, Group> groupOf = new IdentityHashMap<>();
  private int stamp;

  /** The group of the literal at a state, if it is crowded. */
  @Nullable Group crowded(Context context, int label, String kind) {
    Group group = group(context.body, label, kind);
    return group != null && group.crowded ? group : null;
  }

  /** Notes a new address. Only a literal's first counts; its others are for {@link Cloning}. */
  void add(HeapObject object, Context context, int label) {
    Group group = group(context.body, label, object.kind());
    if (group != null && !group.labels.get(label)) {
      group.labels.set(label);
      groupOf.put(object, group);
    }
  }

  /** Looks for crowds in a value. */
  void inspect(Value value) {
    if (value.addresses().length < CROWD || groupOf.size() < CROWD) {
      return;
    }
    stamp++;
    for (Address object : value.addresses()) {
      Group group = groupOf.get(object);
      if (group != null) {
        group.count = group.stamp == stamp ? group.count + 1 : 1;
        group.stamp = stamp;
        group.crowded |= group.count >= CROWD;
      }
    }
  }

  private @Nullable Group group(Body body, int label, String kind) {
    List<?> properties =
        body.code().size() < LONG_BODY ? null : properties(body.code().instruction(label));
    return properties == null
        ? null
        : groups.computeIfAbsent(new Likeness(body, kind, properties), added -> new Group());
  }

  /** The keys of an object literal, or which elements an array literal has. */
  private static @Nullable List<?> properties(Instruction instruction) {
    if (instruction instanceof Instruction.NewArray array) {
      List<Boolean> present = new ArrayList<>();
      array.elements().forEach(element -> present.add(element != Operand.NONE));
      return present;
    }
    return instruction instanceof Instruction.NewObject object ? object.keys() : null;
  }
}
