package org.purelog.frontend.lower;

import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Instruction;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;
import org.purelog.models.Models;

/** The scopes of the running frame, and the reading and writing of their bindings. */
final class Environment extends Part {
  private final Map<Scope, Integer> scopeRegisters = new IdentityHashMap<>(4);

  /** The registers of the bindings that are assigned. */
  private final BitSet changing = new BitSet();

  private Scope scope;

  /** Whether some path to here lets the arguments object be written. */
  private boolean argumentsExposed;

  /** In a derived constructor: whether every path to here has called {@code super(...)}. */
  boolean thisIsBound;

  Environment(Emitter emit) {
    super(emit);
    this.scope = emit.frame.scope;
  }

  Scope scope() {
    return scope;
  }

  /** Whether this is a class's heritage or key in a sloppy function, whose instructions are lax. */
  boolean stricterThanCode() {
    return scope.strict && !emit.frame.scope.strict;
  }

  /** Puts the scopes around the function in registers, as far out as it needs them. */
  void loadOuterScopes() {
    Scope outer = emit.frame.closesOver;
    int inner = Operand.NONE;
    while (outer != null && (inner == Operand.NONE || outer.depth >= emit.frame.reach)) {
      int target = code.register();
      code.emit(
          inner == Operand.NONE
              ? new Instruction.ClosureScope(target)
              : new Instruction.ParentScope(target, inner));
      scopeRegisters.put(outer, target);
      inner = target;
      outer = runtimeParent(outer);
    }
  }

  /** The nearest scope around one that exists at run time and is linked to it. */
  private static @Nullable Scope runtimeParent(Scope inner) {
    for (Scope outer = inner.parent; outer != null; outer = outer.parent) {
      if (outer.frame != inner.frame) {
        return inner.frame.closesOver;
      }
      if (!outer.variables.isEmpty()) {
        return outer;
      }
    }
    return null;
  }

  /** The register of a scope; {@link Operand#NONE} for none, and for the static variables. */
  int registerOf(@Nullable Scope wanted) {
    return wanted == null || wanted.parent == null
        ? Operand.NONE
        : Objects.requireNonNull(scopeRegisters.get(wanted));
  }

  /** The register of the innermost scope that exists at run time. */
  int innermost() {
    return registerOf(scope.variables.isEmpty() ? runtimeParent(scope) : scope);
  }

  void enter(Scope entered) {
    if (!entered.variables.isEmpty()) {
      scopeRegisters.put(entered, newScope(entered));
    }
    enterUnmade(entered);
    Binding object = entered.bindings.get(Binding.OBJECT);
    if (object != null && entered.kind != Scope.Kind.WITH) {
      initialise(object, code.primitive(Intrinsic.CREATE, code.string("Object"), code.nullValue()));
    }
  }

  /** Enters a scope without making it, for code that can only find its names uninitialised. */
  void enterUnmade(Scope entered) {
    scope = entered;
    for (Binding binding : entered.bindings.values()) {
      binding.initialised = binding.kind == Binding.Kind.VAR;
      binding.operand = binding.initialised ? code.undefined() : Operand.NONE;
      if (binding.assigned && binding.hasRegister()) {
        binding.operand = code.register();
        changing.set(binding.operand);
        if (binding.initialised || binding.name.equals(Binding.THIS)) {
          code.move(binding.operand, code.undefined());
        }
      }
    }
  }

  void leave() {
    scope = Objects.requireNonNull(scope.parent);
  }

  private int newScope(Scope made) {
    int target = code.register();
    int parent = registerOf(runtimeParent(made));
    code.emit(new Instruction.NewScope(target, parent, List.copyOf(made.variables)));
    return target;
  }

  /** Gives the next round of a loop its own copies of the current scope's variables. */
  void renew() {
    if (scope.variables.isEmpty()) {
      return;
    }
    int next = newScope(scope);
    for (Binding binding : scope.bindings.values()) {
      if (binding.variable != null) {
        code.store(next, binding.variable, read(binding), true);
      }
    }
    code.move(registerOf(scope), next);
  }

  /** An operand with this one's present value, which no assignment to a variable changes. */
  int stable(int operand) {
    return Operand.isRegister(operand) && changing.get(operand) ? code.copy(operand) : operand;
  }

  boolean inRegister(Binding binding) {
    return binding.scope.frame == emit.frame && binding.hasRegister();
  }

  /** Throws if the frame uses its own binding before the declaration; tells whether it did. */
  private boolean failsEarly(Binding binding) {
    boolean early =
        binding.scope.frame == emit.frame
            && binding.scope.parent != null
            && !binding.initialised
            && binding.kind != Binding.Kind.HIDDEN;
    if (early) {
      code.throwError(
          "referenceError", "Cannot access '" + binding.name + "' before initialization");
    }
    return early;
  }

