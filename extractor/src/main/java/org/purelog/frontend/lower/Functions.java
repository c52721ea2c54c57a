package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.trees.FunctionDeclarationTree;
import java.util.Objects;
import org.purelog.frontend.parse.Literals;
import org.purelog.js0.Code;
import org.purelog.js0.Operand;

/** Makes the closures of the functions inside a frame, lowering each function when first met. */
final class Functions extends Part {
  Functions(Emitter emit) {
    super(emit);
  }

  int expression(FunctionDeclarationTree tree, Naming naming) {
    Naming own = tree.name == null ? naming : Naming.of(Literals.name(tree.name));
    return closure(FunctionSyntax.of(tree, tree), own);
  }

  int closure(FunctionSyntax syntax, Naming naming) {
    Frame frame = scopeOf(syntax.tree()).frame;
    Code known = emit.translation.codes.get(frame);
    return close(frame, known != null ? known : bodies(frame).function(syntax, naming), naming);
  }

  int constructor(ClassSyntax type, Naming naming) {
    FunctionSyntax syntax = type.constructorSyntax();
    if (syntax != null) {
      return closure(syntax, naming);
    }
    Frame frame = frame(type, ClassSyntax.Piece.CONSTRUCTOR);
    Code known = emit.translation.codes.get(frame);
    return close(
        frame, known != null ? known : bodies(frame).defaultConstructor(type, naming), naming);
  }

  int initialiser(ClassSyntax type, boolean isStatic, Naming naming) {
    Frame frame = frame(type, ClassSyntax.Piece.initialiser(isStatic));
    Code known = emit.translation.codes.get(frame);
    Code lowered = known != null ? known : bodies(frame).initialiser(type, isStatic, naming);
    return close(frame, lowered, Naming.NONE);
  }

  private Frame frame(ClassSyntax type, ClassSyntax.Piece part) {
    return Objects.requireNonNull(scopeOf(type.tree()).classFrames.get(part));
  }

  private Bodies bodies(Frame frame) {
    return new Emitter(emit.translation, frame).bodies;
  }

  private int close(Frame frame, Code lowered, Naming naming) {
    emit.translation.codes.put(frame, lowered);
    int closure = code.newClosure(lowered, emit.environment.registerOf(frame.closesOver));
    if (naming.key() != Operand.NONE) {
      code.callModel("nameFunction", closure, code.string(naming.runtime()), naming.key());
    }
    return closure;
  }
}
