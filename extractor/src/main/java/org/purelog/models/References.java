package org.purelog.models;

import java.util.ArrayList;
import java.util.List;
import org.purelog.js0.Constant;
import org.purelog.source.InputException;
import org.purelog.source.Position;

/** The names that parsed rows mention. They are checked later, since tables may be cyclic. */
final class References {
  private record Mention(String name, Position position) {}

  private record Use(String function, int arguments, Position position) {}

  private final List<Mention> objects = new ArrayList<>();
  private final List<Use> functions = new ArrayList<>();

  /** Notes a value just read from a row, and gives it back. */
  Constant object(Constant value, Row row) {
    if (value instanceof Constant.Builtin builtin) {
      objects.add(new Mention(builtin.id(), row.position()));
    }
    return value;
  }

  /** Notes a function of the models' JavaScript to which a row gives some constants. */
  void function(String name, int arguments, Position position) {
    functions.add(new Use(name, arguments, position));
  }

  /** Refuses the first name noted so far that stands for nothing. */
  void check(Models models, Scripts scripts) {
    for (Use use : List.copyOf(functions)) {
      String source = scripts.find(use.function());
      if (source == null) {
        throw new InputException(use.position(), "no model function is named " + use.function());
      }
      List<String> parameters = Scripts.parameters(source);
      if (use.arguments() > parameters.size()
          || (use.arguments() > 0 && parameters.get(use.arguments() - 1).contains("..."))) {
        throw new InputException(use.position(), use.function() + " takes fewer constants");
      }
    }
    for (Mention mention : List.copyOf(objects)) {
      if (models.object(mention.name()) == null) {
        throw new InputException(
            mention.position(), "no table declares " + mention.name() + " (a string needs quotes)");
      }
    }
  }
}
