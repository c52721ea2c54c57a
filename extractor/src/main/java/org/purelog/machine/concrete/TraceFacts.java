package org.purelog.machine.concrete;

import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.js0.CodeIndex;
import org.purelog.machine.concrete.CallStack.Call;
import org.purelog.machine.value.Key;
import org.purelog.models.BuiltinObject;
import org.purelog.models.Models;

/** Writes a trace as the relations of rules/concrete/trace.dl. */
final class TraceFacts {
  private final CodeIndex index;
  private final Facts facts;
  private final Relation calls;
  private final Relation callers;
  private final Relation callSites;
  private final Relation effects;
  private final Relation effectCalls;
  private final Relation accesses;
  private final Relation routes;

  /** By the time of their push, which no two share. */
  private final TreeMap<Long, Call> kept = new TreeMap<>();

  /** The clock may outrun 32 bits, so times are replaced by their ranks. */
  private final TreeMap<Long, Integer> ranks = new TreeMap<>();

  TraceFacts(CodeIndex index, Facts facts) {
    this.index = index;
    this.facts = facts;
    calls = facts.create("trace_call", "call", "fn", "began");
    callers = facts.create("trace_caller", "call", "caller");
    callSites = facts.create("trace_call_site", "call", "site");
    effects = facts.create("trace_effect", "time", "kind:symbol", "site", "subject:symbol", "born");
    effectCalls = facts.create("trace_effect_in", "time", "call");
    accesses = facts.create("trace_access", "time", "resource");
    routes = facts.create("trace_route", "time", "fn", "root:symbol");
  }

  void add(Trace trace) {
    trace.firstCalls().forEach(this::keepStack);
    for (Effect effect : trace.effects()) {
      keepStack(effect.call());
      ranks.put(effect.time(), 0);
      ranks.put(effect.born(), 0);
    }
    int next = 0;
    for (Map.Entry<Long, Integer> entry : ranks.entrySet()) {
      entry.setValue(next++);
    }
    for (Call call : kept.values()) {
      calls.add(rank(call.pushed), index.id(call.function.code), rank(call.began));
      callSites.add(rank(call.pushed), index.site(call.site.code, call.site.label));
      if (call.caller != null) {
        callers.add(rank(call.pushed), rank(call.caller.pushed));
      }
    }
    Map<Rereads.Resource, Integer> resources = new IdentityHashMap<>();
    for (Effect effect : trace.effects()) {
      addEffect(effect, resources);
    }
    for (Trace.Route route : trace.routes()) {
      routes.add(
          rank(route.effect().time()), index.id(route.function()), facts.symbol(route.root()));
    }
  }

  private void addEffect(Effect effect, Map<Rereads.Resource, Integer> resources) {
    int time = rank(effect.time());
    effects.add(
        time,
        facts.symbol(effect.kind().name().toLowerCase(Locale.ROOT).replace('_', '-')),
        index.site(effect.site().code, effect.site().label),
        facts.symbol(words(effect)),
        rank(effect.born()));
    if (effect.call() != null) {
      effectCalls.add(time, rank(effect.call().pushed));
    }
    if (effect.resource() != null) {
      accesses.add(time, resources.computeIfAbsent(effect.resource(), added -> resources.size()));
    }
  }

  private static String words(Effect effect) {
    if (!(effect.subject() instanceof Key key) || effect.object() == null) {
      return effect.subject().toString();
    }
    BuiltinObject builtin = effect.object().builtin();
    boolean global = builtin != null && builtin.id().equals(Models.GLOBAL);
    return switch (key.kind()) {
      case VARIABLE -> "variable " + key.name();
      case ASPECT -> key.name();
      default -> (global ? "variable " : "property ") + key.name();
    };
  }

  private void keepStack(@Nullable Call innermost) {
    for (Call call = innermost;
        call != null && kept.put(call.pushed, call) == null;
        call = call.caller) {
      ranks.put(call.pushed, 0);
      ranks.put(call.began, 0);
    }
  }

  private int rank(long time) {
    return ranks.getOrDefault(time, 0);
  }
}
