package org.purelog.machine.fixpoint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Instruction;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;
import org.purelog.machine.graph.Body;
import org.purelog.machine.graph.Context;
import org.purelog.machine.graph.HeapObject;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Value;

/**
 * Decides when an allocation site stops getting an address for each context. That is when its
 * addresses start to meet in one value, as the nodes of a tree do: more of them would then tell
 * nothing apart, and every access would pay for each.
 */
final class Cloning {
  /** So many addresses of one site in a value are a crowd. */
  private static final int CROWD = 4;

  /** Addresses that stand for one object each are exact, so it takes more of them. */
  private static final int SINGLETON_CROWD = 12;

  /** Enough for a table of token types or the like. */
  private static final int MOST_SINGLETONS = 96;

  /** Closures and scopes tell callbacks apart, so their sites may have more addresses. */
  private static final int CLOSURE_SHARE = 8;

  /**
   * An allocation.
   *
   * @param host for one in a model, the user's code that called it; else the same as the body
   */
  private record Site(
      Body body, int label, String kind, int shape, Value lineage, Object host, int hostLabel) {}

  private static final class Family {
    @Nullable HeapObject latest;
    @Nullable HeapObject previous;
    boolean crowded;
    boolean manySingletons;
    boolean makesPrototypes;
    int stamp;
    int count;
    int singletons;
    int clones;
    int made;
  }

  private final Map<Site, Family> families = new HashMap<>();
  private final List<@Nullable Family> familyOf = new ArrayList<>();
  private final Budget budget;
  private int stamp;

  Cloning(Budget budget) {
    this.budget = budget;
  }

  /** The address that a state shares with others, if its site is crowded and has one. */
  @Nullable HeapObject shared(Context context, int label, String kind) {
    Family family = family(context, label, kind);
    // One list for the arguments of many calls of a built-in would hand each those of all others.
    boolean capped =
        family.clones >= most(kind)
            && !(context.body.isModel()
                && context.body.code().instruction(label) instanceof Instruction.Rest);
    return family.crowded || capped ? family.latest : null;
  }

  private int most(String kind) {
    // Where registers are not bounded, a wrapper's arguments are kept as far apart as its scopes.
    boolean generous = isEnvironment(kind) || (kind.equals("Arguments") && !budget.absorbs());
    return budget.clones() * (generous ? CLOSURE_SHARE : 1);
  }

  static boolean isEnvironment(String kind) {
    return kind.equals("Function") || kind.equals(Address.SCOPE);
  }

  /** Whether a site makes so many single objects that the next had better stand for the rest. */
  boolean isCrowdedWithSingletons(Context context, int label, String kind) {
    Family family = family(context, label, kind);
    return (family.manySingletons || family.made >= MOST_SINGLETONS)
        && !family.makesPrototypes
        && !isEnvironment(kind)
        // The flags of a regular expression decide whether using it is a write.
        && !kind.equals("RegExp");
  }

  /** Notes a new address. */
  void add(HeapObject object, Context context, int label) {
    Family family = family(context, label, object.kind());
    family.latest = object.isSingleton() ? family.latest : object;
    family.makesPrototypes |= family.previous != null && family.previous.isPrototype;
    family.previous = object;
    family.made++;
    family.clones += object.isSingleton() ? 0 : 1;
    while (familyOf.size() < object.id()) {
      familyOf.add(null);
    }
    familyOf.add(family);
  }

  private Family family(Context context, int label, String kind) {
    Context host = context;
    int hostLabel = label;
    for (Context above = host.parent; host.body.isModel() && above != null; above = host.parent) {
      hostLabel = host.parentLabel;
      host = above;
    }
    return families.computeIfAbsent(
        new Site(
            context.body,
            label,
            kind,
            GlobalStore.shape(context, label),
            lineage(context, label),
            CallTraits.identity(host.entry.callee().value(), host.body),
            hostLabel),
        site -> new Family());
  }

  /**
   * The class or prototype of what a state makes: one base constructor makes all its subclasses'
   * objects.
   */
  private static Value lineage(Context context, int label) {
    Value origin =
        switch (context.body.code().instruction(label)) {
          case Instruction.This self -> context.entry.newTarget();
          case Instruction.Primitive create
              when create.intrinsic() == Intrinsic.CREATE
                  && Operand.isRegister(create.arguments().get(1)) ->
              context.register(create.arguments().get(1));
          default -> Value.NONE;
        };
    // Only a class that is made once, or making instances could make classes without end.
    return origin.addresses().length == 1 && origin.addresses()[0].isSingleton()
        ? origin.objects()
        : Value.NONE;
  }

  /** Looks for crowds in a value. */
  void inspect(Value value) {
    if (value.addresses().length < CROWD) {
      return;
    }
    stamp++;
    for (Address object : value.addresses()) {
      Family family = object.id() < familyOf.size() ? familyOf.get(object.id()) : null;
      if (family != null) {
        if (family.stamp != stamp) {
          family.stamp = stamp;
          family.count = 0;
          family.singletons = 0;
        }
        family.manySingletons |= object.isSingleton() && ++family.singletons >= SINGLETON_CROWD;
        family.crowded |=
            family.manySingletons || (!object.isSingleton() && ++family.count >= CROWD);
      }
    }
  }
}
