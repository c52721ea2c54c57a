package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.IdentifierToken;
import com.google.javascript.jscomp.parsing.parser.TokenType;
import com.google.javascript.jscomp.parsing.parser.trees.CaseClauseTree;
import com.google.javascript.jscomp.parsing.parser.trees.CatchTree;
import com.google.javascript.jscomp.parsing.parser.trees.CommaExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.ExportDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.FinallyTree;
import com.google.javascript.jscomp.parsing.parser.trees.ForStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.FunctionDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.ImportDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.ImportSpecifierTree;
import com.google.javascript.jscomp.parsing.parser.trees.LabelledStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.ReturnStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.SwitchStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.TryStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.VariableDeclarationListTree;
import com.google.javascript.jscomp.parsing.parser.trees.VariableDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.WithStatementTree;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.frontend.parse.Literals;
import org.purelog.frontend.parse.ParsedFile;
import org.purelog.source.Monitor;

/** The first pass over a file: opens its scopes, and notes every declaration and use of a name. */
final class NameResolver {
  /** What a CommonJS body is called with. */
  static final List<String> COMMONJS_PARAMETERS =
      List.of("exports", "require", "module", "__filename", "__dirname");

  final ParsedFile file;
  final ScopeTree scopes;
  final Uses uses;
  final EarlyErrors errors;
  final ExpressionResolver expressions;
  final FunctionResolver functions;

  private final Monitor monitor;

  /** The switch clause whose own statements are being resolved, with its scope. */
  private @Nullable Scope clauseScope;

  private int clauseEnd;

  private NameResolver(ParsedFile file, Frame.Kind kind, Monitor monitor) {
    this.file = file;
    this.monitor = monitor;
    this.scopes = new ScopeTree(file, kind);
    this.uses = new Uses(file, scopes);
    this.errors = new EarlyErrors(file, scopes);
    this.expressions = new ExpressionResolver(this);
    this.functions = new FunctionResolver(this);
  }

  /** The scopes of a file, with every binding's storage decided. */
  static ScopeTree resolve(ParsedFile file, Frame.Kind kind, boolean strict, Monitor monitor) {
    NameResolver resolver = new NameResolver(file, kind, monitor);
    Scope top = resolver.scopes.top.scope;
    top.strict = strict || Syntax.hasUseStrict(file.tree().sourceElements);
    if (kind == Frame.Kind.COMMONJS) {
      for (String name : COMMONJS_PARAMETERS) {
        top.add(name, Binding.Kind.PARAMETER, 0);
      }
      top.add("arguments", Binding.Kind.ARGUMENTS, 0);
    }
    resolver.statements(file.tree().sourceElements);
    resolver.scopes.hoistBlockFunctions();
    resolver.uses.resolve(monitor);
    return resolver.scopes;
  }

  void statements(List<ParseTree> statements) {
    for (ParseTree statement : statements) {
      monitor.check();
      statement(statement);
    }
  }

  private void statement(ParseTree tree) {
    switch (tree.type) {
      case BLOCK -> {
        scopes.openBlock(tree);
        statements(tree.asBlock().statements);
        scopes.close();
      }
      case VARIABLE_STATEMENT -> variables(tree.asVariableStatement().declarations, false);
      case VARIABLE_DECLARATION_LIST -> variables(tree.asVariableDeclarationList(), false);
      case FUNCTION_DECLARATION -> functions.declaration(tree.asFunctionDeclaration());
      case CLASS_DECLARATION -> {
        declare(Syntax.declaredName(tree.asClassDeclaration()), Binding.Kind.LET, tree);
        functions.type(tree.asClassDeclaration());
      }
      case EXPRESSION_STATEMENT -> expressions.visit(tree.asExpressionStatement().expression);
      case THROW_STATEMENT -> expressions.visit(tree.asThrowStatement().value);
      case RETURN_STATEMENT -> returnStatement(tree.asReturnStatement());
      case IF_STATEMENT -> {
        expressions.visit(tree.asIfStatement().condition);
        arm(tree.asIfStatement().ifClause);
        if (tree.asIfStatement().elseClause != null) {
          arm(tree.asIfStatement().elseClause);
        }
      }
      case WHILE_STATEMENT -> {
        expressions.visit(tree.asWhileStatement().condition);
        body(tree.asWhileStatement().body);
      }
      case DO_WHILE_STATEMENT -> {
        body(tree.asDoWhileStatement().body);
        expressions.visit(tree.asDoWhileStatement().condition);
      }
      case FOR_STATEMENT -> forLoop(tree.asForStatement());
      case FOR_IN_STATEMENT, FOR_OF_STATEMENT, FOR_AWAIT_OF_STATEMENT -> forEach(ForEach.of(tree));
      case SWITCH_STATEMENT -> switchStatement(tree.asSwitchStatement());
      case TRY_STATEMENT -> tryStatement(tree.asTryStatement());
      case WITH_STATEMENT -> withStatement(tree.asWithStatement());
      case LABELLED_STATEMENT -> labelled(tree.asLabelledStatement());
      case IMPORT_DECLARATION -> importDeclaration(tree.asImportDeclaration());
      case EXPORT_DECLARATION -> exportDeclaration(tree.asExportDeclaration());
      case EMPTY_STATEMENT, DEBUGGER_STATEMENT, BREAK_STATEMENT, CONTINUE_STATEMENT -> {}
      default -> throw Syntax.unsupported(file, tree);
    }
  }

