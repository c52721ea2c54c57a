package org.purelog.frontend.annotations;

import com.google.javascript.jscomp.parsing.parser.IdentifierToken;
import com.google.javascript.jscomp.parsing.parser.TokenType;
import com.google.javascript.jscomp.parsing.parser.trees.BinaryOperatorTree;
import com.google.javascript.jscomp.parsing.parser.trees.ComputedPropertyMethodTree;
import com.google.javascript.jscomp.parsing.parser.trees.ExportDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.FieldDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.FunctionDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.MemberExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTreeType;
import com.google.javascript.jscomp.parsing.parser.trees.PropertyNameAssignmentTree;
import com.google.javascript.jscomp.parsing.parser.trees.VariableStatementTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.parse.Literals;
import org.purelog.frontend.parse.ParsedFile;
import org.purelog.frontend.parse.Trees;

/** What a comment is about, by the offset of the token that follows it. */
final class Subjects {
  /**
   * A function.
   *
   * @param anchors the offsets before which a comment is about it, the outermost first: its own
   *     start, and that of each declaration, assignment or property whose value it is
   */
  record Function(int start, List<Integer> anchors) {}

  final List<Function> functions = new ArrayList<>();
  final Map<Integer, Function> functionAt = new HashMap<>();

  /** The name of the field that is declared at an offset. */
  final Map<Integer, String> fieldAt = new HashMap<>();

  /** The outermost call that begins at an offset, perhaps inside parentheses. */
  final Map<Integer, ParseTree> callAt = new HashMap<>();

  /** The top-level statements that bundlers let {@code #__NO_SIDE_EFFECTS__} stand before. */
  final Set<Integer> markable = new HashSet<>();

  private record Holder(int offset, @Nullable Holder outer) {}

  private final ParsedFile file;

  Subjects(ParsedFile file) {
    this.file = file;
    for (ParseTree statement : file.tree().sourceElements) {
      if (declaresConstant(statement)) {
        markable.add(file.startOffset(statement));
      }
      visit(statement, null);
    }
  }

  private void visit(ParseTree tree, @Nullable Holder outer) {
    int start = file.startOffset(tree);
    Holder holder = outer != null && outer.offset == start ? outer : new Holder(start, outer);
    if (isFunction(tree)) {
      addFunction(start, holder);
    } else if (MarkedCall.calleeOf(Trees.withoutParentheses(tree)) != null) {
      callAt.putIfAbsent(start, Trees.withoutParentheses(tree));
    }
    String field = fieldName(tree);
    if (field != null) {
      fieldAt.put(start, field);
    }
    List<? extends ParseTree> children = Trees.children(tree);
    if (tree instanceof ComputedPropertyMethodTree member) {
      // The member is the function, so its inner tree must not count as a second one.
      visit(member.property, null);
      children = Trees.children(member.method);
    }
    // Parentheses pass a holder on but are none: a comment before `(function () {})()` is the
    // call's.
    boolean passes = tree.type == ParseTreeType.PAREN_EXPRESSION && outer != null;
    int value = passes ? 0 : valueIndex(tree, children.size());
    for (int index = 0; index < children.size(); index++) {
      visit(children.get(index), index == value ? holder : null);
    }
  }

  private void addFunction(int start, Holder innermost) {
    List<Integer> anchors = new ArrayList<>();
    for (Holder holder = innermost; holder != null; holder = holder.outer) {
      anchors.add(holder.offset);
    }
    Function function = new Function(start, anchors.reversed());
    functions.add(function);
    for (int anchor : anchors) {
      functionAt.put(anchor, function);
    }
  }

  /** Which child a comment on the tree is really about, or -1. */
  private static int valueIndex(ParseTree tree, int children) {
    return switch (tree.type) {
      case EXPORT_DECLARATION,
          VARIABLE_STATEMENT,
          VARIABLE_DECLARATION_LIST,
          RETURN_STATEMENT,
          FIELD_DECLARATION,
          PROPERTY_NAME_ASSIGNMENT ->
          0;
      case VARIABLE_DECLARATION, COMPUTED_PROPERTY_DEFINITION, COMPUTED_PROPERTY_FIELD ->
          children == 2 ? 1 : -1;
      case BINARY_OPERATOR -> isAssignment(tree) ? 1 : -1;
      default -> -1;
    };
  }

  static boolean isFunction(ParseTree tree) {
    return switch (tree.type) {
      case FUNCTION_DECLARATION,
          GET_ACCESSOR,
          SET_ACCESSOR,
          COMPUTED_PROPERTY_METHOD,
          COMPUTED_PROPERTY_GETTER,
          COMPUTED_PROPERTY_SETTER ->
          true;
      default -> false;
    };
  }

  private static boolean isAssignment(ParseTree tree) {
    return tree instanceof BinaryOperatorTree binary && binary.operator.type == TokenType.EQUAL;
  }

  private static @Nullable String fieldName(ParseTree tree) {
    if (tree instanceof FieldDeclarationTree field) {
      return Literals.name(field.name);
    } else if (tree instanceof PropertyNameAssignmentTree property
        && property.name instanceof IdentifierToken name) {
      return Literals.name(name);
    } else if (isAssignment(tree)
        && ((BinaryOperatorTree) tree).left instanceof MemberExpressionTree member
        && member.operand.type == ParseTreeType.THIS_EXPRESSION) {
      return Literals.name(member.memberName);
    }
    return null;
  }

  private static boolean declaresConstant(ParseTree statement) {
    ParseTree declaration =
        statement instanceof ExportDeclarationTree export ? export.declaration : statement;
    return declaration instanceof FunctionDeclarationTree
        || (declaration instanceof VariableStatementTree variables
            && variables.declarations.declarationType == TokenType.CONST
            && variables.declarations.declarations.size() == 1);
  }
}
