package org.purelog.pointsto;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.purelog.js0.Code;
import org.purelog.machine.Limits;
import org.purelog.machine.semantics.Builtins;
import org.purelog.machine.value.Types;
import org.purelog.models.Behaviour;
import org.purelog.models.BuiltinObject;
import org.purelog.models.Hook;
import org.purelog.models.Role;
import org.purelog.models.Trait;
import org.purelog.pointsto.CallSite.Target;
import org.purelog.pointsto.Statement.Copied;

/** Links each call to the functions that its callee may be, as they become known. */
final class CallRules {
  private final Builtins models;
  private final ObjectModel heap;
  private final PointerGraph graph;
  private final BuiltinAtoms builtins;
  private final Subroutines subroutines;
  private final Expansions expansions;
  private final Lookups lookups;
  private final Coercions coercions;
  private final PropertyRules properties;
  private final EscapeTarget unknown;
  private final GivenUp saturation;
  private final MethodCalls methods;

  CallRules(Builtins models, Parts parts, Expansions expansions) {
    this.models = models;
    this.heap = parts.heap;
    this.graph = heap.graph;
    this.builtins = parts.builtins;
    this.subroutines = parts.subroutines;
    this.expansions = expansions;
    this.lookups = parts.lookups;
    this.coercions = parts.coercions;
    this.properties = parts.properties;
    this.unknown = parts.unknown;
    this.saturation = parts.saturation;
    methods = new MethodCalls(parts, this::link);
  }

  void call(CallSite site) {
    site.point.add(site);
    Pointer key = site.methodKey;
    if (key == null) {
      properties.forEachCallee(
          site.callee, callee -> link(site, callee, false).takeReceivers(graph, site));
    } else {
      coercions.forEachField(key, true, new ArrayList<>(1), field -> methods.dispatch(site, field));
    }
  }

  private Target link(CallSite site, AbstractObject function, boolean doubtful) {
    Target target = new Target(function);
    target.doubtful = doubtful;
    if (!function.isCallable() && function.owner == null) {
      return target;
    }
    site.targets.add(target);
    if (function.owner != null) {
      callOutside(site, target, function.owner);
    } else if (function.code != null) {
      callClosure(site, target, function.code);
    } else if (function.builtin != null) {
      callBuiltin(site, target, function.builtin);
    } else if (function.methodName != null && function.methodsOf == null) {
      // An escape target's atom is called beside it, and gets the arguments.
      target.subroutine = saturation.function;
      if (function == graph.unnamedMethod && !site.isMethodCall()) {
        site.writeReceiver(heap.fields);
      }
    } else if (function.isStandIn()) {
      enter(site, target, dispatcher(function, site.newTarget != null));
    } else {
      callProxy(site, function);
    }
    return target;
  }

  private void callOutside(CallSite site, Target target, EscapeTarget owner) {
    List<Pointer> handed = Expansions.argumentsFrom(site, 0);
    if (site.newTarget == null) {
      target.receiver = owner.sink;
    } else {
      handed.add(newTarget(site, target.function));
    }
    owner.receive(handed, site.result);
    if (owner instanceof Client && site.newTarget == null && !site.hasBuiltinName) {
      // Even a pure callback may return a function that it was given.
      graph.add(site.result, graph.unnamedMethod);
    }
    target.subroutine = owner.function;
  }

  private void callClosure(CallSite site, Target target, Code code) {
    Code.Kind kind = code.header().kind();
    boolean constructs = site.newTarget != null;
    if (constructs ? kind != Code.Kind.FUNCTION && !kind.isClass() : kind.isClass()) {
      return;
    }
    Entry entry = expansions.shared(target.function, code);
    enter(site, target, entry);
    if (constructs && kind != Code.Kind.DERIVED_CONSTRUCTOR) {
      Pointer instance = instance(site);
      properties.forEachObject(
          newTarget(site, target.function),
          type -> {
            if (type.isCallable() || type.hasAnyKind()) {
              AbstractObject object = instanceOf(type);
              graph.add(instance, object);
              graph.add(entry.receiver(), object);
            }
          });
    }
  }

