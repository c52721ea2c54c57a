package org.purelog.scheme;

import java.util.ArrayList;
import java.util.List;

/**
 * A list of parameters.
 *
 * @param variadic whether the last name gets the list of all further values
 */
record Formals(List<Datum> names, int required, boolean variadic) {
  static Formals of(Datum formals) {
    if (!(formals instanceof Datum.Form list)) {
      return new Formals(List.of(formals), 0, true);
    }
    List<Datum> names = new ArrayList<>();
    int required = list.size();
    for (Datum name : list.items()) {
      if (Expander.inLibrary(name) && name.asName().name().equals("&optional")) {
        required = names.size();
      } else {
        names.add(name);
      }
    }
    if (list.tail() != null) {
      names.add(list.tail());
    }
    return new Formals(names, required, list.tail() != null);
  }
}
