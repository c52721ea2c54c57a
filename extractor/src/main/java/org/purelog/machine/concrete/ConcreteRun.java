package org.purelog.machine.concrete;

import java.util.ArrayList;
import java.util.List;
import org.purelog.js0.Constant;
import org.purelog.js0.Program;
import org.purelog.machine.semantics.Builtins;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Value;
import org.purelog.models.Models;
import org.purelog.primitive.Conversions;
import org.purelog.source.Diagnostic;
import org.purelog.source.LimitException;
import org.purelog.source.Monitor;
import org.purelog.source.Position;

/** One run of a program on the concrete machine. */
final class ConcreteRun {
  private static final int STEPS_BETWEEN_CHECKS = 4096;

  private final Interpreter interpreter;
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  private ConcreteRun(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  /**
   * Runs a program until it ends, meets something that cannot be run, or has taken some steps. In
   * the last two cases a diagnostic says that the result is partial.
   *
   * @param builtins the built-ins, whose code is not refined
   */
  static ConcreteRun of(Program program, Builtins builtins, long steps, Monitor monitor) {
    ConcreteRun run = new ConcreteRun(new Interpreter(program, builtins));
    boolean running = true;
    while (running && run.interpreter.steps() < steps) {
      monitor.check();
      running = run.advance(Math.min(steps, run.interpreter.steps() + STEPS_BETWEEN_CHECKS));
    }
    if (running) {
      run.report("partial", "the run was stopped after " + steps + " steps; raise --steps");
    }
    Value uncaught = run.interpreter.uncaught();
    if (uncaught != null && program.dialect() == Program.Dialect.SCHEME) {
      String message = "the run ended here: " + text(run.inherited(uncaught, Key.of("message")));
      run.diagnostics.add(new Diagnostic("assumption", run.interpreter.thrownAt(), message));
    } else if (uncaught != null) {
      String message = "the run ended with an uncaught exception: " + run.describe(uncaught);
      run.diagnostics.add(new Diagnostic("assumption", Position.NONE, message));
    }
    return run;
  }

  /** Why the run ended early, if it did. */
  List<Diagnostic> diagnostics() {
    return List.copyOf(diagnostics);
  }

  Trace trace() {
    return interpreter.trace;
  }

  /** A global variable at the end of the run, in words. */
  String global(String name) {
    return describe(inherited(interpreter.heap.builtin(Models.GLOBAL).value(), Key.of(name)));
  }

  private boolean advance(long limit) {
    try {
      return interpreter.runUntil(limit);
    } catch (LimitException stop) {
      String message = String.valueOf(stop.getMessage());
      interpreter.trace.event(
          Effect.Kind.UNKNOWN_CODE, "code that cannot be run", interpreter.site());
      report("partial", message);
      return false;
    }
  }

  private void report(String kind, String message) {
    diagnostics.add(new Diagnostic(kind, interpreter.site().position(), message));
  }

  /** A primitive's text, or an error's type and message. No code is run for it. */
  private String describe(Value value) {
    if (!value.hasObjects()) {
      return text(value);
    }
    String type = text(inherited(inherited(value, Key.CONSTRUCTOR), Key.of("name")));
    return type + ": " + text(inherited(value, Key.of("message")));
  }

  private static String text(Value value) {
    Constant constant = value.constant();
    if (constant instanceof Constant.WellKnown) {
      return "a symbol";
    }
    return constant == null ? "an object" : Conversions.toText(constant);
  }

  private Value inherited(Value start, Key key) {
    for (Value level = start; level.hasObjects(); ) {
      Address object = level.addresses()[0];
      Value data = interpreter.heap.property(object, key).data();
      if (!data.isEmpty()) {
        return data;
      }
      level = interpreter.heap.property(object, Key.PROTOTYPE_LINK).data();
    }
    return Value.UNDEFINED;
  }
}