  private void enter(CallSite site, Target target, Entry entry) {
    target.subroutine = entry.subroutine();
    expansions.pass(site, entry);
    graph.edge(newTarget(site, target.function), entry.newTarget());
    if (site.newTarget == null) {
      entry.subroutine().calledWithoutNew = true;
      target.receiver = entry.receiver();
      graph.edge(entry.result(), site.result);
    } else {
      graph.filter(entry.result(), site.result, atom -> atom instanceof AbstractObject);
      if (site.subclass != null) {
        graph.edge(site.subclass, entry.newTarget());
      }
    }
  }

  private Pointer newTarget(CallSite site, AbstractObject function) {
    if (site.newTarget == null) {
      return graph.constant(Types.UNDEFINED);
    }
    return site.newTarget == site.callee ? graph.constant(function) : site.newTarget;
  }

  private Pointer instance(CallSite site) {
    Pointer instance = site.instance;
    if (instance == null) {
      instance = graph.pointer();
      site.instance = instance;
      graph.edge(instance, site.result);
      site.point.add(new Statement.Made(instance, false));
      site.point.add(new Copied(site.result, instance));
    }
    return instance;
  }

  private AbstractObject instanceOf(AbstractObject type) {
    AbstractObject object = type.instances;
    if (object == null) {
      object = new AbstractObject(AbstractObject.ORDINARY);
      type.instances = object;
      Pointer link = heap.field(object, heap.fields.prototypeLink);
      graph.listen(
          lookups.chain(type, heap.fields.prototype),
          found -> graph.add(link, prototypeFor(type, found)));
      properties.store(link, heap.fields.instantiated, graph.constant(Types.TRUE));
      properties.inherits(object);
    }
    return object;
  }

  /** What an instance inherits from, given what a search has found as its type's prototype. */
  private AbstractObject prototypeFor(AbstractObject type, Atom found) {
    if (found instanceof AbstractObject prototype) {
      return prototype;
    } else if (found == unknown.accessor) {
      return unknown.own;
    }
    return found instanceof Accessor && type.givenUp
        ? graph.anyObject
        : builtins.object(Role.OBJECT_PROTOTYPE);
  }

  private void callBuiltin(CallSite site, Target target, BuiltinObject builtin) {
    if (site.newTarget != null && !builtin.constructor()) {
      return;
    }
    switch (builtin.behaviour()) {
      case null -> {}
      case Behaviour.Unknown any -> callOutside(site, target, unknown);
      case Behaviour.Script script ->
          callScript(site, target, builtin, models.script(script.function()));
      case Behaviour.Leaf leaf -> callLeaf(site, target, leaf);
      case Behaviour.Forward forward -> forward(site, target);
    }
  }

  private void callScript(CallSite site, Target target, BuiltinObject builtin, Code code) {
    if (target.function == builtins.hook(Hook.QUEUE_JOB)) {
      // Each job is called on its own, since all of them would not fit in one queue.
      site.point.subroutine().queues = true;
      Pointer none = graph.constant(Types.UNDEFINED);
      Pointer dropped = graph.pointer(Pointer.Mode.SAMPLE);
      subroutines.call(Point.outside(), expansions.argument(site, 0), none, List.of(), dropped);
      return;
    } else if (target.doubtful || !expansions.mayExpand(site, builtin, code)) {
      enter(site, target, expansions.shared(target.function, code));
      return;
    }
    Pointer newTarget = newTarget(site, target.function);
    expansions.expand(site, target.function, code, receiver(site, target), newTarget);
  }

  /** The receivers that reach a function which is performed at the site. */
  private Pointer receiver(CallSite site, Target target) {
    if (!site.isMethodCall()) {
      return site.receiver;
    }
    Pointer receiver = graph.pointer();
    target.receiver = receiver;
    site.point.add(new Copied(receiver, site.receiver));
    return receiver;
  }

