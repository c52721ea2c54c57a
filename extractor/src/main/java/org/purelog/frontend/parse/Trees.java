package org.purelog.frontend.parse;

import com.google.javascript.jscomp.parsing.parser.trees.ArgumentListTree;
import com.google.javascript.jscomp.parsing.parser.trees.ArrayLiteralExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ArrayPatternTree;
import com.google.javascript.jscomp.parsing.parser.trees.AwaitExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.BinaryOperatorTree;
import com.google.javascript.jscomp.parsing.parser.trees.BlockTree;
import com.google.javascript.jscomp.parsing.parser.trees.CallExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.CaseClauseTree;
import com.google.javascript.jscomp.parsing.parser.trees.CatchTree;
import com.google.javascript.jscomp.parsing.parser.trees.ClassDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.CommaExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ComputedPropertyDefinitionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ComputedPropertyFieldTree;
import com.google.javascript.jscomp.parsing.parser.trees.ComputedPropertyGetterTree;
import com.google.javascript.jscomp.parsing.parser.trees.ComputedPropertyMethodTree;
import com.google.javascript.jscomp.parsing.parser.trees.ComputedPropertySetterTree;
import com.google.javascript.jscomp.parsing.parser.trees.ConditionalExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.DefaultClauseTree;
import com.google.javascript.jscomp.parsing.parser.trees.DefaultParameterTree;
import com.google.javascript.jscomp.parsing.parser.trees.DoWhileStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.DynamicImportTree;
import com.google.javascript.jscomp.parsing.parser.trees.ExportDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.ExpressionStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.FieldDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.FinallyTree;
import com.google.javascript.jscomp.parsing.parser.trees.ForAwaitOfStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.ForInStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.ForOfStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.ForStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.FormalParameterListTree;
import com.google.javascript.jscomp.parsing.parser.trees.FunctionDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.GetAccessorTree;
import com.google.javascript.jscomp.parsing.parser.trees.IdentifierExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.IfStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.IterRestTree;
import com.google.javascript.jscomp.parsing.parser.trees.IterSpreadTree;
import com.google.javascript.jscomp.parsing.parser.trees.LabelledStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.MemberExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.MemberLookupExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.NewExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ObjectLiteralExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ObjectPatternTree;
import com.google.javascript.jscomp.parsing.parser.trees.ObjectRestTree;
import com.google.javascript.jscomp.parsing.parser.trees.ObjectSpreadTree;
import com.google.javascript.jscomp.parsing.parser.trees.OptChainCallExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.OptionalMemberExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.OptionalMemberLookupExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParenExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.ProgramTree;
import com.google.javascript.jscomp.parsing.parser.trees.PropertyNameAssignmentTree;
import com.google.javascript.jscomp.parsing.parser.trees.ReturnStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.SetAccessorTree;
import com.google.javascript.jscomp.parsing.parser.trees.SwitchStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.TemplateLiteralExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.TemplateSubstitutionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ThrowStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.TryStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.UnaryExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.UpdateExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.VariableDeclarationListTree;
import com.google.javascript.jscomp.parsing.parser.trees.VariableDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.VariableStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.WhileStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.WithStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.YieldExpressionTree;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks Closure's trees, which have no visitor. */
public final class Trees {
  private Trees() {}

  /** The tree inside any number of parentheses. */
  public static ParseTree withoutParentheses(ParseTree tree) {
    ParseTree inner = tree;
    while (inner instanceof ParenExpressionTree parenthesised) {
      inner = parenthesised.expression;
    }
    return inner;
  }

  /** Whether a tree is an identifier with a name, in parentheses or not. */
  public static boolean isName(ParseTree tree, String name) {
    return withoutParentheses(tree) instanceof IdentifierExpressionTree identifier
        && identifier.identifierToken.valueEquals(name);
  }

