package org.purelog.scheme;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.purelog.scheme.BodyForms.Item;

/** Expands the files of a program, which share one top level as if they were loaded in turn. */
final class TopLevel {
  private final SchemeLibrary library;
  private final Expander expander;
  private final List<List<Item>> files = new ArrayList<>();
  private final List<Identifier> globals = new ArrayList<>();
  private final List<Identifier> redefined = new ArrayList<>();
  private final Set<Identifier> bound = new HashSet<>();

  TopLevel(SchemeLibrary library, Expander expander) {
    this.library = library;
    this.expander = expander;
  }

  /** Takes the forms of the next file, and declares what they define. */
  void add(List<Datum> forms) {
    List<Item> items = new ArrayList<>();
    for (Datum form : forms) {
      if (expander.names.head(form).equals("import")) {
        form.asList(1, "(import LIBRARY ...)").from(1).forEach(TopLevel::checkImport);
      } else {
        expander.definitions.collect(form, true, items);
      }
    }
    files.add(items);
    for (Item item : items) {
      if (item.name() != null && expander.names.find(item.name().name()) == null) {
        Identifier global = expander.names.declare(item.name());
        global.capture();
        globals.add(global);
        if (library.offers(global.name)) {
          redefined.add(global);
        }
      }
    }
  }

  /** The whole library is always in scope, so an import that keeps the names changes nothing. */
  private static void checkImport(Datum datum) {
    Datum.Form set = datum.asList(2, "a standard library, such as (scheme base)");
    String word = set.get(0).asName().name();
    switch (word) {
      case "scheme", "srfi" -> {}
      case "only", "except" -> checkImport(set.get(1));
      default ->
          throw set.fault(
              "`import` of ("
                  + word
                  + " ...) is not supported: only standard libraries can be"
                  + " imported, under their own names");
    }
  }

  List<Identifier> globals() {
    return globals;
  }

  /** The body of each file. */
  List<Core> expand() {
    List<List<Core>> bodies = new ArrayList<>();
    for (List<Item> items : files) {
      List<Core> steps = new ArrayList<>();
      bodies.add(steps);
      for (Item item : items) {
        Core value = item.value().get();
        if (!(value instanceof Core.Lambda || value instanceof Core.Quoted)) {
          bindEarlyUses(steps);
        }
        steps.add(expander.definitions.step(item, value, bound));
      }
    }
    return bodies.stream().map(Core::sequence).toList();
  }

  /**
   * Code is about to run. A standard name that it may use, and that the program defines only later,
   * means the library's procedure until then.
   */
  private void bindEarlyUses(List<Core> steps) {
    for (Identifier global : redefined) {
      if (global.used && bound.add(global)) {
        steps.add(new Core.Bind(global, new Core.Standard(global.name)));
      }
    }
  }
}
