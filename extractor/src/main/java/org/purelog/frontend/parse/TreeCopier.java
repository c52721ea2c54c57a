package org.purelog.frontend.parse;

import com.google.javascript.jscomp.jarjar.com.google.common.collect.ImmutableList;
import com.google.javascript.jscomp.parsing.parser.IdentifierToken;
import com.google.javascript.jscomp.parsing.parser.Token;
import com.google.javascript.jscomp.parsing.parser.trees.ArgumentListTree;
import com.google.javascript.jscomp.parsing.parser.trees.ArrayLiteralExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ArrayPatternTree;
import com.google.javascript.jscomp.parsing.parser.trees.AwaitExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.BinaryOperatorTree;
import com.google.javascript.jscomp.parsing.parser.trees.BlockTree;
import com.google.javascript.jscomp.parsing.parser.trees.BreakStatementTree;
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
import com.google.javascript.jscomp.parsing.parser.trees.ContinueStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.DebuggerStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.DefaultClauseTree;
import com.google.javascript.jscomp.parsing.parser.trees.DefaultParameterTree;
import com.google.javascript.jscomp.parsing.parser.trees.DoWhileStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.EmptyStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.ExportSpecifierTree;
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
import com.google.javascript.jscomp.parsing.parser.trees.ImportMetaExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ImportSpecifierTree;
import com.google.javascript.jscomp.parsing.parser.trees.IterRestTree;
import com.google.javascript.jscomp.parsing.parser.trees.IterSpreadTree;
import com.google.javascript.jscomp.parsing.parser.trees.LabelledStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.LiteralExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.MemberExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.MemberLookupExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.NewExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.NewTargetExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.NullTree;
import com.google.javascript.jscomp.parsing.parser.trees.ObjectLiteralExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ObjectPatternTree;
import com.google.javascript.jscomp.parsing.parser.trees.ObjectRestTree;
import com.google.javascript.jscomp.parsing.parser.trees.ObjectSpreadTree;
import com.google.javascript.jscomp.parsing.parser.trees.OptChainCallExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.OptionalMemberExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.OptionalMemberLookupExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParenExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.PropertyNameAssignmentTree;
import com.google.javascript.jscomp.parsing.parser.trees.ReturnStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.SetAccessorTree;
import com.google.javascript.jscomp.parsing.parser.trees.SuperExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.SwitchStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.TemplateLiteralExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.TemplateLiteralPortionTree;
import com.google.javascript.jscomp.parsing.parser.trees.TemplateSubstitutionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ThisExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ThrowStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.TryStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.UnaryExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.UpdateExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.VariableDeclarationListTree;
import com.google.javascript.jscomp.parsing.parser.trees.VariableStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.WhileStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.WithStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.YieldExpressionTree;
import com.google.javascript.jscomp.parsing.parser.util.SourcePosition;
import com.google.javascript.jscomp.parsing.parser.util.SourceRange;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Copies Closure's immutable trees, with other locations and tokens. */
abstract class TreeCopier {
  abstract SourcePosition position(SourcePosition position);

  abstract Token token(Token token);

  /** Copies any tree; those that the subclass has no case for go to {@link #copyPlain}. */
  abstract ParseTree copy(ParseTree tree);

  final ParseTree copyPlain(ParseTree tree) {
    return expression(tree, range(tree.location));
  }

  final SourceRange range(SourceRange range) {
    return new SourceRange(position(range.start), position(range.end));
  }

  final ImmutableList<SourcePosition> positions(List<SourcePosition> positions) {
    return ImmutableList.copyOf(positions.stream().map(this::position).toList());
  }

  final @Nullable ParseTree optional(@Nullable ParseTree tree) {
    return tree == null ? null : copy(tree);
  }

  final @Nullable IdentifierToken name(@Nullable IdentifierToken name) {
    return name == null ? null : token(name).asIdentifier();
  }

  final ImmutableList<ParseTree> copyAll(List<ParseTree> trees) {
    ImmutableList.Builder<ParseTree> copies = ImmutableList.builder();
    for (ParseTree tree : trees) {
      copies.add(copy(tree));
    }
    return copies.build();
  }

