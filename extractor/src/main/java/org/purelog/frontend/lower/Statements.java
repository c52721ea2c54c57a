package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.trees.BlockTree;
import com.google.javascript.jscomp.parsing.parser.trees.CallExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.CaseClauseTree;
import com.google.javascript.jscomp.parsing.parser.trees.CatchTree;
import com.google.javascript.jscomp.parsing.parser.trees.FinallyTree;
import com.google.javascript.jscomp.parsing.parser.trees.FunctionDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.IfStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.LabelledStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.ReturnStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.SuperExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.SwitchStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.TryStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.WithStatementTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.purelog.frontend.parse.Literals;
import org.purelog.js0.Instruction;
import org.purelog.source.Position;

/** Lowers statements, but for loops and declarations. */
final class Statements extends Part {
  Statements(Emitter emit) {
    super(emit);
  }

  /** Lowers the statements of the current scope, and disposes of what they declare with using. */
  void list(List<ParseTree> statements) {
    int guards = emit.control.guardCount();
    for (ParseTree statement : statements) {
      lower(statement);
    }
    emit.control.unguardTo(guards);
  }

  /** Lowers a block in its scope. */
  void block(BlockTree tree) {
    emit.environment.enter(scopeOf(tree));
    emit.declarations.hoistFunctions();
    boolean bound = emit.environment.thisIsBound;
    list(tree.statements);
    emit.environment.thisIsBound = bound;
    emit.environment.leave();
  }

  void lower(ParseTree tree) {
    emit.translation.monitor.check();
    Position outer = at(tree);
    switch (tree.type) {
      case BLOCK -> block(tree.asBlock());
      case EXPRESSION_STATEMENT -> expression(tree.asExpressionStatement().expression);
      case VARIABLE_STATEMENT ->
          emit.declarations.variables(tree.asVariableStatement().declarations);
      case VARIABLE_DECLARATION_LIST ->
          emit.declarations.variables(tree.asVariableDeclarationList());
      case FUNCTION_DECLARATION -> emit.declarations.function(tree.asFunctionDeclaration());
      case CLASS_DECLARATION -> emit.declarations.type(tree.asClassDeclaration());
      case EXPORT_DECLARATION -> emit.declarations.export(tree.asExportDeclaration());
      case IF_STATEMENT -> ifStatement(tree.asIfStatement());
      case RETURN_STATEMENT -> returnStatement(tree.asReturnStatement());
      case THROW_STATEMENT ->
          code.emit(new Instruction.Throw(whole(tree.asThrowStatement().value)));
      case BREAK_STATEMENT -> emit.control.jump(tree, tree.asBreakStatement().name, false);
      case CONTINUE_STATEMENT -> emit.control.jump(tree, tree.asContinueStatement().name, true);
      case LABELLED_STATEMENT -> labelled(tree);
      case SWITCH_STATEMENT -> switchStatement(tree.asSwitchStatement());
      case TRY_STATEMENT -> tryStatement(tree.asTryStatement());
      case WITH_STATEMENT -> withStatement(tree.asWithStatement());
      case EMPTY_STATEMENT, DEBUGGER_STATEMENT, IMPORT_DECLARATION -> {}
      default -> emit.loops.lower(tree, List.of());
    }
    code.at(outer);
  }

  /** Lowers a statement that may not run, so that a {@code super(...)} in it proves nothing. */
  void conditional(ParseTree tree) {
    boolean bound = emit.environment.thisIsBound;
    lower(tree);
    emit.environment.thisIsBound = bound;
  }

  private int whole(ParseTree tree) {
    return emit.expressions.whole(tree, Naming.NONE);
  }

  private void expression(ParseTree tree) {
    emit.expressions.effect(tree);
    emit.environment.catchUpWithArguments(tree);
    emit.environment.thisIsBound |=
        tree instanceof CallExpressionTree call && call.operand instanceof SuperExpressionTree;
  }

  private void ifStatement(IfStatementTree tree) {
    Label otherwise = new Label();
    Label end = new Label();
    emit.expressions.unless(tree.condition, otherwise);
    arm(tree.ifClause);
    code.jump(end);
    code.bind(otherwise);
    if (tree.elseClause != null) {
      arm(tree.elseClause);
    }
    code.bind(end);
  }

