package org.purelog.pointsto;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.purelog.js0.Code;
import org.purelog.js0.passes.Passes;
import org.purelog.machine.Limits;
import org.purelog.machine.value.Types;
import org.purelog.models.BuiltinObject;
import org.purelog.models.Trait;

/** Makes the copies of code that calls run: the one of its own, or one at a call of a built-in. */
final class Expansions {
  private final PointerGraph graph;
  private final Subroutines subroutines;
  private final Consumer<Expansion> starter;
  private final Map<Code, CodeShape> shapes = new IdentityHashMap<>();
  private long budget;

  /**
   * None yet.
   *
   * @param starter adds the constraints of a new copy
   * @param budget how many instructions of built-ins may be expanded at calls
   */
  Expansions(
      PointerGraph graph, Subroutines subroutines, Consumer<Expansion> starter, long budget) {
    this.graph = graph;
    this.subroutines = subroutines;
    this.starter = starter;
    this.budget = budget;
  }

  /** The entry of the copy that all calls of a function share. */
  Entry shared(AbstractObject function, Code code) {
    Entry entry = function.called;
    if (entry == null) {
      CodeShape shape = shape(code);
      boolean model = code.header().author() == Code.Author.MODELS;
      String name = function.builtin == null ? code.header().name() : function.builtin.id();
      String label = name.isEmpty() ? "a function" : name;
      entry = subroutines.create(label, model ? null : code, shape.parameters, shape.rests);
      function.called = entry;
      starter.accept(new Expansion(code, shape, function, entry, null));
    }
    return entry;
  }

  /** Whether a call may have a copy of a built-in's code to itself. */
  boolean mayExpand(CallSite site, BuiltinObject model, Code code) {
    Expansion caller = site.point.within();
    return budget > 0
        && !model.has(Trait.SHARED)
        && site.targets.size() <= Limits.CASES
        && choices(site) < Limits.FEW
        && (caller == null || !caller.isWithin(code));
  }

  /** How many of the calls that lead to a copy, from the program's own on, choose their callee. */
  private static int choices(CallSite site) {
    Expansion caller = site.point.within();
    return (site.callee.mode == Pointer.Mode.CONSTANT ? 0 : 1)
        + (caller == null ? 0 : caller.choices);
  }

  /** Notes that an instruction of such a copy has been reached. */
  void spend() {
    budget--;
  }

  /** Expands a built-in at a call. Its parameters are the call's own pointers. */
  void expand(CallSite site, AbstractObject function, Code code, Pointer receiver, Pointer target) {
    CodeShape shape = shape(code);
    List<Pointer> parameters = new ArrayList<>(shape.parameters);
    for (int index = 0; index < shape.parameters; index++) {
      parameters.add(argument(site, index));
    }
    List<Entry.Rest> rests = new ArrayList<>(shape.rests.size());
    for (int from : shape.rests) {
      Pointer rest = graph.pointer();
      for (Pointer argument : argumentsFrom(site, from)) {
        graph.edge(argument, rest);
        site.point.add(new Statement.Copied(rest, argument));
      }
      rests.add(new Entry.Rest(from, rest));
    }
    Entry entry =
        new Entry(site.point.subroutine(), receiver, parameters, rests, target, site.result);
    Expansion expansion = new Expansion(code, shape, function, entry, site.point);
    expansion.choices = choices(site);
    starter.accept(expansion);
  }

  /** Passes the arguments of a call to a shared copy. */
  void pass(CallSite site, Entry entry) {
    for (int index = 0; index < entry.parameters().size(); index++) {
      graph.edge(argument(site, index), entry.parameters().get(index));
    }
    for (Entry.Rest rest : entry.rests()) {
      argumentsFrom(site, rest.from()).forEach(argument -> graph.edge(argument, rest.values()));
    }
  }

  Pointer argument(CallSite site, int index) {
    if (index < site.arguments.size()) {
      return site.arguments.get(index);
    }
    return site.further == null ? graph.constant(Types.UNDEFINED) : site.further;
  }

  static List<Pointer> argumentsFrom(CallSite site, int from) {
    int size = site.arguments.size();
    List<Pointer> found = new ArrayList<>(site.arguments.subList(Math.min(from, size), size));
    if (site.further != null) {
      found.add(site.further);
    }
    return found;
  }

  private CodeShape shape(Code code) {
    return shapes.computeIfAbsent(code, source -> new CodeShape(Passes.refine(source)));
  }
}
