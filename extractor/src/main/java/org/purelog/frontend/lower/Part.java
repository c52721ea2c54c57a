package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import org.purelog.source.Position;

/** A part of an {@link Emitter}. A method that gives an int gives an operand. */
abstract class Part {
  final Emitter emit;
  final CodeBuilder code;

  Part(Emitter emit) {
    this.emit = emit;
    this.code = emit.code;
  }

  /** Lowers an expression. */
  final int value(ParseTree tree) {
    return emit.expressions.lower(tree, Naming.NONE);
  }

  /** Gives what follows the position of a tree; returns the position that was in force. */
  final Position at(ParseTree tree) {
    Position previous = code.position();
    code.at(emit.file.start(tree));
    return previous;
  }

  final Scope scopeOf(ParseTree tree) {
    return emit.translation.scopes.of(tree);
  }
}