  private ParseTree expression(ParseTree tree, SourceRange range) {
    return switch (tree) {
      case NullTree node -> new NullTree(range);
      case ThisExpressionTree node -> new ThisExpressionTree(range);
      case SuperExpressionTree node -> new SuperExpressionTree(range);
      case NewTargetExpressionTree node -> new NewTargetExpressionTree(range);
      case ImportMetaExpressionTree node -> new ImportMetaExpressionTree(range);
      case IdentifierExpressionTree node ->
          new IdentifierExpressionTree(range, name(node.identifierToken));
      case LiteralExpressionTree node -> new LiteralExpressionTree(range, token(node.literalToken));
      case IterSpreadTree node -> new IterSpreadTree(range, copy(node.expression));
      case ObjectSpreadTree node -> new ObjectSpreadTree(range, copy(node.expression));
      case ArrayLiteralExpressionTree node ->
          new ArrayLiteralExpressionTree(range, copyAll(node.elements), node.hasTrailingComma);
      case ObjectLiteralExpressionTree node ->
          new ObjectLiteralExpressionTree(
              range, copyAll(node.propertyNameAndValues), node.hasTrailingComma);
      case TemplateLiteralExpressionTree node ->
          new TemplateLiteralExpressionTree(range, optional(node.operand), copyAll(node.elements));
      case TemplateLiteralPortionTree node ->
          new TemplateLiteralPortionTree(range, token(node.value));
      case TemplateSubstitutionTree node ->
          new TemplateSubstitutionTree(range, copy(node.expression));
      case ParenExpressionTree node -> new ParenExpressionTree(range, copy(node.expression));
      case CommaExpressionTree node -> new CommaExpressionTree(range, copyAll(node.expressions));
      case BinaryOperatorTree node ->
          new BinaryOperatorTree(range, copy(node.left), token(node.operator), copy(node.right));
      case ConditionalExpressionTree node ->
          new ConditionalExpressionTree(
              range, copy(node.condition), copy(node.left), copy(node.right));
      case UnaryExpressionTree node ->
          new UnaryExpressionTree(range, token(node.operator), copy(node.operand));
      case UpdateExpressionTree node ->
          new UpdateExpressionTree(
              range, token(node.operator), node.operatorPosition, copy(node.operand));
      case YieldExpressionTree node ->
          new YieldExpressionTree(range, node.isYieldAll, optional(node.expression));
      case AwaitExpressionTree node -> new AwaitExpressionTree(range, copy(node.expression));
      case MemberExpressionTree node ->
          new MemberExpressionTree(range, copy(node.operand), name(node.memberName));
      case MemberLookupExpressionTree node ->
          new MemberLookupExpressionTree(range, copy(node.operand), copy(node.memberExpression));
      case OptionalMemberExpressionTree node ->
          new OptionalMemberExpressionTree(
              range, copy(node.operand), name(node.memberName), node.isStartOfOptionalChain);
      case OptionalMemberLookupExpressionTree node ->
          new OptionalMemberLookupExpressionTree(
              range, copy(node.operand), copy(node.memberExpression), node.isStartOfOptionalChain);
      case CallExpressionTree node ->
          new CallExpressionTree(
              range, copy(node.operand), (ArgumentListTree) copy(node.arguments));
      case OptChainCallExpressionTree node ->
          new OptChainCallExpressionTree(
              range,
              copy(node.operand),
              (ArgumentListTree) copy(node.arguments),
              node.isStartOfOptionalChain,
              node.hasTrailingComma);
      case NewExpressionTree node ->
          new NewExpressionTree(
              range,
              copy(node.operand),
              (ArgumentListTree) optional(node.arguments),
              node.hasTrailingComma);
      case ArgumentListTree node ->
          new ArgumentListTree(
              range,
              copyAll(node.arguments),
              node.hasTrailingComma,
              positions(node.commaPositions));
      default -> statement(tree, range);
    };
  }

