package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.trees.ObjectLiteralExpressionTree;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;
import org.purelog.source.Position;

/** Lowers an object literal. The object is made with all the plain properties that lead it. */
final class ObjectLiterals extends Part {
  private int prototype = Operand.NONE;

  ObjectLiterals(Emitter emit) {
    super(emit);
  }

  /** Whether a literal has a scope, in which its methods find it for {@code super}. */
  static boolean hasMethod(List<Member> members) {
    for (Member member : members) {
      if (member.function() != null) {
        return true;
      }
    }
    return false;
  }

  int lower(ObjectLiteralExpressionTree tree) {
    List<Member> members = Member.all(emit.file, tree.propertyNameAndValues);
    Scope scope = hasMethod(members) ? scopeOf(tree) : null;
    if (scope != null) {
      emit.environment.enter(scope);
    }
    Map<String, Integer> leading = new LinkedHashMap<>();
    int index = 0;
    for (; index < members.size() && isPlain(members.get(index)); index++) {
      Member member = members.get(index);
      if (member.setsPrototype()) {
        prototype = value(member.expression());
      } else {
        leading.put(member.writtenName(), Definitions.valueOf(emit, member, Operand.NONE));
      }
    }
    int object = code.newObject(List.copyOf(leading.keySet()), List.copyOf(leading.values()));
    if (index < members.size()) {
      defineRest(object, members.subList(index, members.size()));
    }
    link(object);
    if (scope != null) {
      emit.environment.initialise(scope.own(Binding.HOME), object);
      emit.environment.leave();
    }
    return object;
  }

  private static boolean isPlain(Member member) {
    return member.name() != null
        && member.kind() != Member.Kind.GETTER
        && member.kind() != Member.Kind.SETTER;
  }

  private void defineRest(int object, List<Member> members) {
    Definitions definitions = new Definitions(emit, object, true);
    for (int index = 0; index < members.size(); index++) {
      Member member = members.get(index);
      Position outer = at(member.tree());
      if (member.setsPrototype()) {
        prototype = value(member.expression());
      } else if (member.kind() == Member.Kind.SPREAD) {
        definitions.spread(value(member.expression()), members.subList(index + 1, members.size()));
      } else {
        definitions.define(member, Definitions.key(emit, member));
      }
      code.at(outer);
    }
  }

  /** Nothing sees the object before it is complete, so its prototype can be set last. */
  private void link(int object) {
    if (prototype == Operand.NONE) {
      return;
    }
    Label valid = new Label();
    Label end = new Label();
    code.jumpIf(code.same(prototype, code.nullValue()), true, valid);
    code.branch(code.primitive(Intrinsic.IS_OBJECT, prototype), valid, end);
    code.bind(valid);
    code.perform(Intrinsic.SET_PROTOTYPE, object, prototype);
    code.bind(end);
  }
}
