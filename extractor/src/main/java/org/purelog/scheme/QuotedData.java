package org.purelog.scheme;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.lower.CodeBuilder;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;
import org.purelog.js0.Variable;
import org.purelog.primitive.scheme.SchemeLeaves;
import org.purelog.primitive.scheme.SchemeValues;

/**
 * Makes the literals. Each object is made once, before the program starts, so it is never fresh.
 */
final class QuotedData {
  private final @Nullable CodeBuilder root;

  /**
   * None yet.
   *
   * @param root the program's first code; null for the library, which quotes only atoms
   */
  QuotedData(@Nullable CodeBuilder root) {
    this.root = root;
  }

  /** The operand that holds a datum in some code. */
  int operand(Datum datum, CodeBuilder code) {
    if (root == null || !isObject(datum)) {
      return build(datum, code);
    }
    Variable variable = new Variable("<literal>", datum.position(), false, true);
    root.at(datum.position());
    root.store(Operand.NONE, variable, build(datum, root), true);
    return code.load(Operand.NONE, variable);
  }

  private static boolean isObject(Datum datum) {
    return switch (datum) {
      case Datum.Form form -> form.size() > 0 || (form.tail() != null && isObject(form.tail()));
      case Datum.Text text -> true;
      case Datum.Vector vector -> true;
      default -> false;
    };
  }

  private static int build(Datum datum, CodeBuilder code) {
    return switch (datum) {
      case Datum.Atom atom when SchemeValues.isFraction(atom.value()) ->
          code.callModel(SchemeLeaves.PREFIX + "%fraction", code.constant(atom.value()));
      case Datum.Atom atom -> code.constant(atom.value());
      case Datum.Symbol symbol -> code.string(symbol.name());
      case Datum.Text text -> string(code.string(text.value()), code);
      case Datum.Vector vector -> vector(buildAll(vector.items(), code), code);
      case Datum.Form form -> {
        int tail = form.tail() == null ? code.nullValue() : build(form.tail(), code);
        yield list(buildAll(form.items(), code), tail, code);
      }
    };
  }

  private static List<Integer> buildAll(List<Datum> data, CodeBuilder code) {
    List<Integer> operands = new ArrayList<>();
    for (Datum datum : data) {
      operands.add(build(datum, code));
    }
    return operands;
  }

  /** A pair is a plain object. */
  static int list(List<Integer> items, int tail, CodeBuilder code) {
    int list = tail;
    for (int item : items.reversed()) {
      list = code.newObject(List.of("car", "cdr"), List.of(item, list));
    }
    return list;
  }

  /** The length is in a slot, since a write at an unknown index counts as one of {@code length}. */
  static int vector(List<Integer> items, CodeBuilder code) {
    int vector = code.newArray(items);
    int size = code.constant(SchemeValues.of(items.size()));
    code.perform(Intrinsic.INIT_SLOT, vector, code.string("size"), size);
    return vector;
  }

  /** A string is an object, because it can be changed. Its text is its internal state. */
  static int string(int text, CodeBuilder code) {
    int string = code.primitive(Intrinsic.CREATE, code.string("Text"), code.nullValue());
    code.perform(Intrinsic.INIT_SLOT, string, code.string("text"), text);
    return string;
  }
}
