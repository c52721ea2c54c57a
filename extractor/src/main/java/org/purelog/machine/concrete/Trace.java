package org.purelog.machine.concrete;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.machine.concrete.CallStack.Call;
import org.purelog.machine.semantics.Invocation;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;

/**
 * A sample of a run's effects, each with its real stack and times. An effect is kept if it is the
 * first of its kind at its site, or the first there under some function on a resource older than
 * that function's call. Those dropped would give the rules nothing more to conclude.
 */
final class Trace {
  /** Where a function's innermost call got the object of an effect from, in the reports' words. */
  record Route(Effect effect, Code function, String root) {}

  private static final int LONGEST_ROUTE = 1000;

  private final CallStack calls;
  private final Rereads rereads;
  private final SortedMap<Long, Effect> effects = new TreeMap<>();
  private final List<Route> routes = new ArrayList<>();

  Trace(CallStack calls) {
    this.calls = calls;
    this.rereads = new Rereads(calls, this);
  }

  /** The effects kept, in order of time. */
  Collection<Effect> effects() {
    return effects.values();
  }

  List<Route> routes() {
    return routes;
  }

  List<Call> firstCalls() {
    return calls.firstCalls();
  }

  void read(ConcreteObject object, Key key, Site site) {
    rereads.read(object, key, site);
  }

  void write(ConcreteObject object, Key key, Site site) {
    rereads.write(object, key, site);
    sample(Effect.Kind.WRITE, site, key, object);
  }

  /** Records a use of the world outside the program. */
  void event(Effect.Kind kind, String label, Site site) {
    sample(kind, site, label, null);
  }

  private void sample(
      Effect.Kind kind, Site site, Object subject, @Nullable ConcreteObject object) {
    long born = Effect.bornOf(object);
    Effect effect = null;
    Site.Coverage coverage = site.coverage[kind.ordinal()];
    if (coverage == null) {
      coverage = new Site.Coverage();
      site.coverage[kind.ordinal()] = coverage;
      effect = keep(kind, site, subject, object);
    }
    // Calls that were running at the site's last effect are done, unless this resource is older.
    long since = born >= coverage.born ? coverage.time : CallStack.BEGINNING;
    for (Call call = calls.top();
        call != null && call.latest > born && call.pushed > since;
        call = call.next()) {
      if (call.latestOwn > born && !coverage.functions.get(call.function.id)) {
        coverage.functions.set(call.function.id);
        effect = effect == null ? keep(kind, site, subject, object) : effect;
        keepRoute(effect, call);
      }
    }
    coverage.time = calls.now();
    coverage.born = born;
  }

  private Effect keep(
      Effect.Kind kind, Site site, Object subject, @Nullable ConcreteObject object) {
    Effect effect = new Effect(kind, calls.tick(), calls.top(), site, subject, object, null);
    keep(effect);
    return effect;
  }

  void keep(Effect effect) {
    effects.put(effect.time(), effect);
  }

  void keepRoute(Effect effect, Call running) {
    if (effect.object() != null && running.entry != null) {
      routes.add(new Route(effect, running.function.code, root(effect.object(), running.entry)));
    }
  }

  /** Follows the loads that led to an object back to something that a call started with. */
  private static String root(ConcreteObject object, Invocation entry) {
    ConcreteObject link = object;
    for (int length = 0; link != null && length < LONGEST_ROUTE; length++) {
      if (link.born == CallStack.BEGINNING) {
        break;
      } else if (link.value() == entry.receiver().value()) {
        return "this";
      }
      for (int index = 0; index < entry.arguments().size(); index++) {
        if (link.value() == entry.arguments().get(index).value()) {
          return "argument " + (index + 1);
        }
      }
      if (link.value() == entry.callee().value() && link != object) {
        return "captured state";
      }
      link = link.holder();
    }
    return object.kind().equals(Address.SCOPE) && object.born != CallStack.BEGINNING
        ? "captured state"
        : "module state";
  }
}
