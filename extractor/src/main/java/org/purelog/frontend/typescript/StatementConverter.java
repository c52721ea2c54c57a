package org.purelog.frontend.typescript;

import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstClassMethod;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstConstructor;
import com.caoccao.javet.swc4j.ast.clazz.Swc4jAstPrivateMethod;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstFnExpr;
import com.caoccao.javet.swc4j.ast.expr.Swc4jAstIdent;
import com.caoccao.javet.swc4j.ast.interfaces.ISwc4jAst;
import com.caoccao.javet.swc4j.ast.interfaces.ISwc4jAstDecl;
import com.caoccao.javet.swc4j.ast.interfaces.ISwc4jAstStmt;
import com.caoccao.javet.swc4j.ast.miscs.Swc4jAstCatchClause;
import com.caoccao.javet.swc4j.ast.miscs.Swc4jAstSwitchCase;
import com.caoccao.javet.swc4j.ast.module.Swc4jAstTsNamespaceDecl;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstBlockStmt;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstBreakStmt;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstClassDecl;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstContinueStmt;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstDebuggerStmt;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstDoWhileStmt;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstEmptyStmt;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstExprStmt;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstFnDecl;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstForInStmt;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstForOfStmt;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstForStmt;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstIfStmt;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstLabeledStmt;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstReturnStmt;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstSwitchStmt;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstThrowStmt;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstTryStmt;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstTsEnumDecl;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstTsModuleDecl;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstUsingDecl;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstVarDecl;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstVarDeclarator;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstWhileStmt;
import com.caoccao.javet.swc4j.ast.stmt.Swc4jAstWithStmt;
import com.google.javascript.jscomp.jarjar.com.google.common.collect.ImmutableList;
import com.google.javascript.jscomp.parsing.parser.IdentifierToken;
import com.google.javascript.jscomp.parsing.parser.TokenType;
import com.google.javascript.jscomp.parsing.parser.trees.BlockTree;
import com.google.javascript.jscomp.parsing.parser.trees.BreakStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.CaseClauseTree;
import com.google.javascript.jscomp.parsing.parser.trees.CatchTree;
import com.google.javascript.jscomp.parsing.parser.trees.ContinueStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.DebuggerStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.DefaultClauseTree;
import com.google.javascript.jscomp.parsing.parser.trees.DoWhileStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.EmptyStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.ExpressionStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.FinallyTree;
import com.google.javascript.jscomp.parsing.parser.trees.ForAwaitOfStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.ForInStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.ForOfStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.ForStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.IfStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.LabelledStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.LiteralExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.ReturnStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.SwitchStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.ThrowStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.TryStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.VariableDeclarationListTree;
import com.google.javascript.jscomp.parsing.parser.trees.VariableDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.VariableStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.WhileStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.WithStatementTree;
import com.google.javascript.jscomp.parsing.parser.util.SourceRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Converts statements and declarations. One may leave no tree, or several. */
final class StatementConverter {
  private final Conversion conversion;

  StatementConverter(Conversion conversion) {
    this.conversion = conversion;
  }

  BlockTree block(Swc4jAstBlockStmt block) {
    List<ParseTree> statements = list(block.getStmts());
    conversion.recoveries.requireBrace(block, block.getStmts());
    return conversion.at(block).block(statements);
  }

  /** Imports are converted last, when it is known which of them are used as values. */
  List<ParseTree> list(List<? extends ISwc4jAst> items) {
    for (ISwc4jAst item : items) {
      if (ModuleConverter.isImport(item)) {
        conversion.names.watch(Declared.names(item));
      }
    }
    List<List<ParseTree>> converted = new ArrayList<>();
    for (ISwc4jAst item : items) {
      converted.add(ModuleConverter.isImport(item) ? List.of() : item(item));
    }
    List<ParseTree> statements = new ArrayList<>();
    for (int index = items.size() - 1; index >= 0; index--) {
      if (ModuleConverter.isImport(items.get(index))) {
        converted.set(index, item(items.get(index)));
      }
      noteOverload(items, index);
    }
    for (int index = 0; index < items.size(); index++) {
      // The compiler inlines a const enum, so that it may be used before it is declared.
      boolean hoisted = Containers.isHoisted(conversion, Declared.unwrap(items.get(index)));
      statements.addAll(
          hoisted ? afterDirectives(statements) : statements.size(), converted.get(index));
    }
    return statements;
  }

