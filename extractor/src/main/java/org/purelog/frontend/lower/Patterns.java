package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.trees.ArrayPatternTree;
import com.google.javascript.jscomp.parsing.parser.trees.DefaultParameterTree;
import com.google.javascript.jscomp.parsing.parser.trees.IdentifierExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.IterRestTree;
import com.google.javascript.jscomp.parsing.parser.trees.MemberExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ObjectPatternTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import java.util.ArrayList;
import java.util.List;
import org.purelog.frontend.parse.Literals;
import org.purelog.source.Position;

/** Gives values to names, properties and destructuring patterns. */
final class Patterns extends Part {
  Patterns(Emitter emit) {
    super(emit);
  }

  /** The name that an anonymous function takes when it is given to a target. */
  static Naming naming(ParseTree target) {
    if (target instanceof IdentifierExpressionTree identifier) {
      return Naming.of(Syntax.name(identifier));
    }
    return target instanceof MemberExpressionTree member
        ? Naming.hint(Literals.name(member.memberName))
        : Naming.NONE;
  }

  /**
   * Gives a target a value that is already known.
   *
   * @param declares whether its names are the current scope's, and get their first value
   */
  void bind(ParseTree target, int value, boolean declares) {
    int horizon = emit.expressions.widenTo(target);
    prepare(target, declares).accept(value);
    emit.expressions.restoreLimit(horizon);
  }

  void parameter(ParseTree parameter, int argument) {
    bind(
        parameter instanceof IterRestTree rest ? rest.assignmentTarget : parameter, argument, true);
  }

  /** Takes a target's value, after the target itself has been evaluated. */
  private interface Receiver {
    void accept(int value);
  }

  /** Evaluates a target, which may have a default. */
  private Receiver prepare(ParseTree element, boolean declares) {
    DefaultParameterTree given = element instanceof DefaultParameterTree tree ? tree : null;
    ParseTree target = given == null ? element : given.lhs;
    Place place = declares || Syntax.isPattern(target) ? null : emit.places.of(target);
    return new Receiver() {
      @Override
      public void accept(int found) {
        Position outer = at(target);
        int value = given == null ? found : orDefault(found, given);
        if (place != null) {
          place.write(value);
        } else if (target instanceof ArrayPatternTree array) {
          array(array, emit.environment.stable(value), declares);
        } else if (target instanceof ObjectPatternTree object) {
          object(object, emit.environment.stable(value), declares);
        } else {
          String name = Syntax.name(target.asIdentifierExpression());
          emit.environment.initialise(emit.environment.scope().own(name), value);
        }
        code.at(outer);
      }
    };
  }

  private int orDefault(int found, DefaultParameterTree given) {
    int value = code.register();
    Label missing = new Label();
    Label done = new Label();
    code.jumpIf(code.same(found, code.undefined()), true, missing);
    code.move(value, found);
    code.jump(done);
    code.bind(missing);
    code.move(value, emit.expressions.lower(given.defaultValue, naming(given.lhs)));
    code.bind(done);
    return value;
  }

  private void object(ObjectPatternTree pattern, int source, boolean declares) {
    List<Member> members = Member.all(emit.file, pattern.fields);
    boolean hasRest = !members.isEmpty() && members.getLast().kind() == Member.Kind.SPREAD;
    // Where reading the first property comes first, that is the check.
    if (!declares || members.isEmpty() || members.getFirst().name() == null) {
      code.check(code.isNullish(source), false, "a destructured property");
    }
    List<Integer> taken = new ArrayList<>();
    for (Member member : members) {
      if (member.kind() == Member.Kind.SPREAD) {
        Receiver receiver = prepare(member.expression(), declares);
        receiver.accept(new PropertyCopies(emit).rest(source, taken));
      } else {
        int key = key(member, hasRest || !declares);
        taken.add(key);
        Receiver receiver = prepare(member.expression(), declares);
        Position outer = at(member.tree());
        receiver.accept(code.get(source, key));
        code.at(outer);
      }
    }
  }

  private int key(Member member, boolean converts) {
    if (member.key() == null) {
      return code.string(member.writtenName());
    }
    return converts ? emit.expressions.toKey(value(member.key())) : value(member.key());
  }

  private void array(ArrayPatternTree pattern, int source, boolean declares) {
    Iteration.Cursor cursor = emit.iteration.open(source, false);
    int more = code.copy(code.bool(true));
    // It holds the iterator whenever that would have to be closed.
    int open = code.copy(cursor.iterator());
    emit.control.guard(emit.iteration.closing(open, false));
    for (int index = 0; index < pattern.elements.size(); index++) {
      ParseTree element = pattern.elements.get(index);
      ParseTree target = element instanceof IterRestTree rest ? rest.assignmentTarget : element;
      Receiver receiver = Syntax.present(target) ? prepare(target, declares) : null;
      int value = target == element ? code.copy(code.undefined()) : code.newArray(List.of());
      Label taken = new Label();
      code.jumpIf(more, false, taken);
      code.move(more, code.bool(false));
      code.move(open, code.undefined());
      if (target == element) {
        code.move(value, emit.iteration.step(cursor, code.number(index), receiver != null, taken));
        code.move(more, code.bool(true));
        code.move(open, cursor.iterator());
      } else {
        emit.iteration.drain(cursor, index, value, code.copy(code.number(0)));
      }
      code.bind(taken);
      if (receiver != null) {
        receiver.accept(value);
      }
    }
    emit.control.unguard();
  }
}
