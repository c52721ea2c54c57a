package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.TokenType;
import com.google.javascript.jscomp.parsing.parser.trees.ClassDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.ExportDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.FunctionDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.VariableDeclarationListTree;
import com.google.javascript.jscomp.parsing.parser.trees.VariableDeclarationTree;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.purelog.frontend.parse.ParsedFile;
import org.purelog.js0.Instruction;
import org.purelog.js0.Operand;
import org.purelog.source.Position;

/** Lowers declarations: what is hoisted to the start of a scope, and what runs in its place. */
final class Declarations extends Part {
  Declarations(Emitter emit) {
    super(emit);
  }

  /** Makes the functions of the current scope. Of several with one name the last counts. */
  void hoistFunctions() {
    Scope scope = emit.environment.scope();
    if (scope.functions.isEmpty()) {
      return;
    }
    Position outer = code.position();
    Map<String, FunctionDeclarationTree> last = new HashMap<>();
    for (FunctionDeclarationTree function : scope.functions) {
      last.put(Syntax.declaredName(function), function);
    }
    for (FunctionDeclarationTree function : scope.functions) {
      at(function);
      String name = Syntax.declaredName(function);
      int closure = emit.functions.closure(FunctionSyntax.of(function, function), naming(name));
      if (last.get(name) == function) {
        hoist(scope.own(name), closure);
      }
    }
    code.at(outer);
  }

  private void hoist(Binding binding, int value) {
    if (binding.global()) {
      emit.translation.ownGlobals.add(binding.name);
      code.emit(new Instruction.DeclareGlobal(binding.name, value));
    } else {
      emit.environment.initialise(binding, value);
    }
  }

  /** Puts a script's {@code var} declarations on the global object. */
  void hoistGlobals() {
    for (Binding binding : emit.frame.scope.bindings.values()) {
      if (binding.global() && binding.kind == Binding.Kind.VAR) {
        hoist(binding, Operand.NONE);
      }
    }
  }

  private static Naming naming(String declared) {
    return Naming.of(declared.equals(Unit.DEFAULT_EXPORT) ? "default" : declared);
  }

  /** Where a sloppy function stands in a block, it is copied to the {@code var} of its name. */
  void function(FunctionDeclarationTree tree) {
    Binding copy = emit.translation.scopes.hoistedCopy(tree);
    if (copy != null) {
      int value = emit.environment.read(emit.environment.scope().own(copy.name));
      if (copy.global()) {
        code.emit(new Instruction.StoreGlobal(copy.name, value));
      } else {
        emit.environment.assign(copy, value);
      }
    }
  }

  void type(ClassDeclarationTree tree) {
    initialise(Syntax.declaredName(tree), tree);
  }

  void export(ExportDeclarationTree tree) {
    if (tree.declaration != null && Syntax.isDeclaration(tree)) {
      emit.statements.lower(tree.declaration);
    } else if (tree.declaration != null) {
      initialise(Unit.DEFAULT_EXPORT, tree.declaration);
    }
  }

  private void initialise(String name, ParseTree expression) {
    int value = emit.expressions.whole(expression, naming(name));
    emit.environment.initialise(emit.environment.scope().own(name), value);
  }

  void variables(VariableDeclarationListTree list) {
    for (VariableDeclarationTree declaration : list.declarations) {
      Position outer = at(declaration);
      ParseTree target = declaration.lvalue;
      if (declaration.initializer == null) {
        if (list.declarationType != TokenType.VAR) {
          bind(list, target, code.undefined());
        }
      } else if (list.declarationType == TokenType.VAR) {
        int horizon = emit.expressions.limitTo(declaration);
        emit.operations.assign(target, declaration.initializer);
        emit.expressions.restoreLimit(horizon);
      } else {
        bind(
            list, target, emit.expressions.whole(declaration.initializer, Patterns.naming(target)));
      }
      code.at(outer);
    }
  }

  /** Gives one target of a declaration list its value. */
  void bind(VariableDeclarationListTree list, ParseTree target, int value) {
    ParsedFile.Disposal disposal = emit.file.disposal(list);
    if (disposal != ParsedFile.Disposal.NONE) {
      boolean async = disposal == ParsedFile.Disposal.AWAIT_USING;
      int resource = emit.environment.stable(value);
      int method = code.callModel("disposalMethod", resource, code.bool(async));
      emit.control.guard(new Disposal(resource, method, async));
    }
    emit.patterns.bind(target, value, list.declarationType != TokenType.VAR);
  }

  /** Calls the method that disposes of a resource; a nullish resource has none. */
  private final class Disposal implements JumpLowering.Cleanup {
    private final int resource;
    private final int method;
    private final boolean async;

    Disposal(int resource, int method, boolean async) {
      this.resource = resource;
      this.method = method;
      this.async = async;
    }

    @Override
    public void run() {
      Label called = new Label();
      int result = code.copy(code.undefined());
      code.jumpIf(method, false, called);
      code.move(result, code.call(method, resource, List.of()));
      code.bind(called);
      if (async) {
        emit.coroutines.await(result);
      }
    }

    @Override
    public void runAfter(int error) {
      Label failed = new Label();
      Label done = new Label();
      Label outer = code.handleWith(failed);
      run();
      code.handleWith(outer);
      code.jump(done);
      int later = code.catchAt(failed);
      code.emit(new Instruction.Throw(code.callModel("disposalError", later, error)));
      code.bind(done);
    }
  }
}