  private void arm(ParseTree tree) {
    if (tree instanceof FunctionDeclarationTree) {
      emit.environment.enter(Objects.requireNonNull(scopeOf(tree).parent));
      emit.declarations.hoistFunctions();
      lower(tree);
      emit.environment.leave();
    } else {
      conditional(tree);
    }
  }

  private void returnStatement(ReturnStatementTree tree) {
    if (tree.expression == null) {
      emit.control.returnValue(code.undefined());
      return;
    }
    int value = whole(tree.expression);
    boolean awaits = emit.frame.async && emit.frame.generator;
    emit.control.returnValue(awaits ? emit.coroutines.await(value) : value);
  }

  private void labelled(ParseTree tree) {
    List<String> names = new ArrayList<>();
    Label end = new Label();
    ParseTree inner = tree;
    while (inner instanceof LabelledStatementTree labelled) {
      String name = Literals.name(labelled.name);
      if (emit.control.hasLabel(name)) {
        throw Syntax.error(emit.file, inner, "the label '" + name + "' is already in use");
      }
      emit.control.pushBreak(List.of(name), false, end);
      names.add(name);
      inner = labelled.statement;
    }
    if (Loops.isLoop(inner)) {
      at(inner);
      emit.loops.lower(inner, names);
    } else {
      conditional(inner);
    }
    for (int index = 0; index < names.size(); index++) {
      emit.control.pop();
    }
    code.bind(end);
  }

  private void switchStatement(SwitchStatementTree tree) {
    int subject = emit.environment.stable(whole(tree.expression));
    emit.environment.enter(scopeOf(tree));
    emit.declarations.hoistFunctions();
    Label end = new Label();
    List<Label> entries = selectClause(tree, subject, end);
    emit.control.pushBreak(List.of(), true, end);
    for (int index = 0; index < entries.size(); index++) {
      code.bind(entries.get(index));
      for (ParseTree statement : Syntax.statements(tree.caseClauses.get(index))) {
        conditional(statement);
      }
    }
    emit.control.pop();
    code.bind(end);
    emit.environment.leave();
  }

  /** Goes to the clause that matches; gives each clause's label. */
  private List<Label> selectClause(SwitchStatementTree tree, int subject, Label end) {
    List<Label> entries = new ArrayList<>();
    Label fallback = end;
    for (ParseTree clause : tree.caseClauses) {
      Label entry = new Label();
      entries.add(entry);
      if (clause instanceof CaseClauseTree given) {
        code.jumpIf(code.same(subject, whole(given.expression)), true, entry);
      } else {
        fallback = entry;
      }
    }
    code.jump(fallback);
    return entries;
  }

  private void tryStatement(TryStatementTree tree) {
    if (tree.finallyBlock instanceof FinallyTree finalizer) {
      emit.control.guard(new Finally(finalizer.block));
    }
    if (tree.catchBlock instanceof CatchTree clause) {
      tryCatch(tree.body, clause);
    } else {
      lower(tree.body);
    }
    if (tree.finallyBlock instanceof FinallyTree) {
      emit.control.unguard();
    }
  }

  private void tryCatch(ParseTree body, CatchTree clause) {
    Label handler = new Label();
    Label end = new Label();
    Label outer = code.handleWith(handler);
    lower(body);
    code.handleWith(outer);
    code.jump(end);
    at(clause);
    int error = code.catchAt(handler);
    emit.environment.enter(scopeOf(clause));
    if (Syntax.present(clause.exception)) {
      emit.patterns.bind(clause.exception, error, true);
    }
    lower(clause.catchBody);
    emit.environment.leave();
    code.bind(end);
  }

  private void withStatement(WithStatementTree tree) {
    int object = code.callModel("toObject", whole(tree.expression));
    Scope scope = scopeOf(tree);
    emit.environment.enter(scope);
    emit.environment.initialise(scope.own(Binding.OBJECT), object);
    conditional(tree.body);
    emit.environment.leave();
  }

  private final class Finally implements JumpLowering.Cleanup {
    private final ParseTree block;

    Finally(ParseTree block) {
      this.block = block;
    }

    @Override
    public void run() {
      lower(block);
    }

    @Override
    public boolean isBlock() {
      return true;
    }
  }
}
