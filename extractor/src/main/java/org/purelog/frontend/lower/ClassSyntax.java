package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.trees.ClassDeclarationTree;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.parse.ParsedFile;

/** A class with its members. */
record ClassSyntax(ClassDeclarationTree tree, List<Member> members, @Nullable Member constructor) {
  /** The code that a class has besides its methods. */
  enum Piece {
    CONSTRUCTOR,
    INSTANCE_INITIALISER,
    STATIC_INITIALISER;

    static Piece initialiser(boolean isStatic) {
      return isStatic ? STATIC_INITIALISER : INSTANCE_INITIALISER;
    }
  }

  static ClassSyntax of(ParsedFile file, ClassDeclarationTree tree) {
    List<Member> members = Member.all(file, tree.elements);
    for (Member member : members) {
      if (member.isConstructor()) {
        return new ClassSyntax(tree, members, member);
      }
    }
    return new ClassSyntax(tree, members, null);
  }

  boolean isDerived() {
    return tree.superClass != null;
  }

  @Nullable FunctionSyntax constructorSyntax() {
    return constructor == null ? null : constructor.function();
  }

  /** Whether the class itself, or each instance, has fields, private members or blocks to run. */
  boolean initialises(boolean isStatic) {
    for (Member member : members) {
      if (member.isStatic() == isStatic && (member.function() == null || member.isPrivate())) {
        return true;
      }
    }
    return false;
  }
}
