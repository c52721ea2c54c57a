package org.purelog.frontend.modules;

import com.google.javascript.jscomp.parsing.parser.IdentifierToken;
import com.google.javascript.jscomp.parsing.parser.TokenType;
import com.google.javascript.jscomp.parsing.parser.trees.ClassDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.ProgramTree;
import com.google.javascript.jscomp.parsing.parser.trees.PropertyNameAssignmentTree;
import com.google.javascript.jscomp.parsing.parser.trees.VariableStatementTree;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.parse.Literals;
import org.purelog.frontend.parse.Trees;

/** The names that the statements at the top of a file declare. */
final class TopLevelNames {
  private TopLevelNames() {}

  /** The names of a script's {@code let}, {@code const} and {@code class} declarations. */
  static List<String> lexical(ProgramTree program) {
    List<String> names = new ArrayList<>();
    for (ParseTree statement : program.sourceElements) {
      if (statement instanceof ClassDeclarationTree
          || (statement instanceof VariableStatementTree variables
              && variables.declarations.declarationType != TokenType.VAR)) {
        collect(statement, names);
      }
    }
    return names;
  }

  /** The names that a declaration binds; none if the tree is no declaration. */
  static List<String> of(ParseTree declaration) {
    List<String> names = new ArrayList<>();
    collect(declaration, names);
    return names;
  }

  private static void collect(ParseTree tree, List<String> names) {
    switch (tree.type) {
      case IDENTIFIER_EXPRESSION -> add(tree.asIdentifierExpression().identifierToken, names);
      case FUNCTION_DECLARATION -> add(tree.asFunctionDeclaration().name, names);
      case CLASS_DECLARATION -> add(tree.asClassDeclaration().name, names);
      case VARIABLE_DECLARATION -> collect(tree.asVariableDeclaration().lvalue, names);
      case DEFAULT_PARAMETER -> collect(tree.asDefaultParameter().lhs, names);
      case COMPUTED_PROPERTY_DEFINITION ->
          collect(tree.asComputedPropertyDefinition().value, names);
      case PROPERTY_NAME_ASSIGNMENT -> {
        PropertyNameAssignmentTree property = tree.asPropertyNameAssignment();
        if (property.value == null) {
          add(property.name.asIdentifier(), names);
        } else {
          collect(property.value, names);
        }
      }
      case VARIABLE_STATEMENT,
          VARIABLE_DECLARATION_LIST,
          ARRAY_PATTERN,
          OBJECT_PATTERN,
          ITER_REST,
          OBJECT_REST -> {
        for (ParseTree child : Trees.children(tree)) {
          collect(child, names);
        }
      }
      default -> {}
    }
  }

  private static void add(@Nullable IdentifierToken name, List<String> names) {
    if (name != null) {
      names.add(Literals.name(name));
    }
  }
}
