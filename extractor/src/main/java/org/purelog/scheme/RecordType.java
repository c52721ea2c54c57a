package org.purelog.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.purelog.scheme.BodyForms.Item;
import org.purelog.source.Position;

/**
 * Expands {@code define-record-type}. A record is an object whose kind names the definition, with a
 * property for each field. Its procedures count as the library's, so they are not listed.
 */
final class RecordType {
  private final Datum.Form form;
  private final Lexicon names;
  private final Core kind;
  private final List<Datum.Form> fields = new ArrayList<>();

  RecordType(Datum datum, Expander expander) {
    form = datum.asList(4, "(define-record-type NAME (CONSTRUCTOR FIELD ...) PREDICATE FIELD ...)");
    names = expander.names;
    kind = Core.text(form.get(1).asName().name() + " at " + form.position());
    for (Datum field : form.from(4)) {
      fields.add(field.asList(1, 3, "(FIELD ACCESSOR) or (FIELD ACCESSOR MODIFIER)"));
    }
  }

  List<Item> definitions() {
    List<Item> items = new ArrayList<>();
    items.add(new Item(form.get(1).asName(), () -> kind, form.position()));
    items.add(constructor(form.get(2).asList(1, "(CONSTRUCTOR FIELD ...)")));
    items.add(procedure(form.get(3), List.of("object"), given -> call("%is?", given, kind)));
    for (Datum.Form field : fields) {
      Core key = Core.text(nameOf(field.get(0)));
      if (field.size() > 1) {
        items.add(
            procedure(field.get(1), List.of("record"), given -> call("%field", given, kind, key)));
      }
      if (field.size() > 2) {
        items.add(
            procedure(
                field.get(2),
                List.of("record", "value"),
                given -> call("%set-field!", given, kind, key)));
      }
    }
    return items;
  }

  private Item constructor(Datum.Form heading) {
    List<String> all = fields.stream().map(field -> nameOf(field.get(0))).toList();
    List<String> filled = heading.from(1).stream().map(RecordType::nameOf).toList();
    for (Datum parameter : heading.from(1)) {
      if (!all.contains(nameOf(parameter))) {
        throw parameter.fault("`" + nameOf(parameter) + "` is no field of this record type");
      }
    }
    return procedure(
        heading.get(0),
        filled,
        given -> {
          Identifier made = names.temporary();
          Core record = new Core.Reference(made, Position.NONE);
          List<Core> steps = new ArrayList<>();
          steps.add(new Core.Bind(made, call("%create", List.of(kind))));
          for (String field : all) {
            int index = filled.indexOf(field);
            Core value = index < 0 ? Core.UNSPECIFIED : given.get(index);
            steps.add(call("%store!", List.of(record, Core.text(field), value)));
          }
          steps.add(record);
          return new Core.Sequence(steps);
        });
  }

  private Item procedure(Datum name, List<String> parameters, Function<List<Core>, Core> body) {
    return new Item(
        name.asName(),
        () -> names.inContour(false, () -> lambda(nameOf(name), parameters, body)),
        form.position());
  }

  private Core lambda(String name, List<String> parameters, Function<List<Core>, Core> body) {
    Position none = Position.NONE;
    List<Identifier> variables = new ArrayList<>();
    List<Core> given = new ArrayList<>();
    for (String parameter : parameters) {
      variables.add(new Identifier(parameter, none, names.contour()));
      given.add(new Core.Reference(variables.getLast(), none));
    }
    return new Core.Lambda(
        name, variables, variables.size(), null, names.contour(), body.apply(given), none, none);
  }

  private static Core call(String helper, List<Core> given, Core... further) {
    List<Core> arguments = new ArrayList<>(given);
    arguments.addAll(List.of(further));
    return new Core.Call(new Core.Standard(helper), arguments, Position.NONE);
  }

  private static String nameOf(Datum datum) {
    return datum.asName().name();
  }
}
