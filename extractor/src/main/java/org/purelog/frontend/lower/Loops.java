package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.TokenType;
import com.google.javascript.jscomp.parsing.parser.trees.DoWhileStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.ForStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.VariableDeclarationListTree;
import com.google.javascript.jscomp.parsing.parser.trees.WhileStatementTree;
import java.util.List;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.UnaryOperator;

/** Lowers loops. */
final class Loops extends Part {
  Loops(Emitter emit) {
    super(emit);
  }

  static boolean isLoop(ParseTree tree) {
    return switch (tree.type) {
      case WHILE_STATEMENT,
          DO_WHILE_STATEMENT,
          FOR_STATEMENT,
          FOR_IN_STATEMENT,
          FOR_OF_STATEMENT,
          FOR_AWAIT_OF_STATEMENT ->
          true;
      default -> false;
    };
  }

  /** Lowers a loop that has these labels. */
  void lower(ParseTree tree, List<String> labels) {
    emit.environment.mayHaveRun(Syntax.start(tree), Syntax.end(tree));
    Label end = new Label();
    emit.control.pushBreak(List.of(), true, end);
    switch (tree.type) {
      case WHILE_STATEMENT -> whileLoop(tree.asWhileStatement(), labels, end);
      case DO_WHILE_STATEMENT -> doLoop(tree.asDoWhileStatement(), labels, end);
      case FOR_STATEMENT -> forLoop(tree.asForStatement(), labels);
      case FOR_IN_STATEMENT -> forIn(ForEach.of(tree), labels, end);
      case FOR_OF_STATEMENT, FOR_AWAIT_OF_STATEMENT -> forOf(ForEach.of(tree), labels, end);
      default -> throw Syntax.unsupported(emit.file, tree);
    }
    emit.control.pop();
    code.bind(end);
  }

  /** Lowers a loop's body; {@code continue} goes to just after it. */
  private void body(ParseTree tree, List<String> labels) {
    Label next = new Label();
    emit.control.pushContinue(labels, next);
    emit.statements.conditional(tree);
    emit.control.pop();
    code.bind(next);
  }

  private Label here() {
    Label label = new Label();
    code.bind(label);
    return label;
  }

  private void whileLoop(WhileStatementTree tree, List<String> labels, Label end) {
    Label top = here();
    emit.expressions.unless(tree.condition, end);
    body(tree.body, labels);
    code.jump(top);
  }

  private void doLoop(DoWhileStatementTree tree, List<String> labels, Label end) {
    Label top = here();
    body(tree.body, labels);
    emit.expressions.condition(tree.condition, top, end);
  }

  private void forLoop(ForStatementTree tree, List<String> labels) {
    Scope scope = scopeOf(tree);
    emit.environment.enter(scope);
    int guards = emit.control.guardCount();
    boolean renews = false;
    if (tree.initializer instanceof VariableDeclarationListTree list) {
      emit.declarations.variables(list);
      renews = list.declarationType == TokenType.LET;
    } else if (Syntax.present(tree.initializer)) {
      emit.expressions.effect(tree.initializer);
    }
    if (renews && scope.closureInHead) {
      emit.environment.renew();
    }
    Label top = here();
    Label done = new Label();
    if (Syntax.present(tree.condition)) {
      emit.expressions.unless(tree.condition, done);
    }
    body(tree.body, labels);
    if (renews) {
      emit.environment.renew();
    }
    if (Syntax.present(tree.increment)) {
      emit.expressions.effect(tree.increment);
    }
    code.jump(top);
    code.bind(done);
    emit.control.unguardTo(guards);
    emit.environment.leave();
  }

  private void forIn(ForEach loop, List<String> labels, Label end) {
    if (loop.head() instanceof VariableDeclarationListTree list
        && list.declarationType == TokenType.VAR) {
      emit.declarations.variables(list);
    }
    int object = collection(loop);
    int keys = code.callModel("forInKeys", object);
    int index = code.copy(code.number(0));
    Label top = here();
    int key = code.get(keys, index);
    code.jumpIf(code.same(key, code.undefined()), true, end);
    code.move(index, code.unary(UnaryOperator.INCREMENT, index));
    Label present = new Label();
    code.jumpIf(code.primitive(Intrinsic.EXACT), false, present);
    code.branch(code.callModel("forInStillHas", object, key), present, top);
    code.bind(present);
    round(loop, key, labels);
    code.jump(top);
  }

  private void forOf(ForEach loop, List<String> labels, Label end) {
    Iteration.Cursor cursor = emit.iteration.open(collection(loop), loop.awaits());
    int index = code.copy(code.number(0));
    Label top = here();
    int value = emit.iteration.step(cursor, index, true, end);
    code.move(index, code.unary(UnaryOperator.INCREMENT, index));
    emit.control.guard(emit.iteration.closing(cursor.iterator(), loop.awaits()));
    round(loop, value, labels);
    code.jump(top);
    emit.control.unguard();
  }

  private int collection(ForEach loop) {
    Scope scope = scopeOf(loop.tree());
    if (scope.closureInHead) {
      emit.environment.enter(scope);
    } else {
      emit.environment.enterUnmade(scope);
    }
    int value = emit.expressions.whole(loop.collection(), Naming.NONE);
    emit.environment.leave();
    return emit.environment.stable(value);
  }

  private void round(ForEach loop, int value, List<String> labels) {
    emit.environment.enter(scopeOf(loop.tree()));
    int guards = emit.control.guardCount();
    if (loop.head() instanceof VariableDeclarationListTree list) {
      emit.declarations.bind(list, list.declarations.getFirst().lvalue, value);
    } else {
      emit.patterns.bind(loop.head(), value, false);
    }
    body(loop.body(), labels);
    emit.control.unguardTo(guards);
    emit.environment.leave();
  }
}
