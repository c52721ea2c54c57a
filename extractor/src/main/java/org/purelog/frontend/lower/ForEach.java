package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.trees.ForAwaitOfStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.ForInStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.ForOfStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;

/**
 * A {@code for-in}, {@code for-of} or {@code for await} loop.
 *
 * @param head a declaration list, or the target of an assignment
 */
record ForEach(ParseTree tree, ParseTree head, ParseTree collection, ParseTree body) {
  static ForEach of(ParseTree tree) {
    if (tree instanceof ForInStatementTree keys) {
      return new ForEach(tree, keys.initializer, keys.collection, keys.body);
    }
    if (tree instanceof ForOfStatementTree values) {
      return new ForEach(tree, values.initializer, values.collection, values.body);
    }
    ForAwaitOfStatementTree awaited = tree.asForAwaitOfStatement();
    return new ForEach(tree, awaited.initializer, awaited.collection, awaited.body);
  }

  boolean overKeys() {
    return tree instanceof ForInStatementTree;
  }

  boolean awaits() {
    return tree instanceof ForAwaitOfStatementTree;
  }
}
