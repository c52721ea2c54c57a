package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.trees.ComputedPropertyMethodTree;
import com.google.javascript.jscomp.parsing.parser.trees.DefaultParameterTree;
import com.google.javascript.jscomp.parsing.parser.trees.FunctionDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.IdentifierExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.IterRestTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import java.util.ArrayList;
import java.util.List;
import org.purelog.js0.Code;

/**
 * A function, arrow, method or accessor, for which Closure has six kinds of tree.
 *
 * @param tree the whole of it, with a method's key
 * @param body a block, or an arrow's expression
 */
record FunctionSyntax(
    ParseTree tree, List<ParseTree> parameters, ParseTree body, boolean async, boolean generator) {

  static FunctionSyntax of(ParseTree whole, FunctionDeclarationTree function) {
    return new FunctionSyntax(
        whole,
        function.formalParameterList.parameters,
        function.functionBody,
        function.isAsync,
        function.isGenerator);
  }

  static FunctionSyntax accessor(ParseTree tree, List<ParseTree> parameters, ParseTree body) {
    return new FunctionSyntax(tree, parameters, body, false, false);
  }

  boolean hasTrailingComma() {
    ParseTree function = tree instanceof ComputedPropertyMethodTree member ? member.method : tree;
    return function instanceof FunctionDeclarationTree declared
        && declared.formalParameterList.hasTrailingComma;
  }

  boolean hasPlainParameters() {
    for (ParseTree parameter : parameters) {
      if (!(parameter instanceof IdentifierExpressionTree)) {
        return false;
      }
    }
    return true;
  }

  /** The value of the {@code length} property. */
  int length() {
    int length = 0;
    for (ParseTree parameter : parameters) {
      if (parameter instanceof DefaultParameterTree || parameter instanceof IterRestTree) {
        break;
      }
      length++;
    }
    return length;
  }

  /** The parameters' names as {@link Code.Header} has them. */
  List<String> parameterNames() {
    List<String> names = new ArrayList<>();
    for (ParseTree parameter : parameters) {
      names.add(
          parameter instanceof IterRestTree rest
              ? "..." + nameOrEmpty(rest.assignmentTarget)
              : nameOrEmpty(
                  parameter instanceof DefaultParameterTree given ? given.lhs : parameter));
    }
    return List.copyOf(names);
  }

  private static String nameOrEmpty(ParseTree target) {
    return target instanceof IdentifierExpressionTree name ? Syntax.name(name) : "";
  }
}
