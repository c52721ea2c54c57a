package org.purelog.scheme;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.purelog.source.Position;

/** The names that are bound at the point which the expansion has reached. */
final class Lexicon {
  private record Shadowed(String name, @Nullable Identifier earlier) {}

  private final Map<String, Identifier> visible = new HashMap<>();
  private final List<Shadowed> shadowed = new ArrayList<>();
  private Contour contour = new Contour(null, false);

  Contour contour() {
    return contour;
  }

  @Nullable Identifier find(String name) {
    return visible.get(name);
  }

  /** Binds a name until the end of the innermost block. */
  Identifier declare(Datum.Symbol name) {
    Identifier variable = new Identifier(name.name(), name.position(), contour);
    shadowed.add(new Shadowed(name.name(), visible.put(name.name(), variable)));
    return variable;
  }

  /** Binds names that must differ. */
  List<Identifier> declareAll(List<Datum> names) {
    Set<String> seen = new HashSet<>();
    List<Identifier> variables = new ArrayList<>();
    for (Datum name : names) {
      if (!seen.add(name.asName().name())) {
        throw name.fault("`" + name.asName().name() + "` is bound twice");
      }
      variables.add(declare(name.asName()));
    }
    return variables;
  }

  /** A variable that no name refers to. */
  Identifier temporary() {
    return new Identifier("", Position.NONE, contour);
  }

  Core refer(Identifier variable, Position position) {
    variable.used = true;
    contour.use(variable);
    return new Core.Reference(variable, position);
  }

  /** Expands a part whose names end with it. */
  <T extends Core> T inBlock(Supplier<T> part) {
    int mark = shadowed.size();
    T expanded = part.get();
    while (shadowed.size() > mark) {
      Shadowed last = shadowed.removeLast();
      visible.compute(last.name(), (name, ended) -> last.earlier());
    }
    return expanded;
  }

  /** Expands a procedure or a loop. */
  <T extends Core> T inContour(boolean loop, Supplier<T> part) {
    Contour outer = contour;
    contour = new Contour(outer, loop);
    T expanded = inBlock(part);
    contour = outer;
    return expanded;
  }

  /** The symbol that a datum is, unless the program has bound it; otherwise the empty string. */
  String keyword(Datum datum) {
    return datum instanceof Datum.Symbol symbol && find(symbol.name()) == null ? symbol.name() : "";
  }

  /** The keyword with which a list starts, or the empty string. */
  String head(Datum datum) {
    return datum instanceof Datum.Form form && form.size() > 0 ? keyword(form.get(0)) : "";
  }
}
