package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.trees.BlockTree;
import com.google.javascript.jscomp.parsing.parser.trees.IdentifierExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.IterRestTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.purelog.js0.Code;
import org.purelog.js0.Instruction;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;
import org.purelog.source.Position;

/** Lowers a frame from its entry to its last return, and makes its {@link Code}. */
final class Bodies extends Part {
  private final Frame frame;

  /** What the call provides, which must be read before a coroutine starts. */
  private final Map<Binding, Integer> provided = new LinkedHashMap<>();

  private int receiver = Operand.NONE;

  Bodies(Emitter emit) {
    super(emit);
    this.frame = emit.frame;
  }

  Code moduleHoisting() {
    emit.declarations.hoistFunctions();
    return code.buildTopLevel(emit.file.source().name());
  }

  Code file() {
    readCall();
    emit.environment.enter(frame.scope);
    bindCall();
    if (frame.kind == Frame.Kind.COMMONJS) {
      for (int index = 0; index < NameResolver.COMMONJS_PARAMETERS.size(); index++) {
        Binding binding = frame.scope.own(NameResolver.COMMONJS_PARAMETERS.get(index));
        if (binding.kind == Binding.Kind.PARAMETER && binding.used) {
          emit.environment.initialise(binding, code.parameter(index));
        }
      }
    }
    if (frame.kind != Frame.Kind.MODULE) {
      emit.declarations.hoistFunctions();
      emit.declarations.hoistGlobals();
    }
    emit.coroutines.start();
    emit.statements.list(emit.file.tree().sourceElements);
    end();
    Code.Kind kind = frame.async ? Code.Kind.ASYNC : Code.Kind.TOP_LEVEL;
    return synthetic(kind, Naming.hint(emit.file.source().name()), emit.file.tree());
  }

  Code function(FunctionSyntax syntax, Naming naming) {
    Position start = emit.file.start(syntax.tree());
    code.at(start);
    readCall();
    List<Integer> arguments = readArguments(syntax.parameters());
    // What an async function's parameters throw rejects its promise.
    boolean startsEarly = frame.async && !frame.generator && frame.body != frame.scope;
    if (startsEarly) {
      emit.coroutines.start();
    }
    emit.environment.enter(frame.scope);
    bindCall();
    for (int index = 0; index < arguments.size(); index++) {
      if (arguments.get(index) != Operand.NONE) {
        emit.patterns.parameter(syntax.parameters().get(index), arguments.get(index));
      }
    }
    enterBody();
    if (!startsEarly) {
      emit.coroutines.start();
    }
    if (syntax.body() instanceof BlockTree block) {
      emit.statements.list(block.statements);
    } else {
      at(syntax.body());
      emit.control.returnValue(emit.expressions.whole(syntax.body(), Naming.NONE));
    }
    end();
    return code.build(
        new Code.Header(
            kind(),
            author(emit.file.isGenerated(syntax.tree())),
            naming.report(),
            naming.runtime(),
            syntax.length(),
            syntax.parameterNames(),
            frame.scope.strict,
            start,
            emit.file.end(syntax.tree())));
  }

  Code defaultConstructor(ClassSyntax type, Naming naming) {
    readCall();
    emit.environment.enter(frame.scope);
    bindCall();
    if (type.isDerived()) {
      int arguments = code.register();
      code.emit(new Instruction.Rest(arguments, 0));
      int newTarget = code.register();
      code.emit(new Instruction.NewTarget(newTarget));
      int parent = emit.calls.superConstructor();
      receiver = code.primitive(Intrinsic.CONSTRUCT, parent, arguments, newTarget);
      initialiseFields(receiver);
    }
    code.emit(new Instruction.Return(receiver));
    return synthetic(kind(), naming, type.tree());
  }

  Code initialiser(ClassSyntax type, boolean isStatic, Naming naming) {
    readCall();
    emit.environment.enter(frame.scope);
    bindCall();
    new FieldLowering(emit).initialise(type, isStatic);
    end();
    return synthetic(Code.Kind.METHOD, Naming.hint(naming.report()), type.tree());
  }

  private Code synthetic(Code.Kind kind, Naming naming, ParseTree tree) {
    return code.build(
        new Code.Header(
            kind,
            author(true),
            naming.report(),
            naming.runtime(),
            0,
            List.of(),
            frame.scope.strict,
            emit.file.position(frame.offset),
            emit.file.end(tree)));
  }

  private Code.Author author(boolean generated) {
    if (emit.translation.isModel()) {
      return Code.Author.MODELS;
    }
    return generated ? Code.Author.LOWERING : Code.Author.USER;
  }

