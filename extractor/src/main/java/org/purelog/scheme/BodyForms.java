package org.purelog.scheme;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.purelog.source.Position;

/** Expands bodies, in which every definition is in scope from the start. */
final class BodyForms {
  private final Expander expander;

  /**
   * A definition, or an expression if there is no name.
   *
   * @param value expands it, which must wait until all names of the body are declared
   */
  record Item(Datum.@Nullable Symbol name, Supplier<Core> value, Position position) {}

  BodyForms(Expander expander) {
    this.expander = expander;
  }

  /** The body of a procedure or a {@code let}. */
  Core body(Datum.Form forms) {
    List<Item> items = new ArrayList<>();
    forms.items().forEach(form -> collect(form, false, items));
    return expander.names.inBlock(
        () -> {
          Set<String> declared = new HashSet<>();
          for (Item item : items) {
            if (item.name() != null && declared.add(item.name().name())) {
              expander.names.declare(item.name());
            }
          }
          Set<Identifier> bound = new HashSet<>();
          List<Core> steps = new ArrayList<>();
          for (Item item : items) {
            steps.add(step(item, item.value().get(), bound));
          }
          return Core.sequence(steps);
        });
  }

  /** Adds the items of one form, which may be a {@code begin}. */
  void collect(Datum datum, boolean topLevel, List<Item> items) {
    switch (expander.names.head(datum)) {
      case "begin" ->
          datum.asList(1, "(begin FORM ...)").from(1).forEach(it -> collect(it, topLevel, items));
      case "define" -> items.add(definition(datum.asList(2, "(define NAME VALUE)")));
      case "define-record-type" -> {
        if (!topLevel) {
          throw datum.fault("`define-record-type` is supported only at the top level");
        }
        items.addAll(new RecordType(datum, expander).definitions());
      }
      default -> items.add(new Item(null, () -> expander.expression(datum), datum.position()));
    }
  }

  /** What an item does with its value. To define a name that is bound already is to assign it. */
  Core step(Item item, Core value, Set<Identifier> bound) {
    Identifier variable = item.name() == null ? null : expander.names.find(item.name().name());
    if (variable == null) {
      return value;
    }
    return bound.add(variable)
        ? new Core.Bind(variable, value)
        : expander.assign(variable, value, item.position());
  }

  private Item definition(Datum.Form form) {
    if (form.get(1) instanceof Datum.Form heading && heading.size() > 0) {
      form.asList(3, "(define (NAME PARAMETER ...) BODY ...)");
      Datum.Symbol name = heading.get(0).asName();
      return new Item(
          name,
          () -> expander.lambda(name.name(), heading.rest(1), form, () -> body(form.rest(2))),
          form.position());
    }
    Datum.Symbol name = form.asList(2, 3, "(define NAME VALUE)").get(1).asName();
    return new Item(
        name,
        () -> form.size() == 2 ? Core.UNSPECIFIED : expander.named(name.name(), form.get(2)),
        form.position());
  }
}
