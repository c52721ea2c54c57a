package org.purelog.pointsto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.purelog.pointsto.Statement.Copied;
import org.purelog.pointsto.Statement.Given;

/** The statements that give objects to each pointer of a subroutine. */
final class Definers {
  private final Map<Pointer, List<Statement>> byPointer = new IdentityHashMap<>();

  Definers(Subroutine subroutine) {
    for (Statement statement : subroutine.statements) {
      Pointer into = defined(statement);
      if (into != null && into.hasObjects) {
        byPointer.computeIfAbsent(into, absent -> new ArrayList<>(1)).add(statement);
      }
    }
  }

  List<Statement> of(Pointer pointer) {
    return byPointer.getOrDefault(pointer, List.of());
  }

  /** The position of the one argument from which all of a pointer's objects are copied, or 0. */
  int argument(Pointer pointer) {
    int[] position = {0};
    boolean one =
        all(
            pointer,
            statement -> {
              if (statement instanceof Given given && position[0] == 0) {
                position[0] = given.position();
                return position[0] != 0;
              }
              return false;
            });
    return one && position[0] != Given.REST ? position[0] : 0;
  }

  /** Whether all of a pointer's objects are arguments, or are loaded from those. */
  boolean isFromArguments(Pointer pointer) {
    return isFromArguments(pointer, Collections.newSetFromMap(new IdentityHashMap<>(4)));
  }

  private boolean isFromArguments(Pointer pointer, Set<Pointer> seen) {
    return !seen.add(pointer)
        || all(
            pointer,
            statement ->
                switch (statement) {
                  case Given given -> given.position() != 0;
                  case Statement.Loaded load -> isFromArguments(load.base(), seen);
                  case Statement.Hooked access -> isFromArguments(access.base(), seen);
                  default -> false;
                });
  }

  /** Whether a pointer is defined, and every statement that it is a copy of passes a test. */
  boolean all(Pointer pointer, Predicate<Statement> test) {
    Set<Pointer> seen = Collections.newSetFromMap(new IdentityHashMap<>(4));
    List<Pointer> pending = new ArrayList<>(List.of(pointer));
    while (!pending.isEmpty()) {
      List<Statement> statements = of(pending.removeLast());
      if (statements.isEmpty()) {
        return false;
      }
      for (Statement statement : statements) {
        if (statement instanceof Copied copy) {
          if (seen.add(copy.from())) {
            pending.add(copy.from());
          }
        } else if (!test.test(statement)) {
          return false;
        }
      }
    }
    return true;
  }

  private static @Nullable Pointer defined(Statement statement) {
    return switch (statement) {
      case Given it -> it.into();
      case Statement.Shared it -> it.into();
      case Statement.Made it -> it.into();
      case Statement.VariableLoad it -> it.into();
      case Copied it -> it.from().hasObjects ? it.into() : null;
      case Statement.Loaded it -> it.into();
      case Statement.Hooked it -> it.result();
      case CallSite it ->
          it.targets.stream().anyMatch(target -> target.subroutine != null) ? it.result : null;
      case Statement.VariableStore it -> null;
      case Statement.Stored it -> null;
      case Statement.Returned it -> null;
      case Statement.Touched it -> null;
      case Statement.Event it -> null;
      case Statement.Converted it -> null;
    };
  }
}