  private ParseTree statement(ParseTree tree, SourceRange range) {
    return switch (tree) {
      case BlockTree node -> new BlockTree(range, copyAll(node.statements));
      case VariableStatementTree node ->
          new VariableStatementTree(range, (VariableDeclarationListTree) copy(node.declarations));
      case ExpressionStatementTree node ->
          new ExpressionStatementTree(range, copy(node.expression));
      case EmptyStatementTree node -> new EmptyStatementTree(range);
      case DebuggerStatementTree node -> new DebuggerStatementTree(range);
      case IfStatementTree node ->
          new IfStatementTree(
              range, copy(node.condition), copy(node.ifClause), optional(node.elseClause));
      case DoWhileStatementTree node ->
          new DoWhileStatementTree(range, copy(node.body), copy(node.condition));
      case WhileStatementTree node ->
          new WhileStatementTree(range, copy(node.condition), copy(node.body));
      case ForStatementTree node ->
          new ForStatementTree(
              range,
              copy(node.initializer),
              copy(node.condition),
              copy(node.increment),
              copy(node.body));
      case ForInStatementTree node ->
          new ForInStatementTree(
              range, copy(node.initializer), copy(node.collection), copy(node.body));
      case ForOfStatementTree node ->
          new ForOfStatementTree(
              range, copy(node.initializer), copy(node.collection), copy(node.body));
      case ForAwaitOfStatementTree node ->
          new ForAwaitOfStatementTree(
              range, copy(node.initializer), copy(node.collection), copy(node.body));
      case BreakStatementTree node -> new BreakStatementTree(range, name(node.name));
      case ContinueStatementTree node -> new ContinueStatementTree(range, name(node.name));
      case ReturnStatementTree node -> new ReturnStatementTree(range, optional(node.expression));
      case WithStatementTree node ->
          new WithStatementTree(range, copy(node.expression), copy(node.body));
      case SwitchStatementTree node ->
          new SwitchStatementTree(range, copy(node.expression), copyAll(node.caseClauses));
      case CaseClauseTree node ->
          new CaseClauseTree(range, copy(node.expression), copyAll(node.statements));
      case DefaultClauseTree node -> new DefaultClauseTree(range, copyAll(node.statements));
      case LabelledStatementTree node ->
          new LabelledStatementTree(range, name(node.name), copy(node.statement));
      case ThrowStatementTree node -> new ThrowStatementTree(range, copy(node.value));
      case TryStatementTree node ->
          new TryStatementTree(
              range, copy(node.body), optional(node.catchBlock), optional(node.finallyBlock));
      case CatchTree node -> new CatchTree(range, copy(node.exception), copy(node.catchBody));
      case FinallyTree node -> new FinallyTree(range, copy(node.block));
      case ImportSpecifierTree node ->
          new ImportSpecifierTree(range, name(node.importedName), name(node.destinationName));
      case ExportSpecifierTree node ->
          new ExportSpecifierTree(range, name(node.importedName), name(node.destinationName));
      default -> member(tree, range);
    };
  }

  private ParseTree member(ParseTree tree, SourceRange range) {
    return switch (tree) {
      case ClassDeclarationTree node ->
          new ClassDeclarationTree(
              range, name(node.name), optional(node.superClass), copyAll(node.elements));
      case FieldDeclarationTree node ->
          new FieldDeclarationTree(
              range, name(node.name), node.isStatic, optional(node.initializer));
      case GetAccessorTree node ->
          new GetAccessorTree(
              range,
              token(node.propertyName),
              node.isClassMember,
              node.isStatic,
              (BlockTree) copy(node.body));
      case SetAccessorTree node ->
          new SetAccessorTree(
              range,
              token(node.propertyName),
              node.isClassMember,
              node.isStatic,
              (FormalParameterListTree) copy(node.parameter),
              (BlockTree) copy(node.body));
      case PropertyNameAssignmentTree node ->
          new PropertyNameAssignmentTree(range, token(node.name), optional(node.value));
      case ComputedPropertyDefinitionTree node ->
          new ComputedPropertyDefinitionTree(range, copy(node.property), copy(node.value));
      case ComputedPropertyFieldTree node ->
          new ComputedPropertyFieldTree(
              range, copy(node.property), node.isStatic, optional(node.initializer));
      case ComputedPropertyGetterTree node ->
          new ComputedPropertyGetterTree(
              range, copy(node.property), node.isStatic, (BlockTree) copy(node.body));
      case ComputedPropertySetterTree node ->
          new ComputedPropertySetterTree(
              range,
              copy(node.property),
              node.isStatic,
              (FormalParameterListTree) copy(node.parameter),
              (BlockTree) copy(node.body));
      case ComputedPropertyMethodTree node ->
          new ComputedPropertyMethodTree(range, copy(node.property), copy(node.method));
      case FormalParameterListTree node ->
          new FormalParameterListTree(
              range,
              copyAll(node.parameters),
              node.hasTrailingComma,
              positions(node.commaPositions));
      case DefaultParameterTree node ->
          new DefaultParameterTree(range, copy(node.lhs), copy(node.defaultValue));
      case ArrayPatternTree node -> new ArrayPatternTree(range, copyAll(node.elements));
      case ObjectPatternTree node -> new ObjectPatternTree(range, copyAll(node.fields));
      case IterRestTree node -> new IterRestTree(range, copy(node.assignmentTarget));
      case ObjectRestTree node -> new ObjectRestTree(range, copy(node.assignmentTarget));
      default -> function(tree.asFunctionDeclaration(), range);
    };
  }

  private ParseTree function(FunctionDeclarationTree function, SourceRange range) {
    return FunctionDeclarationTree.builder(function.kind)
        .setName(name(function.name))
        .setFormalParameterList((FormalParameterListTree) copy(function.formalParameterList))
        .setFunctionBody(copy(function.functionBody))
        .setIsClassMember(function.isClassMember)
        .setStatic(function.isStatic)
        .setGenerator(function.isGenerator)
        .setAsync(function.isAsync)
        .build(range);
  }
}
