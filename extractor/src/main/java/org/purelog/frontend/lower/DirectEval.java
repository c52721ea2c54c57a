package org.purelog.frontend.lower;

import java.util.List;
import org.purelog.js0.Code;
import org.purelog.js0.Instruction;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;
import org.purelog.js0.Variable;
import org.purelog.source.Position;

/** Lowers a direct {@code eval} of a string: unknown code that reaches every variable in sight. */
final class DirectEval extends Part {
  DirectEval(Emitter emit) {
    super(emit);
  }

  /** Static variables are in no scope, so the code gets a function that reads and writes them. */
  int lower() {
    Variable statics = new Variable("<module>", code.position(), false, true);
    int scope = code.register();
    code.emit(new Instruction.NewScope(scope, emit.environment.innermost(), List.of(statics)));
    code.store(scope, statics, code.newClosure(staticsAccessor(), Operand.NONE), true);
    return code.primitive(Intrinsic.EVALUATE, code.string("eval"), scope);
  }

  private Code staticsAccessor() {
    Translation translation = emit.translation;
    if (translation.staticsAccessor == null) {
      translation.staticsAccessor = buildAccessor(code.position());
    }
    return translation.staticsAccessor;
  }

  /** It returns any one static variable or import, or assigns its argument to any one variable. */
  private Code buildAccessor(Position position) {
    CodeBuilder accessor = new CodeBuilder(position);
    int argument = accessor.parameter(0);
    for (Binding binding : emit.frame.top().scope.bindings.values()) {
      Label next = new Label();
      int choice = accessor.primitive(Intrinsic.ANY, accessor.string("boolean"));
      accessor.jumpIf(choice, false, next);
      if (binding.kind == Binding.Kind.IMPORT) {
        int value = emit.translation.linker().readImport(accessor, binding.name);
        accessor.emit(new Instruction.Return(value));
      } else if (binding.variable != null) {
        int value = accessor.load(Operand.NONE, binding.variable);
        if (!binding.kind.constant()) {
          accessor.store(Operand.NONE, binding.variable, argument, false);
        }
        accessor.emit(new Instruction.Return(value));
      }
      accessor.bind(next);
    }
    accessor.emit(new Instruction.Return(accessor.undefined()));
    return accessor.build(
        new Code.Header(
            Code.Kind.METHOD,
            Code.Author.LOWERING,
            "eval",
            "",
            1,
            List.of("value"),
            true,
            position,
            position));
  }
}
