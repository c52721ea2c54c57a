package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.trees.BlockTree;
import java.util.HashSet;
import java.util.Set;
import org.purelog.js0.Intrinsic;

/** Lowers the code that gives an instance, or a class itself, its fields and private members. */
final class FieldLowering extends Part {
  FieldLowering(Emitter emit) {
    super(emit);
  }

  void initialise(ClassSyntax type, boolean isStatic) {
    int receiver = emit.environment.receiver();
    Set<String> marked = new HashSet<>();
    for (Member member : type.members()) {
      if (member.isStatic() == isStatic
          && member.isPrivate()
          && member.function() != null
          && marked.add(member.writtenName())) {
        new PrivatePlace(emit, receiver, member.writtenName()).add(code.undefined());
      }
    }
    for (Member member : type.members()) {
      if (member.isStatic() == isStatic && member.function() == null) {
        at(member.tree());
        if (member.tree() instanceof BlockTree block) {
          emit.statements.block(block);
        } else {
          field(type, member, receiver);
        }
      }
    }
  }

  private void field(ClassSyntax type, Member member, int receiver) {
    int key =
        member.key() == null
            ? code.string(member.writtenName())
            : emit.environment.read(scopeOf(type.tree()).own(member.keyBinding()));
    int horizon = emit.expressions.limitTo(member.tree());
    int value = Definitions.valueOf(emit, member, key);
    emit.expressions.restoreLimit(horizon);
    if (member.isPrivate()) {
      new PrivatePlace(emit, receiver, member.writtenName()).add(value);
      return;
    } else if (emit.file.assignsFields()) {
      code.put(receiver, key, value);
      return;
    }
    // Where values are approximate, only a proxy, which a base class may return, needs more.
    Label checked = new Label();
    Label end = new Label();
    code.jumpIf(code.primitive(Intrinsic.EXACT), true, checked);
    if (type.isDerived() && !member.isStatic()) {
      code.jumpIf(code.hasKind(receiver, "Object"), false, checked);
    }
    code.define(receiver, key, value, true);
    code.jump(end);
    code.bind(checked);
    code.callModel("createDataProperty", receiver, key, value);
    code.bind(end);
  }
}
