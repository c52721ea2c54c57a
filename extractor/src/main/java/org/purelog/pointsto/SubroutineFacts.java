package org.purelog.pointsto;

import java.util.List;
import org.purelog.pointsto.Statement.Touched;
import org.purelog.pointsto.Statement.Use;

/** Exports the effects, stores and results of one subroutine, and has its calls exported. */
final class SubroutineFacts {
  private final StatementFacts out;
  private final Subroutine subroutine;
  private final CallFacts calls;
  private final Locals locals;

  SubroutineFacts(StatementFacts out, Subroutine subroutine) {
    this.out = out;
    this.subroutine = subroutine;
    calls = new CallFacts(out, subroutine);
    locals = calls.locals;
  }

  void export() {
    for (Statement statement : subroutine.statements) {
      switch (statement) {
        case Touched it -> touch(it);
        case Statement.Event it ->
            effect(it.label(), it.action(), StatementFacts.STATIC_LOCAL, it.resource());
        case Statement.VariableLoad it -> {
          if (it.cell().assigned) {
            effect(it.label(), "read", locals.place(it.cell()), describe(it.cell()));
          }
        }
        case Statement.VariableStore it -> assign(it);
        case Statement.Stored it -> {
          if (it.base().hasObjects && it.from().hasObjects) {
            store(locals.of(it.base()), Locals.key(it.fields()), it.from());
          }
        }
        case Statement.Returned it -> {
          if (it.from().hasObjects) {
            out.returns.add(subroutine.id, locals.of(it.from()));
          }
        }
        case Statement.Converted it -> calls.convert(it);
        case Statement.Hooked it -> calls.exportIfItActs(it);
        case CallSite it -> calls.exportIfItActs(it);
        case Statement.Given it -> {}
        case Statement.Shared it -> {}
        case Statement.Made it -> {}
        case Statement.Copied it -> {}
        case Statement.Loaded it -> {}
      }
    }
    locals.finish();
  }

  private void assign(Statement.VariableStore store) {
    int place = locals.place(store.cell());
    if (!store.initialises()) {
      effect(store.label(), "write", place, describe(store.cell()));
    }
    if (store.from().hasObjects) {
      store(place, StatementFacts.ANY_KEY, store.from());
    }
  }

  private void store(int base, int key, Pointer from) {
    int local = locals.of(from);
    if (base != StatementFacts.STATIC_LOCAL || local != StatementFacts.STATIC_LOCAL) {
      out.stores.add(subroutine.id, base, key, local);
    }
  }

  private void touch(Touched touched) {
    Pointer base = touched.base();
    int label = touched.label();
    String resource = describe(touched.fields());
    for (EscapeTarget owner : out.parts.targets) {
      if (touched.use() != Use.READ_INHERITED && owner.mayBeProxy(base)) {
        // A load has found that out by itself.
        calls.trap(label, owner, base);
      }
    }
    if (touched.use() == Use.WRITE || touched.use() == Use.COMPLETE) {
      if (base.hasObject(object -> !PropertyRules.isPrivate(object))) {
        effect(label, "write", locals.of(base), resource);
      }
      return;
    }
    if (out.mutations.changesOwn(touched)) {
      effect(label, "read", locals.of(base), resource);
    }
    if (touched.use() == Use.READ_INHERITED && out.mutations.changesInherited(touched)) {
      effect(label, "read", StatementFacts.STATIC_LOCAL, resource);
    }
  }

  private void effect(int label, String action, int base, String resource) {
    int site = out.site(subroutine, label);
    out.effects.add(
        subroutine.id, site, out.facts.symbol(action), base, out.facts.symbol(resource));
  }

  private static String describe(VariableCell cell) {
    return "variable " + cell.variable.name();
  }

  private static String describe(List<Field> fields) {
    return fields.size() == 1 ? fields.getFirst().label : "a property";
  }
}