  static int afterDirectives(List<ParseTree> statements) {
    int index = 0;
    while (index < statements.size()
        && statements.get(index) instanceof ExpressionStatementTree statement
        && statement.expression instanceof LiteralExpressionTree) {
      index++;
    }
    return index;
  }

  /** Ties a signature to what follows it. Call it for the items of a list from the last on. */
  void noteOverload(List<? extends ISwc4jAst> items, int index) {
    boolean signature =
        switch (Declared.unwrap(items.get(index))) {
          case Swc4jAstFnDecl function -> !function.isDeclare() && Declared.isErased(function);
          case Swc4jAstFnExpr function -> Declared.isErased(function);
          case Swc4jAstConstructor constructor -> constructor.getBody().isEmpty();
          case Swc4jAstClassMethod method ->
              !method.isAbstract()
                  && !method.isOptional()
                  && method.getFunction().getBody().isEmpty();
          case Swc4jAstPrivateMethod method -> method.getFunction().getBody().isEmpty();
          default -> false;
        };
    if (signature && index + 1 < items.size()) {
      int next = conversion.file.start(items.get(index + 1));
      conversion.overloads.put(
          conversion.file.start(items.get(index)), conversion.overloads.getOrDefault(next, next));
    }
  }

  List<ParseTree> item(ISwc4jAst node) {
    if (Declared.isErased(Declared.unwrap(node))) {
      return List.of();
    }
    return switch (node) {
      case Swc4jAstClassDecl type -> new ClassConverter(conversion, type).declaration();
      case Swc4jAstTsEnumDecl type -> new Containers(conversion).enumeration(type);
      case Swc4jAstTsModuleDecl namespace -> new Containers(conversion).namespace(namespace);
      case Swc4jAstTsNamespaceDecl namespace -> new Containers(conversion).namespace(namespace);
      case ISwc4jAstStmt statement -> List.of(simple(statement));
      default -> conversion.modules.item(node);
    };
  }

  private ParseTree single(ISwc4jAst node) {
    List<ParseTree> trees = item(node);
    return trees.size() == 1 ? trees.getFirst() : conversion.at(node).block(trees);
  }

  private ParseTree simple(ISwc4jAst node) {
    Build build = conversion.at(node);
    SourceRange range = build.range();
    ParseTree tree =
        switch (node) {
          case Swc4jAstExprStmt statement -> build.run(value(statement.getExpr()));
          case Swc4jAstVarDecl list -> new VariableStatementTree(range, variables(list));
          case Swc4jAstUsingDecl list -> new VariableStatementTree(range, variables(list));
          case Swc4jAstReturnStmt exit ->
              new ReturnStatementTree(range, conversion.expressions.optional(exit.getArg()));
          case Swc4jAstThrowStmt exit -> new ThrowStatementTree(range, value(exit.getArg()));
          case Swc4jAstBreakStmt jump -> new BreakStatementTree(range, label(jump.getLabel()));
          case Swc4jAstContinueStmt jump ->
              new ContinueStatementTree(range, label(jump.getLabel()));
          case Swc4jAstDebuggerStmt pause -> new DebuggerStatementTree(range);
          default -> null;
        };
    if (tree == null) {
      return compound(build, node);
    }
    // After a declaration SWC skips all that is left of the statement.
    conversion.recoveries.requireEnd(
        node instanceof Swc4jAstVarDecl list ? list.getDecls().getLast() : node);
    return tree;
  }

