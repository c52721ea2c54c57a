package org.purelog.export;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.js0.CodeIndex;
import org.purelog.js0.Constant;
import org.purelog.js0.DeclaredShape;
import org.purelog.js0.Instruction;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;
import org.purelog.machine.graph.Context;
import org.purelog.machine.semantics.ClientTypes;
import org.purelog.machine.semantics.Source;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Value;
import org.purelog.models.Behaviour;
import org.purelog.models.BuiltinObject;
import org.purelog.primitive.ValidInputs;

/**
 * Exports {@code schema/steps.dl}. Only the audit of bundlers' marks reads it, so all is deferred.
 */
final class StepFacts {
  /** A call's operands. The arguments are null if they are spread. */
  private record Call(int callee, int receiver, @Nullable List<Integer> arguments) {}

  private final Facts facts;
  private final CodeIndex index;
  private final List<Context> live;
  private final ClientTypes types;

  StepFacts(Facts facts, CodeIndex index, List<Context> live, ClientTypes types) {
    this.types = types;
    this.facts = facts;
    this.index = index;
    this.live = live;
  }

  void export(ValueFlow flow) {
    facts.defer("step_node", () -> nodes(flow));
    facts.defer("throwing_builtin", this::throwingBuiltins);
    facts.defer("trusted_method", this::trustedMethods);
  }

  private int site(Context context, int label) {
    return index.site(context.body.source(), label);
  }

  private Relation nodes(ValueFlow flow) {
    Relation relation = facts.create("step_node", "context", "site", "node");
    for (Context context : live) {
      for (int label : context.body.isModel() ? new int[0] : context.reached.stream().toArray()) {
        if (context.register(context.body.target(label)).hasObjects()) {
          int node = flow.node(context, label, Source.RESULT);
          if (flow.representative(node) == node) {
            relation.add(context.id, site(context, label), node);
          }
        }
      }
    }
    return relation;
  }

  private Relation throwingBuiltins() {
    Relation relation = facts.create("throwing_builtin", "context", "site", "builtin:symbol");
    for (Context context : live) {
      for (int label : context.raising.stream().toArray()) {
        Call call = callAt(context.body.code().instruction(label));
        // A constant callee is a helper of the lowering or of a model.
        if (call != null && Operand.isRegister(call.callee())) {
          for (String builtin : mayReject(context, call)) {
            relation.add(context.id, site(context, label), facts.symbol(builtin));
          }
        }
      }
    }
    return relation;
  }

  private static @Nullable Call callAt(Instruction instruction) {
    return switch (instruction) {
      case Instruction.Call it -> new Call(it.callee(), it.receiver(), it.arguments());
      // A constructor that is given nothing has nothing to reject.
      case Instruction.Construct it when !it.arguments().isEmpty() ->
          new Call(it.callee(), Operand.NONE, it.arguments());
      case Instruction.Primitive it when it.intrinsic() == Intrinsic.CONSTRUCT ->
          new Call(it.arguments().getFirst(), Operand.NONE, null);
      case Instruction.Primitive it
          when it.intrinsic() == Intrinsic.CALL || it.intrinsic() == Intrinsic.APPLY ->
          new Call(it.arguments().getFirst(), it.arguments().get(1), null);
      default -> null;
    };
  }

  /** The built-ins that a call may run, but for those that are known to accept its arguments. */
  private static List<String> mayReject(Context context, Call call) {
    List<String> found = new ArrayList<>();
    List<Integer> operands = call.arguments();
    List<Constant> constants = operands == null ? null : constants(context, operands);
    for (BuiltinObject builtin : builtins(value(context, call.callee()))) {
      if (builtin.behaviour() instanceof Behaviour.Forward) {
        builtins(value(context, call.receiver())).forEach(each -> found.add(each.id()));
      } else if (constants == null || !ValidInputs.accepts(builtin.id(), constants)) {
        found.add(builtin.id());
      }
    }
    return found;
  }

  private static List<BuiltinObject> builtins(Value callees) {
    List<BuiltinObject> functions = new ArrayList<>();
    for (Address callee : callees.addresses()) {
      BuiltinObject builtin = callee.builtin();
      if (builtin != null && builtin.behaviour() != null) {
        functions.add(builtin);
      }
    }
    return functions;
  }

  /** The one value of each operand; null if some operand may have several. */
  private static @Nullable List<Constant> constants(Context context, List<Integer> operands) {
    List<Constant> constants = new ArrayList<>();
    for (int operand : operands) {
      Constant constant = value(context, operand).constant();
      if (constant == null) {
        return null;
      }
      constants.add(constant);
    }
    return constants;
  }

  private static Value value(Context context, int operand) {
    if (!Operand.isConstant(operand)) {
      return context.register(operand);
    }
    Constant constant = context.body.code().constants().get(Operand.poolIndex(operand));
    return constant instanceof Constant.Builtin ? Value.NONE : Value.of(constant);
  }

  /** A client's object may hold anything, so a load that gives none of its values took a guess. */
  private Relation trustedMethods() {
    Relation relation = facts.create("trusted_method", "context", "site", "name:symbol");
    for (Context context : live) {
      for (int label : context.reached.stream().toArray()) {
        if (context.body.code().instruction(label) instanceof Instruction.Get get
            && get.target() != Operand.NONE
            && hasClient(value(context, get.object()))
            && !hasClient(context.register(get.target()))) {
          for (Key key : value(context, get.key()).primitives().keys()) {
            if (hasClient(value(context, get.object()).filter(it -> !isDeclared(it, key)))) {
              relation.add(context.id, site(context, label), facts.symbol(key.name()));
            }
          }
        }
      }
    }
    return relation;
  }

  /** Whether the object's type says what it has under the key, so that no guess is needed. */
  private boolean isDeclared(Address object, Key key) {
    DeclaredShape shape = types.shape(object);
    return shape != null
        && (shape.kind() == DeclaredShape.Kind.STANDARD
            || shape.kind() == DeclaredShape.Kind.INSTANCE
            || key.kind() != Key.Kind.NAME
            || !shape.members().fields().getOrDefault(key.name(), shape.members().others()).any());
  }

  private static boolean hasClient(Value value) {
    return value.filter(object -> object.kind().equals(Address.CLIENT)).hasObjects();
  }
}
