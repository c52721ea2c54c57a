package org.purelog.machine.fixpoint;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.Instruction;
import org.purelog.machine.Limits.Precision;
import org.purelog.machine.graph.AddressGroup;
import org.purelog.machine.graph.Addresses;
import org.purelog.machine.graph.Context;
import org.purelog.machine.graph.HeapObject;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Value;
import org.purelog.machine.value.Widening;

/**
 * Bounds the size of values. In one that holds too many addresses, those of one site give way to a
 * {@link AddressGroup}; if that is not enough, those of one class; and then those of one kind.
 *
 * <p>Only an address that was in a saturated value joins a group, and every other value keeps it as
 * it is. So the loss stays with what depends on that value. Functions of different code, and the
 * built-ins, never share a group, so a call of a saturated value still has known callees.
 */
final class Saturation implements Widening {
  /** An address that has joined a group, whose cells the heap has yet to bring in line. */
  record Membership(HeapObject member, HeapObject group) {}

  /** The addresses that may share a group. Each lies in at most one category of each extent. */
  private static final class Category {
    final AddressGroup.Extent extent;
    final @Nullable Category wider;
    @Nullable HeapObject group;

    // These count the category's addresses in the value that is being merged.
    int merge;
    int seen;

    Category(AddressGroup.Extent extent, @Nullable Category wider) {
      this.extent = extent;
      this.wider = wider;
    }
  }

  private static final AddressGroup.Extent[] EXTENTS = AddressGroup.Extent.values();

  private final Addresses addresses;
  private final Budget budget;
  private final Consumer<HeapObject> listener;
  private final Map<List<Object>, Category> categories = new HashMap<>();
  private final Deque<Membership> unsettled = new ArrayDeque<>();
  private @Nullable Category[] narrowest = new Category[0];
  private int merge;

  /**
   * Starts with no group.
   *
   * @param listener is told of each new group
   */
  Saturation(Addresses addresses, Budget budget, Consumer<HeapObject> listener) {
    this.addresses = addresses;
    this.budget = budget;
    this.listener = listener;
  }

  /** The next membership of which the heap does not know yet; null if there is none. */
  @Nullable Membership nextUnsettled() {
    return unsettled.poll();
  }

  @Override
  public Value join(Value held, Value arriving) {
    if (!arriving.hasObjects() || held == arriving) {
      return held.join(arriving);
    }
    Value added = arriving;
    if (held.isSaturated()) {
      added = arriving.minus(held);
      added = added.hasObjects() ? added.filter(each -> !takesIn(held, each)) : added;
    }
    Value all = held.join(added);
    if (all.addresses() == held.addresses()) {
      return all;
    }
    if (added.isSaturated() && held.hasObjects()) {
      Value whole = all;
      all = whole.filter(each -> !isCovered(whole, each));
    }
    for (AddressGroup.Extent extent : EXTENTS) {
      int capacity = budget.capacity(extent);
      if (all.addresses().length > capacity
          && (extent == AddressGroup.Extent.SITE || countData(all) > capacity)) {
        all = merge(all, extent);
      }
    }
    return all;
  }

  /** Whether a value holds a group of which an address is a member. */
  private static boolean isCovered(Value value, Address address) {
    HeapObject group = ((HeapObject) address).enclosing;
    while (group != null && !value.has(group)) {
      group = group.enclosing;
    }
    return group != null;
  }

  /**
   * Whether a value stands for an arriving address as it is. If it holds a group that the address
   * may join, the address does so, and nothing that has read the value needs to run again.
   */
  private boolean takesIn(Value value, Address address) {
    if (isCovered(value, address)) {
      return true;
    } else if (!mayJoin(address)) {
      return false;
    }
    for (Category each = category(address); each != null; each = each.wider) {
      if (each.group != null
          && each.group != address
          && (each.extent != AddressGroup.Extent.PROGRAM
              || budget.precision() == Precision.COARSEST)
          && value.has(each.group)) {
        enrol((HeapObject) address, each.group);
        return true;
      }
    }
    return false;
  }

  /** A coroutine's address names the context on whose registers it runs. */
  private static boolean mayJoin(Address address) {
    return address.builtin() == null && !address.isOutside() && !address.isCoroutine();
  }

  private static boolean isData(Address address) {
    return address.code() == null && mayJoin(address) && !address.isScope();
  }

