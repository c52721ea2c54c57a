package org.purelog.scheme;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.purelog.source.Position;

/** Expands a template. The parts that hold no unquotation stay literals, as the standard allows. */
final class Quasiquotation {
  private final Expander expander;

  Quasiquotation(Expander expander) {
    this.expander = expander;
  }

  Core expand(Datum template) {
    return orQuoted(built(template, 1), template);
  }

  private static Core orQuoted(@Nullable Core built, Datum datum) {
    return Objects.requireNonNullElse(built, new Core.Quoted(datum));
  }

  /** What makes the value of a template; null if that is the template itself. */
  private @Nullable Core built(Datum template, int level) {
    if (template instanceof Datum.Vector(List<Datum> items, Position at)) {
      Core list = list(new Datum.Form(items, null, at, at), level);
      return list == null ? null : Core.call("list->vector", at, list);
    }
    return template instanceof Datum.Form form ? list(form, level) : null;
  }

  /** A mark may stand anywhere in a list, since {@code (a . ,b)} is {@code (a unquote b)}. */
  private @Nullable Core list(Datum.Form form, int level) {
    if (form.size() == 0) {
      return form.tail() == null ? null : built(form.tail(), level);
    }
    String mark = mark(form);
    if (level == 1 && mark.equals("unquote")) {
      return expander.expression(form.get(1));
    } else if (level == 1 && mark.equals("unquote-splicing")) {
      throw form.fault("`,@` must stand among the items of a list");
    }
    Datum first = form.get(0);
    Core spliced =
        level == 1 && first instanceof Datum.Form item && mark(item).equals("unquote-splicing")
            ? expander.expression(item.get(1))
            : null;
    Core head = spliced == null ? built(first, level) : spliced;
    int inner = mark.equals("quasiquote") ? level + 1 : mark.isEmpty() ? level : level - 1;
    Datum.Form rest = form.rest(1);
    Core tail = list(rest, inner);
    if (head == null && tail == null) {
      return null;
    } else if (spliced != null && rest.size() == 0 && rest.tail() == null) {
      // Implementations share the last list, so a write to the result may change it.
      return spliced;
    }
    String joiner = spliced == null ? "cons" : "append";
    return Core.call(joiner, first.position(), orQuoted(head, first), orQuoted(tail, rest));
  }

  private String mark(Datum.Form form) {
    String head = form.size() == 2 && form.tail() == null ? expander.names.head(form) : "";
    return List.of("quasiquote", "unquote", "unquote-splicing").contains(head) ? head : "";
  }
}