  /** Declares a name that the source binds. */
  Binding declare(String name, Binding.Kind kind, ParseTree at) {
    errors.target(name, at);
    errors.require(!kind.lexical() || !name.equals("let"), at, "'let' cannot be a name here");
    Binding binding = scopes.declare(name, kind, Syntax.start(at));
    boolean globalLexical =
        kind.lexical() && binding.scope.parent == null && scopes.top.kind == Frame.Kind.SCRIPT;
    if (globalLexical && List.of("undefined", "NaN", "Infinity").contains(name)) {
      throw scopes.redeclared(name, binding.offset);
    }
    if (kind.lexical() && binding.scope == clauseScope) {
      binding.limit = clauseEnd;
    }
    return binding;
  }

  private void variables(VariableDeclarationListTree list, boolean loopTarget) {
    Binding.Kind kind =
        switch (list.declarationType) {
          case LET -> Binding.Kind.LET;
          case CONST -> Binding.Kind.CONST;
          default -> Binding.Kind.VAR;
        };
    boolean disposes = file.disposal(list) != ParsedFile.Disposal.NONE;
    if (disposes) {
      checkDisposal(list);
    }
    for (VariableDeclarationTree declaration : list.declarations) {
      boolean hasValue = loopTarget || declaration.initializer != null;
      boolean pattern = Syntax.isPattern(declaration.lvalue);
      errors.require(!(pattern && disposes), declaration, "'using' takes no pattern");
      errors.require(
          hasValue || !(pattern || kind == Binding.Kind.CONST),
          declaration,
          "this declaration needs a value");
      if (hasValue) {
        expressions.target(declaration.lvalue, kind);
      } else {
        declare(Syntax.name(declaration.lvalue.asIdentifierExpression()), kind, declaration);
      }
      expressions.visitIfPresent(declaration.initializer);
    }
  }

  private void checkDisposal(VariableDeclarationListTree list) {
    Scope scope = scopes.current();
    errors.require(
        scope != clauseScope && (scope.parent != null || scope.frame.kind != Frame.Kind.SCRIPT),
        list,
        "'using' here needs a block around it");
    if (file.disposal(list) == ParsedFile.Disposal.AWAIT_USING) {
      errors.awaits(list);
    }
  }

  private void returnStatement(ReturnStatementTree tree) {
    Frame frame = scopes.current().frame;
    errors.require(
        frame.hasReceiver() && frame.kind != Frame.Kind.INITIALISER,
        tree,
        "'return' is only allowed in a function");
    expressions.visitIfPresent(tree.expression);
  }

  /** An arm of an {@code if}, where a sloppy function stands as if in a block. */
  private void arm(ParseTree tree) {
    errors.substatement(tree, true);
    if (tree instanceof FunctionDeclarationTree) {
      scopes.open(Scope.Kind.BLOCK, Syntax.start(tree));
      statement(tree);
      scopes.close();
    } else {
      statement(tree);
    }
  }

  private void body(ParseTree tree) {
    errors.substatement(tree, false);
    statement(tree);
  }

  private void labelled(LabelledStatementTree tree) {
    errors.identifier(Literals.name(tree.name), tree);
    if (!(tree.statement instanceof LabelledStatementTree)) {
      errors.substatement(tree.statement, true);
    }
    statement(tree.statement);
  }

  private void forLoop(ForStatementTree tree) {
    Scope scope = scopes.openBlock(tree);
    int frames = scopes.frames().size();
    if (tree.initializer instanceof VariableDeclarationListTree list) {
      variables(list, false);
    } else {
      expressions.visitIfPresent(tree.initializer);
    }
    scope.closureInHead |= scopes.frames().size() > frames;
    expressions.visitIfPresent(tree.condition);
    expressions.visitIfPresent(tree.increment);
    body(tree.body);
    scopes.close();
  }

