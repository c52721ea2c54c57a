package org.purelog.scheme;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;
import org.purelog.source.InputException;
import org.purelog.source.Position;

/** What the reader gives: Scheme's data, of which programs are made. */
sealed interface Datum {
  Position position();

  /** A number, a boolean or a character. */
  record Atom(Constant value, Position position) implements Datum {}

  record Symbol(String name, Position position) implements Datum {}

  record Text(String value, Position position) implements Datum {}

  record Vector(List<Datum> items, Position position) implements Datum {}

  /**
   * A list.
   *
   * @param tail what follows the dot of an improper list, which is itself no list
   * @param end the position just after the closing parenthesis
   */
  record Form(List<Datum> items, @Nullable Datum tail, Position position, Position end)
      implements Datum {
    Datum get(int index) {
      return items.get(index);
    }

    int size() {
      return items.size();
    }

    List<Datum> from(int index) {
      return items.subList(index, items.size());
    }

    /** The same list without its first items. */
    Form rest(int index) {
      return new Form(from(index), tail, position, end);
    }
  }

  /** The error for a fault in this datum. */
  default InputException fault(String message) {
    return new InputException(position(), message);
  }

  /** This as a proper list whose length is within bounds; else the error names what is due. */
  default Form asList(int least, int most, String expected) {
    if (this instanceof Form form
        && form.tail() == null
        && form.size() >= least
        && form.size() <= most) {
      return form;
    }
    throw fault("expected " + expected);
  }

  default Form asList(int least, String expected) {
    return asList(least, Integer.MAX_VALUE, expected);
  }

  default Symbol asName() {
    if (this instanceof Symbol symbol) {
      return symbol;
    }
    throw fault("expected a name");
  }
}
