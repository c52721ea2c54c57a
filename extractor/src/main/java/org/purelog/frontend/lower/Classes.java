package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.trees.ClassDeclarationTree;
import java.util.List;
import java.util.Objects;
import org.purelog.frontend.parse.Literals;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;
import org.purelog.source.Position;

/** Lowers the definition of a class. */
final class Classes extends Part {
  Classes(Emitter emit) {
    super(emit);
  }

  int lower(ClassDeclarationTree tree, Naming given) {
    ClassSyntax type = ClassSyntax.of(emit.file, tree);
    Naming naming = tree.name == null ? given : Naming.of(Literals.name(tree.name));
    Environment environment = emit.environment;
    Scope scope = scopeOf(tree);
    Scope head = Objects.requireNonNull(scope.parent);
    environment.enter(head);
    int parent = type.isDerived() ? value(tree.superClass) : Operand.NONE;
    environment.enter(scope);
    makePrivateNames(type, scope);
    int constructor = emit.functions.constructor(type, naming);
    int prototype =
        code.primitive(
            Intrinsic.OWN_FIELD, constructor, code.string("prototype"), code.string("value"));
    if (type.isDerived()) {
      code.callModel("extendClass", constructor, prototype, parent);
    }
    environment.initialise(scope.own(Binding.CLASS), constructor);
    environment.initialise(scope.own(Binding.HOME), prototype);
    members(type, scope, constructor, prototype);
    if (type.initialises(false)) {
      int fields = emit.functions.initialiser(type, false, naming);
      environment.initialise(scope.own(Binding.FIELDS), fields);
    }
    if (tree.name != null) {
      environment.initialise(head.own(Literals.name(tree.name)), constructor);
    }
    if (type.initialises(true)) {
      code.call(emit.functions.initialiser(type, true, naming), constructor, List.of());
    }
    environment.leave();
    environment.leave();
    return constructor;
  }

  private void makePrivateNames(ClassSyntax type, Scope scope) {
    for (Member member : type.members()) {
      if (member.isPrivate() && !scope.own(member.writtenName()).initialised) {
        int name = code.primitive(Intrinsic.PRIVATE_NAME, code.string(member.writtenName()));
        emit.environment.initialise(scope.own(member.writtenName()), name);
      }
    }
  }

  private void members(ClassSyntax type, Scope scope, int constructor, int prototype) {
    Definitions statics = new Definitions(emit, constructor, false);
    Definitions shared = new Definitions(emit, prototype, false);
    for (Member member : type.members()) {
      Position outer = at(member.tree());
      if (member.function() == null) {
        if (member.key() != null) {
          emit.environment.initialise(
              scope.own(member.keyBinding()), Definitions.key(emit, member));
        }
      } else if (member.isPrivate()) {
        Binding binding = scope.own(Member.functionBinding(member.writtenName(), member.kind()));
        emit.environment.initialise(binding, Definitions.valueOf(emit, member, Operand.NONE));
      } else if (!member.isConstructor()) {
        int key = Definitions.key(emit, member);
        if (member.isStatic() && member.key() != null) {
          code.check(code.same(key, code.string("prototype")), false, "a static 'prototype'");
        }
        (member.isStatic() ? statics : shared).define(member, key);
      }
      code.at(outer);
    }
  }
}