  /** The collection shares the scope of the loop's variables, which it sees uninitialised. */
  private void forEach(ForEach loop) {
    if (loop.awaits()) {
      errors.awaits(loop.tree());
    }
    Scope scope = scopes.openBlock(loop.tree());
    int frames = scopes.frames().size();
    if (loop.head() instanceof VariableDeclarationListTree list) {
      VariableDeclarationTree first = list.declarations.getFirst();
      boolean legacy =
          loop.overKeys()
              && list.declarationType == TokenType.VAR
              && !scopes.current().strict
              && !Syntax.isPattern(first.lvalue);
      errors.require(
          list.declarations.size() == 1
              && (first.initializer == null || legacy)
              && !(loop.overKeys() && file.disposal(list) != ParsedFile.Disposal.NONE),
          list,
          "this loop takes one variable, without a value");
      variables(list, true);
    } else {
      expressions.assignmentTarget(loop.head(), true);
    }
    errors.require(
        loop.overKeys() || !(loop.collection() instanceof CommaExpressionTree),
        loop.collection(),
        "a sequence here needs parentheses");
    expressions.visit(loop.collection());
    scope.closureInHead |= scopes.frames().size() > frames;
    body(loop.body());
    scopes.close();
  }

  private void switchStatement(SwitchStatementTree tree) {
    expressions.visit(tree.expression);
    Scope outerScope = clauseScope;
    int outerEnd = clauseEnd;
    clauseScope = scopes.openBlock(tree);
    for (ParseTree clause : tree.caseClauses) {
      if (clause instanceof CaseClauseTree given) {
        expressions.visit(given.expression);
      }
      clauseEnd = Syntax.end(clause) - 1;
      statements(Syntax.statements(clause));
    }
    scopes.close();
    clauseScope = outerScope;
    clauseEnd = outerEnd;
  }

  private void tryStatement(TryStatementTree tree) {
    statement(tree.body);
    if (tree.catchBlock instanceof CatchTree handler) {
      Scope head = scopes.openBlock(handler);
      if (Syntax.present(handler.exception)) {
        boolean pattern = Syntax.isPattern(handler.exception);
        expressions.target(handler.exception, pattern ? Binding.Kind.LET : Binding.Kind.CATCH);
      }
      statement(handler.catchBody);
      for (Binding inner : scopes.of(handler.catchBody).bindings.values()) {
        if (head.bindings.containsKey(inner.name)) {
          throw scopes.redeclared(inner.name, inner.offset);
        }
      }
      scopes.close();
    }
    if (tree.finallyBlock instanceof FinallyTree finalizer) {
      statement(finalizer.block);
    }
  }

  private void withStatement(WithStatementTree tree) {
    errors.requireSloppy(tree, "'with'");
    expressions.visit(tree.expression);
    scopes.open(tree, Scope.Kind.WITH).hidden(Binding.OBJECT);
    scopes.top.hasObjectScopes = true;
    body(tree.body);
    scopes.close();
  }

  private void importDeclaration(ImportDeclarationTree tree) {
    requireTopOfModule(tree);
    declareImport(tree.defaultBindingIdentifier, tree);
    declareImport(tree.nameSpaceImportIdentifier, tree);
    if (tree.importSpecifierList != null) {
      for (ParseTree item : tree.importSpecifierList) {
        ImportSpecifierTree specifier = item.asImportSpecifier();
        IdentifierToken renamed = specifier.destinationName;
        declareImport(renamed != null ? renamed : specifier.importedName, item);
      }
    }
  }

  private void declareImport(@Nullable IdentifierToken local, ParseTree at) {
    if (local != null) {
      declare(Literals.name(local), Binding.Kind.IMPORT, at);
    }
  }

  private void exportDeclaration(ExportDeclarationTree tree) {
    requireTopOfModule(tree);
    if (tree.declaration == null) {
      return;
    }
    if (Syntax.isDeclaration(tree)) {
      statement(tree.declaration);
    } else {
      declare(Unit.DEFAULT_EXPORT, Binding.Kind.CONST, tree);
      expressions.visit(tree.declaration);
    }
  }

  private void requireTopOfModule(ParseTree tree) {
    errors.require(
        scopes.current().parent == null && scopes.top.kind == Frame.Kind.MODULE,
        tree,
        "'import' and 'export' are only allowed at the top of an ES module");
  }
}