  /** The value of a binding that is no global. It may be the binding's own register. */
  int read(Binding binding) {
    if (binding.kind == Binding.Kind.IMPORT) {
      return emit.translation.linker().readImport(code, binding.name);
    }
    if (failsEarly(binding)) {
      return code.undefined();
    }
    int value =
        inRegister(binding)
            ? binding.operand
            : code.load(registerOf(binding.scope), Objects.requireNonNull(binding.variable));
    return followsArguments(binding) ? readTied(binding, value) : value;
  }

  /** Whether a write to {@code arguments} may have changed a parameter by now. */
  private boolean followsArguments(Binding binding) {
    if (binding.tiedIndex == Binding.NOT_TIED) {
      return false;
    }
    Binding arguments = binding.scope.own("arguments");
    return binding.scope.frame == emit.frame
        ? argumentsExposed || arguments.exposedElsewhere
        : arguments.exposed;
  }

  /** Notes that the source between two offsets may have run by the time of what follows. */
  void mayHaveRun(int from, int to) {
    argumentsExposed |= emit.frame.exposesBetween(from, to);
  }

  /** Looks at the tied parameters after a statement that may have changed them or cut them off. */
  void catchUpWithArguments(ParseTree statement) {
    if (!emit.frame.exposesBetween(Syntax.start(statement), Syntax.end(statement))) {
      return;
    }
    Label done = new Label();
    for (Binding parameter : emit.frame.tied) {
      code.jumpIf(code.primitive(Intrinsic.EXACT), false, done);
      read(parameter);
    }
    code.bind(done);
  }

  private int readTied(Binding parameter, int local) {
    Label done = new Label();
    int arguments = argumentsIfTied(parameter, true, done);
    code.move(local, code.get(arguments, code.number(parameter.tiedIndex)));
    if (parameter.variable != null) {
      code.store(registerOf(parameter.scope), parameter.variable, local, true);
    }
    code.bind(done);
    return code.copy(local);
  }

  /** Gives the arguments object, or goes to the label if the parameter is not tied at present. */
  private int argumentsIfTied(Binding parameter, boolean reads, Label untied) {
    int arguments = read(parameter.scope.own(Binding.TIED_ARGUMENTS));
    Label tied = new Label();
    Label exact = new Label();
    code.jumpIf(code.primitive(Intrinsic.EXACT), true, exact);
    code.branch(code.primitive(Intrinsic.ANY, code.string("boolean")), tied, untied);
    code.bind(exact);
    int index = code.number(parameter.tiedIndex);
    code.branch(code.callModel("argumentIsTied", arguments, index, code.bool(reads)), tied, untied);
    code.bind(tied);
    return arguments;
  }

  /** Gives a binding that is no global its first value, which is no write effect. */
  void initialise(Binding binding, int value) {
    if (inRegister(binding) && binding.assigned) {
      code.move(binding.operand, value);
    } else if (inRegister(binding)) {
      binding.operand = stable(value);
    }
    if (binding.variable != null) {
      code.store(registerOf(binding.scope), binding.variable, value, true);
    }
    binding.initialised = true;
  }

  /** Assigns to a binding that is no global. */
  void assign(Binding binding, int value) {
    if (binding.kind == Binding.Kind.OWN_NAME && !scope.strict) {
      return;
    }
    if (binding.kind.constant()) {
      read(binding);
      code.throwError("typeError", "Assignment to constant variable.");
    } else if (!failsEarly(binding)) {
      if (binding.variable != null) {
        code.store(registerOf(binding.scope), binding.variable, value, false);
      }
      if (inRegister(binding)) {
        code.move(binding.operand, value);
      }
      if (binding.tiedIndex != Binding.NOT_TIED) {
        Label done = new Label();
        code.put(argumentsIfTied(binding, false, done), code.number(binding.tiedIndex), value);
        code.bind(done);
      }
    }
  }

  /** The value of {@code this}. */
  int receiver() {
    Frame owner = emit.frame.owner();
    if (!owner.hasReceiver()) {
      return owner.kind == Frame.Kind.SCRIPT ? code.builtin(Models.GLOBAL) : code.undefined();
    }
    Binding binding = owner.scope.own(Binding.THIS);
    if (owner.kind == Frame.Kind.DERIVED_CONSTRUCTOR && inRegister(binding) && !thisIsBound) {
      requireThisBound(true, "Must call super constructor before accessing 'this'");
    }
    return read(binding);
  }

  /** Binds {@code this} in a derived constructor. */
  void bindReceiver(int value) {
    Scope owner = emit.frame.owner().scope;
    requireThisBound(false, "Super constructor may only be called once");
    initialise(owner.own(Binding.THIS_BOUND), code.bool(true));
    initialise(owner.own(Binding.THIS), value);
  }

  private void requireThisBound(boolean expected, String message) {
    Label passed = new Label();
    code.jumpIf(read(emit.frame.owner().scope.own(Binding.THIS_BOUND)), expected, passed);
    code.throwError("referenceError", message);
    code.bind(passed);
  }
}