  private ParseTree compound(Build build, ISwc4jAst node) {
    SourceRange range = build.range();
    return switch (node) {
      case Swc4jAstBlockStmt block -> block(block);
      case Swc4jAstEmptyStmt empty -> new EmptyStatementTree(range);
      case Swc4jAstFnDecl function ->
          conversion.functions.declaration(function, function.getIdent(), function.getFunction());
      case Swc4jAstIfStmt choice ->
          new IfStatementTree(
              range,
              value(choice.getTest()),
              single(choice.getCons()),
              choice.getAlt().isPresent() ? single(choice.getAlt().get()) : null);
      case Swc4jAstWhileStmt loop ->
          new WhileStatementTree(range, value(loop.getTest()), single(loop.getBody()));
      case Swc4jAstDoWhileStmt loop ->
          new DoWhileStatementTree(range, single(loop.getBody()), value(loop.getTest()));
      case Swc4jAstForStmt loop ->
          new ForStatementTree(
              range,
              part(build, loop.getInit()),
              part(build, loop.getTest()),
              part(build, loop.getUpdate()),
              single(loop.getBody()));
      case Swc4jAstForInStmt loop ->
          new ForInStatementTree(
              range, head(loop.getLeft()), value(loop.getRight()), single(loop.getBody()));
      case Swc4jAstForOfStmt loop when loop.isAwait() ->
          new ForAwaitOfStatementTree(
              range, head(loop.getLeft()), value(loop.getRight()), single(loop.getBody()));
      case Swc4jAstForOfStmt loop ->
          new ForOfStatementTree(
              range, head(loop.getLeft()), value(loop.getRight()), single(loop.getBody()));
      case Swc4jAstLabeledStmt labelled ->
          new LabelledStatementTree(
              range, label(Optional.of(labelled.getLabel())), single(labelled.getBody()));
      case Swc4jAstWithStmt with ->
          new WithStatementTree(range, value(with.getObj()), single(with.getBody()));
      case Swc4jAstSwitchStmt choice -> switchStatement(range, choice);
      case Swc4jAstTryStmt attempt -> tryStatement(build, attempt);
      default -> throw conversion.unexpected(node);
    };
  }

  private ParseTree switchStatement(SourceRange range, Swc4jAstSwitchStmt choice) {
    ParseTree subject = value(choice.getDiscriminant());
    ImmutableList.Builder<ParseTree> clauses = ImmutableList.builder();
    for (Swc4jAstSwitchCase clause : choice.getCases()) {
      SourceRange place = conversion.at(clause).range();
      ParseTree test = conversion.expressions.optional(clause.getTest());
      ImmutableList<ParseTree> body = ImmutableList.copyOf(list(clause.getCons()));
      clauses.add(
          test == null
              ? new DefaultClauseTree(place, body)
              : new CaseClauseTree(place, test, body));
    }
    conversion.recoveries.requireBrace(choice, choice.getCases());
    return new SwitchStatementTree(range, subject, clauses.build());
  }

  private ParseTree tryStatement(Build build, Swc4jAstTryStmt attempt) {
    ParseTree body = block(attempt.getBlock());
    Swc4jAstCatchClause clause = attempt.getHandler().orElse(null);
    Swc4jAstBlockStmt last = attempt.getFinalizer().orElse(null);
    if (clause == null && last == null) {
      throw new SyntaxFault(conversion.file.end(attempt), "'catch' or 'finally' expected");
    }
    return new TryStatementTree(
        build.range(),
        body,
        clause == null
            ? null
            : new CatchTree(
                conversion.at(clause).range(),
                part(build, clause.getParam()),
                block(clause.getBody())),
        last == null ? null : new FinallyTree(conversion.at(last).range(), block(last)));
  }

  private ParseTree part(Build build, Optional<? extends ISwc4jAst> node) {
    return node.isPresent() ? head(node.get()) : build.absent();
  }

  private ParseTree head(ISwc4jAst node) {
    return node instanceof ISwc4jAstDecl ? variables(node) : conversion.patterns.convert(node);
  }

  private VariableDeclarationListTree variables(ISwc4jAst node) {
    TokenType kind = TokenType.CONST;
    List<Swc4jAstVarDeclarator> declarators;
    if (node instanceof Swc4jAstVarDecl list) {
      kind = conversion.at(list).operator(list.getKind().getName()).type;
      declarators = list.getDecls();
    } else {
      declarators = ((Swc4jAstUsingDecl) node).getDecls();
    }
    if (declarators.isEmpty()) {
      throw conversion.file.fault(node, "this declaration needs a name");
    }
    ImmutableList.Builder<VariableDeclarationTree> trees = ImmutableList.builder();
    for (Swc4jAstVarDeclarator declarator : declarators) {
      trees.add(
          new VariableDeclarationTree(
              conversion.at(declarator).range(),
              conversion.patterns.convert(declarator.getName()),
              conversion.expressions.optional(declarator.getInit())));
    }
    return new VariableDeclarationListTree(conversion.at(node).range(), kind, trees.build());
  }

  private @Nullable IdentifierToken label(Optional<Swc4jAstIdent> name) {
    return name.isPresent() ? conversion.at(name.get()).token(name.get().getSym()) : null;
  }

  private ParseTree value(ISwc4jAst node) {
    return conversion.expressions.convert(node);
  }
}