  private static int countData(Value value) {
    int count = 0;
    for (Address address : value.addresses()) {
      count += isData(address) ? 1 : 0;
    }
    return count;
  }

  /** Replaces the addresses that share a category of some extent by its group. */
  private Value merge(Value value, AddressGroup.Extent extent) {
    merge++;
    Address[] all = value.addresses();
    @Nullable Category[] found = new Category[all.length];
    boolean any = false;
    for (int index = 0; index < all.length; index++) {
      Category category = mayJoin(all[index]) ? category(all[index]) : null;
      while (category != null && category.extent != extent) {
        category = category.wider;
      }
      if (category != null) {
        category.seen = category.merge == merge ? category.seen + 1 : 1;
        category.merge = merge;
        any |= category.seen > tolerated(all[index]);
      }
      found[index] = category;
    }
    if (!any) {
      return value;
    }
    List<Address> merged = new ArrayList<>();
    for (int index = 0; index < all.length; index++) {
      Category category = found[index];
      HeapObject object = (HeapObject) all[index];
      if (category != null && category.seen > tolerated(object)) {
        HeapObject group = groupOf(category, object);
        enrol(object, group);
        merged.add(group);
      } else {
        merged.add(object);
      }
    }
    return value.primitives().join(Value.of(merged));
  }

  /** Closures and scopes tell callbacks apart, so they merge only where they fill the value. */
  private int tolerated(Address address) {
    return isData(address) ? 1 : budget.capacity(AddressGroup.Extent.CLASS) / 2 + 1;
  }

  private HeapObject groupOf(Category category, HeapObject like) {
    HeapObject group = category.group;
    if (group == null) {
      group = addresses.createGroup(like, category.extent);
      category.group = group;
      remember(group, category);
      listener.accept(group);
    }
    return group;
  }

  /** Makes an address a member of a group, directly or through the narrower one that it is in. */
  private void enrol(HeapObject member, HeapObject group) {
    HeapObject former = member.enclosing;
    if (member == group || former == group) {
      return;
    } else if (former != null && extent(former).compareTo(extent(group)) < 0) {
      enrol(former, group);
      return;
    }
    member.enclosing = group;
    Objects.requireNonNull(group.group).members.add(member);
    unsettled.add(new Membership(member, group));
    if (former != null) {
      enrol(group, former);
    }
  }

  private static AddressGroup.Extent extent(HeapObject group) {
    return Objects.requireNonNull(group.group).extent;
  }

  /** The narrowest category of an address. It never changes, so groups always nest. */
  private Category category(Address address) {
    Category known = address.id() < narrowest.length ? narrowest[address.id()] : null;
    return known != null ? known : remember(address, categorise((HeapObject) address));
  }

  private Category remember(Address address, Category category) {
    if (address.id() >= narrowest.length) {
      narrowest = Arrays.copyOf(narrowest, 2 * addresses.all().size());
    }
    narrowest[address.id()] = category;
    return category;
  }

  private Category categorise(HeapObject object) {
    Context owner = object.owner;
    Code code = object.code();
    Object instruction = owner == null ? object : new CodeSite(owner.body, object.label);
    if (!isData(object)) {
      return category(AddressGroup.Extent.SITE, null, code != null ? code : instruction);
    }
    Category kind =
        category(AddressGroup.Extent.PROGRAM, null, List.of(object.kind(), object.isPrototype));
    Category type =
        category(AddressGroup.Extent.CLASS, kind, List.of(object.lineage, shape(object)));
    return category(
        AddressGroup.Extent.SITE, type, object.site != null ? object.site : instruction);
  }

  /**
   * What makes a class of objects with one prototype. Arrays and empty literals have nothing to go
   * by, and hold unrelated things, so the function that makes them stands in for their class.
   */
  private Object shape(HeapObject object) {
    Context owner = object.owner;
    boolean plain =
        object.kind().equals("Object") && addresses.all().get(object.lineage).builtin() != null;
    if (owner == null || !(plain || object.isArray() || object.isPrototype)) {
      return List.of();
    }
    return owner.body.code().instruction(object.label) instanceof Instruction.NewObject literal
            && !literal.keys().isEmpty()
        ? literal.keys()
        : CodeSite.inProgram(owner, object.label).body();
  }

  private Category category(AddressGroup.Extent extent, @Nullable Category wider, Object key) {
    return categories.computeIfAbsent(
        List.of(wider == null ? extent : wider, key), added -> new Category(extent, wider));
  }
}
