package org.purelog.frontend.typescript;

import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import java.util.List;

/** One of the two meanings of decorators, for one class. */
sealed interface Decorators permits LegacyDecorators, StandardDecorators {
  /** The trees that stand for a member, with decorators or without. */
  List<ParseTree> member(ClassMember member);

  /** Decorates the class itself, and may add to the trees of its members. */
  void finish(List<ParseTree> elements);
}