  /**
   * The direct subtrees, in source order. Names that are tokens, such as a shorthand property's,
   * and the specifiers of imports and exports are not among them.
   */
  public static List<? extends ParseTree> children(ParseTree tree) {
    return switch (tree.type) {
      case PROGRAM -> ((ProgramTree) tree).sourceElements;
      case FUNCTION_DECLARATION -> {
        FunctionDeclarationTree node = (FunctionDeclarationTree) tree;
        yield present(node.formalParameterList, node.functionBody);
      }
      case BLOCK -> ((BlockTree) tree).statements;
      case VARIABLE_STATEMENT -> present(((VariableStatementTree) tree).declarations);
      case VARIABLE_DECLARATION_LIST -> ((VariableDeclarationListTree) tree).declarations;
      case VARIABLE_DECLARATION -> {
        VariableDeclarationTree node = (VariableDeclarationTree) tree;
        yield present(node.lvalue, node.initializer);
      }
      case EXPRESSION_STATEMENT -> present(((ExpressionStatementTree) tree).expression);
      case IF_STATEMENT -> {
        IfStatementTree node = (IfStatementTree) tree;
        yield present(node.condition, node.ifClause, node.elseClause);
      }
      case DO_WHILE_STATEMENT -> {
        DoWhileStatementTree node = (DoWhileStatementTree) tree;
        yield present(node.body, node.condition);
      }
      case WHILE_STATEMENT -> {
        WhileStatementTree node = (WhileStatementTree) tree;
        yield present(node.condition, node.body);
      }
      case FOR_STATEMENT -> {
        ForStatementTree node = (ForStatementTree) tree;
        yield present(node.initializer, node.condition, node.increment, node.body);
      }
      case FOR_IN_STATEMENT -> {
        ForInStatementTree node = (ForInStatementTree) tree;
        yield present(node.initializer, node.collection, node.body);
      }
      case FOR_OF_STATEMENT -> {
        ForOfStatementTree node = (ForOfStatementTree) tree;
        yield present(node.initializer, node.collection, node.body);
      }
      case FOR_AWAIT_OF_STATEMENT -> {
        ForAwaitOfStatementTree node = (ForAwaitOfStatementTree) tree;
        yield present(node.initializer, node.collection, node.body);
      }
      case RETURN_STATEMENT -> present(((ReturnStatementTree) tree).expression);
      case WITH_STATEMENT -> {
        WithStatementTree node = (WithStatementTree) tree;
        yield present(node.expression, node.body);
      }
      case SWITCH_STATEMENT -> {
        SwitchStatementTree node = (SwitchStatementTree) tree;
        yield join(node.expression, node.caseClauses);
      }
      case CASE_CLAUSE -> {
        CaseClauseTree node = (CaseClauseTree) tree;
        yield join(node.expression, node.statements);
      }
      case DEFAULT_CLAUSE -> ((DefaultClauseTree) tree).statements;
      case LABELLED_STATEMENT -> present(((LabelledStatementTree) tree).statement);
      case THROW_STATEMENT -> present(((ThrowStatementTree) tree).value);
      case TRY_STATEMENT -> {
        TryStatementTree node = (TryStatementTree) tree;
        yield present(node.body, node.catchBlock, node.finallyBlock);
      }
      case CATCH -> {
        CatchTree node = (CatchTree) tree;
        yield present(node.exception, node.catchBody);
      }
      case FINALLY -> present(((FinallyTree) tree).block);
      case EXPORT_DECLARATION -> present(((ExportDeclarationTree) tree).declaration);
      case CLASS_DECLARATION -> {
        ClassDeclarationTree node = (ClassDeclarationTree) tree;
        yield join(node.superClass, node.elements);
      }
      case FIELD_DECLARATION -> present(((FieldDeclarationTree) tree).initializer);
      case GET_ACCESSOR -> present(((GetAccessorTree) tree).body);
      case SET_ACCESSOR -> {
        SetAccessorTree node = (SetAccessorTree) tree;
        yield present(node.parameter, node.body);
      }
      case PROPERTY_NAME_ASSIGNMENT -> present(((PropertyNameAssignmentTree) tree).value);
      case COMPUTED_PROPERTY_DEFINITION -> {
        ComputedPropertyDefinitionTree node = (ComputedPropertyDefinitionTree) tree;
        yield present(node.property, node.value);
      }
      case COMPUTED_PROPERTY_FIELD -> {
        ComputedPropertyFieldTree node = (ComputedPropertyFieldTree) tree;
        yield present(node.property, node.initializer);
      }
      case COMPUTED_PROPERTY_GETTER -> {
        ComputedPropertyGetterTree node = (ComputedPropertyGetterTree) tree;
        yield present(node.property, node.body);
      }
      case COMPUTED_PROPERTY_SETTER -> {
        ComputedPropertySetterTree node = (ComputedPropertySetterTree) tree;
        yield present(node.property, node.parameter, node.body);
      }
      case COMPUTED_PROPERTY_METHOD -> {
        ComputedPropertyMethodTree node = (ComputedPropertyMethodTree) tree;
        yield present(node.property, node.method);
      }
      case FORMAL_PARAMETER_LIST -> ((FormalParameterListTree) tree).parameters;
      case DEFAULT_PARAMETER -> {
        DefaultParameterTree node = (DefaultParameterTree) tree;
        yield present(node.lhs, node.defaultValue);
      }
      case ARRAY_PATTERN -> ((ArrayPatternTree) tree).elements;
      case OBJECT_PATTERN -> ((ObjectPatternTree) tree).fields;
      case ITER_REST -> present(((IterRestTree) tree).assignmentTarget);
      case OBJECT_REST -> present(((ObjectRestTree) tree).assignmentTarget);
      case ITER_SPREAD -> present(((IterSpreadTree) tree).expression);
      case OBJECT_SPREAD -> present(((ObjectSpreadTree) tree).expression);
      case ARRAY_LITERAL_EXPRESSION -> ((ArrayLiteralExpressionTree) tree).elements;
      case OBJECT_LITERAL_EXPRESSION -> ((ObjectLiteralExpressionTree) tree).propertyNameAndValues;
      case TEMPLATE_LITERAL_EXPRESSION -> {
        TemplateLiteralExpressionTree node = (TemplateLiteralExpressionTree) tree;
        yield join(node.operand, node.elements);
      }
      case TEMPLATE_SUBSTITUTION -> present(((TemplateSubstitutionTree) tree).expression);
      case PAREN_EXPRESSION -> present(((ParenExpressionTree) tree).expression);
      case COMMA_EXPRESSION -> ((CommaExpressionTree) tree).expressions;
      case BINARY_OPERATOR -> {
        BinaryOperatorTree node = (BinaryOperatorTree) tree;
        yield present(node.left, node.right);
      }
      case CONDITIONAL_EXPRESSION -> {
        ConditionalExpressionTree node = (ConditionalExpressionTree) tree;
        yield present(node.condition, node.left, node.right);
      }
      case UNARY_EXPRESSION -> present(((UnaryExpressionTree) tree).operand);
      case UPDATE_EXPRESSION -> present(((UpdateExpressionTree) tree).operand);
      case YIELD_EXPRESSION -> present(((YieldExpressionTree) tree).expression);
      case AWAIT_EXPRESSION -> present(((AwaitExpressionTree) tree).expression);
      case DYNAMIC_IMPORT_EXPRESSION -> present(((DynamicImportTree) tree).argument);
      case MEMBER_EXPRESSION -> present(((MemberExpressionTree) tree).operand);
      case MEMBER_LOOKUP_EXPRESSION -> {
        MemberLookupExpressionTree node = (MemberLookupExpressionTree) tree;
        yield present(node.operand, node.memberExpression);
      }
      case OPT_CHAIN_MEMBER_EXPRESSION -> present(((OptionalMemberExpressionTree) tree).operand);
      case OPT_CHAIN_MEMBER_LOOKUP_EXPRESSION -> {
        OptionalMemberLookupExpressionTree node = (OptionalMemberLookupExpressionTree) tree;
        yield present(node.operand, node.memberExpression);
      }
      case CALL_EXPRESSION -> {
        CallExpressionTree node = (CallExpressionTree) tree;
        yield present(node.operand, node.arguments);
      }
      case OPT_CHAIN_CALL_EXPRESSION -> {
        OptChainCallExpressionTree node = (OptChainCallExpressionTree) tree;
        yield present(node.operand, node.arguments);
      }
      case NEW_EXPRESSION -> {
        NewExpressionTree node = (NewExpressionTree) tree;
        yield present(node.operand, node.arguments);
      }
      case ARGUMENT_LIST -> ((ArgumentListTree) tree).arguments;
      case IDENTIFIER_EXPRESSION,
          LITERAL_EXPRESSION,
          THIS_EXPRESSION,
          SUPER_EXPRESSION,
          NEW_TARGET_EXPRESSION,
          IMPORT_META_EXPRESSION,
          TEMPLATE_LITERAL_PORTION,
          NULL,
          EMPTY_STATEMENT,
          BREAK_STATEMENT,
          CONTINUE_STATEMENT,
          DEBUGGER_STATEMENT,
          IMPORT_DECLARATION,
          IMPORT_SPECIFIER,
          EXPORT_SPECIFIER,
          MISSING_PRIMARY_EXPRESSION,
          MODULE_IMPORT,
          OPTIONAL_PARAMETER ->
          List.of();
    };
  }

  private static List<ParseTree> present(@Nullable ParseTree... trees) {
    List<ParseTree> present = new ArrayList<>(trees.length);
    for (ParseTree tree : trees) {
      if (tree != null) {
        present.add(tree);
      }
    }
    return present;
  }

  private static List<ParseTree> join(@Nullable ParseTree first, List<ParseTree> rest) {
    List<ParseTree> joined = present(first);
    joined.addAll(rest);
    return joined;
  }
}