  private void callLeaf(CallSite site, Target target, Behaviour.Leaf leaf) {
    if (leaf.receiver() != Behaviour.Conversion.NONE) {
      coercions.convert(site.point, receiver(site, target));
    }
    for (int index = 0; index < leaf.parameters().size(); index++) {
      if (leaf.parameters().get(index) != Behaviour.Conversion.NONE) {
        coercions.convert(site.point, expansions.argument(site, index));
      }
    }
    if (leaf.rest() != Behaviour.Conversion.NONE) {
      Expansions.argumentsFrom(site, leaf.parameters().size())
          .forEach(argument -> coercions.convert(site.point, argument));
    }
    if (target.function.builtin != null && target.function.builtin.has(Trait.OF_HOST)) {
      subroutines.call(site.point, builtins.hook(Hook.FAIL_IN_HOST), List.of(), site.result);
    }
    if (leaf.effect() != Behaviour.Effect.NONE) {
      String action = leaf.effect() == Behaviour.Effect.OUTPUT ? "output" : "environment";
      site.point.add(new Statement.Event(site.point.label(), action, leaf.name()));
    }
    graph.addSorts(site.result, Types.parse(leaf.result()));
  }

  /** {@code f.call(receiver, ...)}. With no argument left to drop, it calls itself. */
  private void forward(CallSite site, Target target) {
    if (site.forwardsItself) {
      graph.edge(site.receiver, site.callee);
      return;
    }
    Pointer callee = graph.pointer();
    Pointer functions = receiver(site, target);
    graph.edge(functions, callee);
    int listed = site.arguments.size();
    CallSite inner =
        new CallSite(
            site.point,
            callee,
            expansions.argument(site, 0),
            site.arguments.subList(Math.min(1, listed), listed),
            site.further,
            null,
            site.result);
    inner.forwardsItself = listed == 0;
    if (!inner.forwardsItself) {
      site.point.add(new Copied(callee, functions));
    }
    subroutines.call(inner);
  }

  private void callProxy(CallSite site, AbstractObject proxy) {
    List<Pointer> arguments = new ArrayList<>(site.arguments);
    arguments.addFirst(site.newTarget == null ? site.receiver : newTarget(site, proxy));
    Hook hook = site.newTarget == null ? Hook.PROXY_CALL : Hook.PROXY_CONSTRUCT;
    Pointer callee = graph.constant(builtins.hook(hook));
    Pointer self = graph.constant(proxy);
    subroutines.call(
        new CallSite(site.point, callee, self, arguments, site.further, null, site.result));
  }

  private Pointer functionsOf(AbstractObject standIn) {
    if (standIn.methodsOf == null || standIn.methodName == null) {
      return Objects.requireNonNull(standIn.methods);
    }
    Pointer functions = graph.pointer(Pointer.Mode.UNBOUNDED);
    graph.filter(
        lookups.named(standIn.methodsOf, standIn.methodName),
        functions,
        found -> found instanceof AbstractObject it && it.isCallable());
    return functions;
  }

  /** The one place where all the functions behind a stand-in are called. */
  private Entry dispatcher(AbstractObject standIn, boolean constructs) {
    Entry entry = constructs ? standIn.constructed : standIn.called;
    if (entry != null) {
      return entry;
    }
    entry = subroutines.create("one of many functions", null, Limits.FEW, List.of(Limits.FEW));
    if (constructs) {
      standIn.constructed = entry;
    } else {
      standIn.called = entry;
    }
    Pointer further = entry.rests().getFirst().values();
    graph.addSorts(further, Types.UNDEFINED);
    subroutines.call(
        new CallSite(
            Point.of(entry.subroutine()),
            functionsOf(standIn),
            entry.receiver(),
            entry.parameters(),
            further,
            constructs ? entry.newTarget() : null,
            entry.result()));
    return entry;
  }
}