  private Code.Kind kind() {
    if (frame.generator) {
      return frame.async ? Code.Kind.ASYNC_GENERATOR : Code.Kind.GENERATOR;
    }
    if (frame.async) {
      return Code.Kind.ASYNC;
    }
    return switch (frame.kind) {
      case FUNCTION ->
          emit.translation.isModel() && frame.scope.parent == frame.top().scope
              ? Code.Kind.MODEL
              : Code.Kind.FUNCTION;
      case BASE_CONSTRUCTOR -> Code.Kind.BASE_CONSTRUCTOR;
      case DERIVED_CONSTRUCTOR -> Code.Kind.DERIVED_CONSTRUCTOR;
      default -> Code.Kind.METHOD;
    };
  }

  private void readCall() {
    emit.environment.loadOuterScopes();
    Code.Kind kind = kind();
    Binding self = frame.scope.bindings.get(Binding.THIS);
    if (kind == Code.Kind.DERIVED_CONSTRUCTOR) {
      emit.control.collectReturns();
    } else if (self != null || kind == Code.Kind.FUNCTION || kind == Code.Kind.BASE_CONSTRUCTOR) {
      receiver = code.register();
      code.emit(new Instruction.This(receiver));
      if (self != null) {
        provided.put(self, receiver);
      }
    }
    for (Binding binding : frame.scope.bindings.values()) {
      if (binding.used && binding.name.equals(Binding.NEW_TARGET)) {
        code.emit(new Instruction.NewTarget(provide(binding)));
      } else if (binding.used && binding.kind == Binding.Kind.OWN_NAME) {
        code.emit(new Instruction.Callee(provide(binding)));
      } else if (binding.used && binding.kind == Binding.Kind.ARGUMENTS) {
        int arguments = provide(binding);
        code.emit(new Instruction.Arguments(arguments));
        tie(arguments);
      }
    }
  }

  private int provide(Binding binding) {
    int register = code.register();
    provided.put(binding, register);
    return register;
  }

  private void tie(int arguments) {
    Binding tied = frame.scope.bindings.get(Binding.TIED_ARGUMENTS);
    if (tied != null) {
      provided.put(tied, arguments);
      int count = code.get(arguments, code.string("length"));
      code.perform(Intrinsic.INIT_SLOT, arguments, code.string("tied"), count);
    }
  }

  /** Each parameter's argument; {@link Operand#NONE} for one that is never used. */
  private List<Integer> readArguments(List<ParseTree> parameters) {
    List<Integer> arguments = new ArrayList<>();
    for (ParseTree parameter : parameters) {
      if (parameter instanceof IterRestTree) {
        int rest = code.register();
        code.emit(new Instruction.Rest(rest, arguments.size()));
        arguments.add(rest);
      } else if (parameter instanceof IdentifierExpressionTree name
          && !frame.scope.own(Syntax.name(name)).used) {
        arguments.add(Operand.NONE);
      } else {
        arguments.add(code.parameter(arguments.size()));
      }
    }
    return arguments;
  }

  private void bindCall() {
    for (Map.Entry<Binding, Integer> entry : provided.entrySet()) {
      emit.environment.initialise(entry.getKey(), entry.getValue());
    }
    if (frame.kind == Frame.Kind.BASE_CONSTRUCTOR) {
      instanceMade(receiver);
    }
  }

  /** A constructor with parameter properties initialises the fields only after those. */
  void instanceMade(int instance) {
    if (!emit.file.hasLateFields(frame.owner().offset)) {
      initialiseFields(instance);
    }
  }

  /** Gives a new instance the fields of the class whose constructor is running. */
  void initialiseFields(int instance) {
    Scope type = Objects.requireNonNull(frame.owner().scope.parent);
    Binding fields = type.bindings.get(Binding.FIELDS);
    if (fields != null) {
      code.call(emit.environment.read(fields), instance, List.of());
    }
  }

  private void enterBody() {
    if (frame.body != frame.scope) {
      emit.environment.enter(frame.body);
      for (Binding binding : frame.body.bindings.values()) {
        Binding parameter = frame.scope.bindings.get(binding.name);
        if (binding.kind == Binding.Kind.VAR
            && parameter != null
            && parameter.used
            && parameter.kind != Binding.Kind.OWN_NAME) {
          emit.environment.initialise(binding, emit.environment.read(parameter));
        }
      }
    }
    emit.declarations.hoistFunctions();
  }

  private void end() {
    if (frame.kind != Frame.Kind.DERIVED_CONSTRUCTOR) {
      emit.control.returnValue(code.undefined());
      emit.coroutines.finish();
      return;
    }
    code.emit(new Instruction.Return(emit.environment.receiver()));
    int result = emit.control.bindReturns();
    Label primitive = new Label();
    code.jumpIf(code.primitive(Intrinsic.IS_OBJECT, result), false, primitive);
    code.emit(new Instruction.Return(result));
    code.bind(primitive);
    code.check(code.same(result, code.undefined()), true, "the result of a derived constructor");
    emit.environment.thisIsBound = false;
    code.emit(new Instruction.Return(emit.environment.receiver()));
  }
}
