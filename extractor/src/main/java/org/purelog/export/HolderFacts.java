package org.purelog.export;

import java.util.LinkedHashSet;
import java.util.Set;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.machine.graph.FlowGraph;
import org.purelog.machine.graph.HeapObject;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;

/**
 * Describes the places whose objects outside code can get at. What that code may change of them is
 * for {@code exposure.dl} to say.
 */
record HolderFacts(Facts facts, Places places, FlowGraph graph) {
  /** A row of {@code place_holder}. A place of many objects has few of these. */
  private record Description(String holder, String role, String content) {}

  private static final Description OWNED = new Description("owner", "instance", "data");
  private static final Description UNSHARED = new Description("nobody", "instance", "data");

  void export() {
    Relation holders =
        facts.create("place_holder", "place", "holder:symbol", "role:symbol", "content:symbol");
    Relation keys = facts.create("place_key", "place", "sort:symbol");
    for (int id = 0; id < places.size(); id++) {
      if (!isHeldOutside(id)) {
        continue;
      }
      Key key = places.get(id).key();
      Set<Description> descriptions = new LinkedHashSet<>();
      for (Address object : places.get(id).objects().addresses()) {
        descriptions.add(object.isOutside() ? OWNED : describe((HeapObject) object, key));
      }
      for (Description each : descriptions) {
        holders.add(
            id, facts.symbol(each.holder), facts.symbol(each.role), facts.symbol(each.content));
      }
      keys.add(id, facts.symbol(sort(key)));
      if (graph.escapes().isWrittenOutside(key)) {
        keys.add(id, facts.symbol("written outside"));
      }
    }
  }

  /** Whether some object of a place is outside code's own. */
  boolean hasOutsideObject(int place) {
    Address[] objects = places.get(place).objects().addresses();
    // Outside addresses are made first, so they sort first.
    return objects.length > 0 && objects[0].isOutside();
  }

  /** Whether outside code owns some object of a place, or has been given one. */
  boolean isHeldOutside(int place) {
    for (Address object : places.get(place).objects().addresses()) {
      if (object.isOutside() || graph.escapes().escapedTo(object).hasObjects()) {
        return true;
      }
    }
    return false;
  }

  private Description describe(HeapObject object, Key key) {
    Address[] holders = graph.escapes().escapedTo(object).addresses();
    if (holders.length == 0
        || (holders[holders.length - 1].kind().equals(Address.CLIENT)
            && graph.escapes().isReadOnly(object, key))) {
      return UNSHARED;
    }
    boolean unknown = holders[holders.length - 1].kind().equals(Address.FOREIGN);
    return new Description(unknown ? "unknown code" : "client", role(object), content(object, key));
  }

  private String role(HeapObject object) {
    if (object.isCallable()) {
      return "function";
    } else if (!object.lendsMethods && object.builtin() == null) {
      return "instance";
    }
    return graph.heap().ever(object, Key.CONSTRUCTOR).mayBePresent() ? "prototype" : "table";
  }

  private String content(HeapObject object, Key key) {
    if (!key.isDefinite()) {
      return "data";
    }
    Property own = graph.heap().ever(object, key);
    if (!own.mayBePresent()) {
      return "nothing";
    }
    boolean data =
        own.data().hasPrimitives() || !own.data().filter(each -> !each.isCallable()).isEmpty();
    return data && own.may(Property.WRITABLE) ? "data" : "method";
  }

  private static String sort(Key key) {
    if (key == Key.SCOPE_LINK) {
      return "scope link";
    } else if (!key.isDefinite()) {
      return "unknown";
    } else if (key == Key.PROTOTYPE_LINK) {
      return "prototype link";
    } else if (key.equals(Key.PROTOTYPE) || key.equals(Key.CONSTRUCTOR)) {
      return "class link";
    }
    return key.isProperty() ? "property" : "internal";
  }
}
