package org.purelog.machine.fixpoint;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.Instruction;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;
import org.purelog.machine.Limits;
import org.purelog.machine.graph.Addresses;
import org.purelog.machine.graph.Body;
import org.purelog.machine.graph.Context;
import org.purelog.machine.graph.HeapObject;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Value;

/**
 * Gives an allocation site an address for each context, until its addresses start to meet in one
 * value, as the nodes of a tree do. More of them would then tell nothing apart, and every access
 * would pay for each, so further contexts share the latest: allocation-site merging.
 */
final class AdaptiveHeapModel implements HeapModel {
  /**
   * An allocation site.
   *
   * @param host for one in a model, the user's function that called it; else that of the body
   */
  private record SiteKey(
      Body body, int label, int ordinal, int shape, Value lineage, Object host, int hostLabel) {}

  /** The addresses of one site. */
  private static final class Clones {
    /** The one that further contexts share. */
    @Nullable HeapObject latest;

    @Nullable HeapObject previous;
    boolean meet;
    boolean singletonsMeet;
    boolean arePrototypes;
    int made;
    int shareable;

    // These count the site's addresses in the value that is being inspected.
    int inspection;
    int seen;
    int seenSingletons;
  }

  private final Addresses addresses;
  private final Budget budget;
  private final Map<SiteKey, Clones> sites = new HashMap<>();
  private int inspection;

  AdaptiveHeapModel(Addresses addresses, Budget budget) {
    this.addresses = addresses;
    this.budget = budget;
  }

  @Override
  public HeapObject allocate(
      SolverContext owner, int label, int ordinal, String kind, @Nullable Code code) {
    Clones clones = sites.computeIfAbsent(key(owner, label, ordinal), added -> new Clones());
    boolean environment = kind.equals("Function") || kind.equals(Address.SCOPE);
    boolean singleton = owner.isOnce(label) && (environment || !hasEnoughSingletons(clones, kind));
    boolean apart =
        (owner.named && (environment || owner.loop != null)) || makesDescriptor(owner, label);
    HeapObject latest = clones.latest;
    if (latest != null
        && !singleton
        && !apart
        && (clones.meet || clones.shareable >= most(owner, label, kind, environment))) {
      return latest;
    }
    HeapObject object = addresses.create(kind, code, singleton, owner.host(), label);
    if (!apart) {
      object.site = clones;
      clones.latest = singleton ? latest : object;
      clones.arePrototypes |= clones.previous != null && clones.previous.isPrototype;
      clones.previous = object;
      clones.made++;
      clones.shareable += singleton ? 0 : 1;
    }
    return object;
  }

  /** A descriptor that contexts shared would define each one's value under every one's name. */
  private static boolean makesDescriptor(Context context, int label) {
    return context.body.code().instruction(label) instanceof Instruction.NewObject literal
        && (literal.keys().contains("configurable") || literal.keys().contains("enumerable"));
  }

  /** Whether a site makes so many single objects that the next had better stand for the rest. */
  private static boolean hasEnoughSingletons(Clones clones, String kind) {
    return (clones.singletonsMeet || clones.made >= Limits.TABLE)
        && !clones.arePrototypes
        // The flags of a regular expression decide whether using it is a write.
        && !kind.equals("RegExp");
  }

  private int most(SolverContext owner, int label, String kind, boolean environment) {
    if (owner.body.isModel() && owner.body.code().instruction(label) instanceof Instruction.Rest) {
      // One list for the arguments of many calls of a built-in would hand each those of all others.
      return Integer.MAX_VALUE;
    }
    // A wrapper's arguments are kept as far apart as its scopes, unless they are the client's.
    boolean generous = environment || (kind.equals("Arguments") && !budget.isOpen());
    return budget.clones() * (generous && !budget.isStrainedByClient() ? Limits.CASES : 1);
  }

  private static SiteKey key(Context context, int label, int ordinal) {
    Context host = context;
    int hostLabel = label;
    for (Context above = host.parent; host.body.isModel() && above != null; above = host.parent) {
      hostLabel = host.parentLabel;
      host = above;
    }
    return new SiteKey(
        context.body,
        label,
        ordinal,
        HeapModel.shape(context, label),
        lineage(context, label),
        CallTraits.identity(host.entry.callee().value(), host.body),
        hostLabel);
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

  @Override
  public void inspect(Value value) {
    if (value.addresses().length < Limits.FEW) {
      return;
    }
    inspection++;
    for (Address object : value.addresses()) {
      if (((HeapObject) object).site instanceof Clones clones) {
        if (clones.inspection != inspection) {
          clones.inspection = inspection;
          clones.seen = 0;
          clones.seenSingletons = 0;
        }
        if (object.isSingleton()) {
          clones.singletonsMeet |= ++clones.seenSingletons >= Limits.CROWD;
        } else {
          clones.meet |= ++clones.seen >= Limits.FEW;
        }
        clones.meet |= clones.singletonsMeet;
      }
    }
  }
}
