package org.purelog.scheme;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.source.Position;

/** Expands the {@code let} family and {@code do}. Only a named {@code let} makes a procedure. */
final class BindingForms {
  private static final String BINDING = "a binding, (NAME VALUE)";

  private final Expander expander;
  private final Map<Identifier, Contour> loops = new IdentityHashMap<>();

  BindingForms(Expander expander) {
    this.expander = expander;
  }

  /** The loop of the library that an operator names, if it does. */
  @Nullable Contour loopNamed(Datum operator) {
    return operator instanceof Datum.Symbol symbol
        ? loops.get(expander.names.find(symbol.name()))
        : null;
  }

  Core expand(String keyword, Datum.Form form) {
    if (keyword.equals("do")) {
      return iteration(form);
    } else if (keyword.equals("let") && form.get(1) instanceof Datum.Symbol name) {
      return namedLet(name, form.asList(4, "(let NAME (BINDING ...) BODY ...)"));
    }
    List<Datum.Form> bindings = bindings(form.get(1), 2, BINDING);
    return expander.names.inBlock(
        () -> {
          List<Core> steps = new ArrayList<>();
          switch (keyword) {
            case "let" -> parallel(bindings, steps);
            case "let*" -> bindings.forEach(binding -> parallel(List.of(binding), steps));
            case "let-values" -> multiple(bindings, steps);
            case "let*-values" -> bindings.forEach(binding -> multiple(List.of(binding), steps));
            default -> bind(expander.names.declareAll(names(bindings)), values(bindings), steps);
          }
          steps.add(expander.definitions.body(form.rest(2)));
          return new Core.Sequence(steps);
        });
  }

  private static List<Datum.Form> bindings(Datum list, int longest, String expected) {
    List<Datum.Form> bindings = new ArrayList<>();
    for (Datum binding : list.asList(0, "a list of bindings").items()) {
      bindings.add(binding.asList(2, longest, expected));
    }
    return bindings;
  }

  private static List<Datum> names(List<Datum.Form> bindings) {
    return bindings.stream().map(binding -> binding.get(0)).toList();
  }

  private List<Core> values(List<Datum.Form> bindings) {
    List<Core> values = new ArrayList<>();
    for (Datum.Form binding : bindings) {
      values.add(expander.named(binding.get(0).asName().name(), binding.get(1)));
    }
    return values;
  }

  private static void bind(List<Identifier> variables, List<Core> values, List<Core> steps) {
    for (int index = 0; index < variables.size(); index++) {
      steps.add(new Core.Bind(variables.get(index), values.get(index)));
    }
  }

  /** The values are expanded before the names are declared, so they see the outer ones. */
  private void parallel(List<Datum.Form> bindings, List<Core> steps) {
    List<Core> values = values(bindings);
    bind(expander.names.declareAll(names(bindings)), values, steps);
  }

  private void multiple(List<Datum.Form> bindings, List<Core> steps) {
    List<Datum> names = new ArrayList<>();
    List<Core> values = new ArrayList<>();
    for (Datum.Form binding : bindings) {
      Position at = binding.position();
      Identifier all = expander.names.temporary();
      steps.add(
          new Core.Bind(all, Core.call("%values->list", at, expander.expression(binding.get(1)))));
      Formals formals = Formals.of(binding.get(0));
      names.addAll(formals.names());
      Core rest = new Core.Reference(all, at);
      for (int index = 0; index < formals.required(); index++) {
        values.add(Core.call("car", at, rest));
        rest = Core.call("cdr", at, rest);
      }
      if (formals.variadic()) {
        values.add(rest);
      }
    }
    bind(expander.names.declareAll(names), values, steps);
  }

  private Core namedLet(Datum.Symbol name, Datum.Form form) {
    List<Datum.Form> bindings = bindings(form.get(2), 2, BINDING);
    List<Core> initial = values(bindings);
    Lexicon names = expander.names;
    if (Expander.inLibrary(form)) {
      return names.inContour(
          true,
          () -> {
            loops.put(names.declare(name), names.contour());
            List<Identifier> variables = names.declareAll(names(bindings));
            return new Core.Loop(
                variables, initial, names.contour(), expander.sequence(form.from(3)));
          });
    }
    return names.inBlock(
        () -> {
          Identifier self = names.declare(name);
          Datum formals = new Datum.Form(names(bindings), null, form.position(), form.end());
          Core procedure =
              expander.lambda(
                  name.name(), formals, form, () -> expander.definitions.body(form.rest(3)));
          Core start = new Core.Call(names.refer(self, name.position()), initial, form.position());
          return new Core.Sequence(List.of(new Core.Bind(self, procedure), start));
        });
  }

  private Core iteration(Datum.Form form) {
    List<Datum.Form> bindings = bindings(form.get(1), 3, "(NAME VALUE STEP) or (NAME VALUE)");
    Datum.Form exit = form.get(2).asList(1, "(TEST RESULT ...)");
    List<Core> initial = values(bindings);
    return expander.names.inContour(
        true,
        () -> {
          Contour loop = expander.names.contour();
          List<Identifier> variables = expander.names.declareAll(names(bindings));
          List<Core> next = new ArrayList<>();
          for (Datum.Form binding : bindings) {
            next.add(expander.expression(binding.get(binding.size() == 3 ? 2 : 0)));
          }
          Core test = expander.expression(exit.get(0));
          Core result = expander.sequence(exit.from(1));
          List<Core> round = expander.expressions(form.from(3));
          round.add(new Core.Again(loop, next));
          Core body = new Core.If(test, result, new Core.Sequence(round));
          return new Core.Loop(variables, initial, loop, body);
        });
  }
}
