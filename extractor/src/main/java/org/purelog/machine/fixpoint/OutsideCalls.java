package org.purelog.machine.fixpoint;

import java.util.Arrays;
import java.util.List;
import org.purelog.js0.Code;
import org.purelog.js0.Constant;
import org.purelog.js0.DeclaredSignature;
import org.purelog.js0.DeclaredType;
import org.purelog.js0.Instruction;
import org.purelog.js0.Operand;
import org.purelog.machine.graph.Body;
import org.purelog.machine.graph.HeapObject;
import org.purelog.machine.semantics.Arguments;
import org.purelog.machine.semantics.ClientSort;
import org.purelog.machine.semantics.Invocation;
import org.purelog.machine.semantics.Source;
import org.purelog.machine.semantics.Sourced;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Value;
import org.purelog.models.Hook;
import org.purelog.source.Position;

/** Plays the client and unknown code: calls what has escaped, with any arguments. */
final class OutsideCalls implements Plugin {
  final SolverContext client;
  final SolverContext foreign;
  private final GlobalStore store;
  private final CallLinker linker;

  OutsideCalls(GlobalStore store, ContextTable contexts, CallLinker linker) {
    this.store = store;
    this.linker = linker;
    client = context(contexts, "the client", store.escapes.client);
    foreign = context(contexts, "unknown code", store.escapes.foreign);
  }

  /** An outside context runs no code. Its receiver says whose it is. */
  private static SolverContext context(ContextTable contexts, String name, Address outside) {
    Code.Header header =
        new Code.Header(
            Code.Kind.TOP_LEVEL,
            Code.Author.LOWERING,
            name,
            name,
            0,
            List.of(),
            true,
            Position.NONE,
            Position.NONE);
    Code.Line line =
        new Code.Line(new Instruction.Return(Operand.constant(0)), Code.NO_HANDLER, Position.NONE);
    Code code = new Code(header, List.of(line), List.of(Constant.Keyword.UNDEFINED), 0);
    Invocation entry =
        Invocation.call(Sourced.UNDEFINED, Sourced.plain(outside.value()), Arguments.of());
    return contexts.createEntry(new Body(code), entry, false);
  }

  /**
   * Uses all that has escaped in one go, so that what it reaches takes the changes in one batch.
   */
  @Override
  public boolean onIdle() {
    Escapes escapes = store.escapes;
    boolean any = !escapes.unused.isEmpty() || !escapes.hooksDue.isEmpty();
    while (!escapes.unused.isEmpty()) {
      use(escapes.unused.poll());
    }
    while (!escapes.hooksDue.isEmpty()) {
      Address hook = escapes.hooksDue.poll();
      Sourced callee = new Sourced(hook.value(), Source.STATIC);
      Sourced instance = callee.part(escapes.client(ClientSort.INSTANCE).value());
      linker.call(client, 0, hook, Invocation.call(callee, instance, Arguments.of()));
    }
    return any;
  }

  private Arguments typedArguments(DeclaredSignature signature, int parameters) {
    Sourced[] listed = new Sourced[Math.max(parameters, signature.parameters().size())];
    Arrays.setAll(listed, index -> passed(signature.argument(index)));
    return new Arguments(listed, passed(signature.further()), Value.NUMBER);
  }

  private Sourced passed(DeclaredType type) {
    return new Sourced(store.escapes.types().passed(type), Source.STATIC);
  }

  private void use(Escapes.Escape escape) {
    HeapObject object = escape.object();
    SolverContext caller = escape.outside() == store.escapes.client ? client : foreign;
    Sourced self = new Sourced(object.value(), Source.STATIC);
    Code code = object.code();
    Address supplier =
        caller == foreign && code != null
            ? store.escapes.client(ClientSort.RELAYED)
            : escape.outside();
    Sourced any = new Sourced(supplier.withPrimitives(), Source.STATIC);
    if (code == null) {
      Address hook = store.builtin(Hook.USE_FROM_OUTSIDE.function());
      Invocation call =
          Invocation.call(
              new Sourced(hook.value(), Source.STATIC), Sourced.UNDEFINED, Arguments.of(self, any));
      // The label keeps the kinds apart.
      int label = object.kind().hashCode() & Integer.MAX_VALUE;
      linker.callShared(caller, label, hook, call, object.kind(), caller);
      return;
    }
    Sourced[] listed = new Sourced[code.header().parameters().size()];
    Arrays.fill(listed, any);
    Arguments arguments = new Arguments(listed, any, Value.NUMBER);
    Sourced receiver = any;
    DeclaredSignature signature = store.escapes.typed.signature(object);
    if (caller == client && !signature.saysNothing()) {
      arguments = typedArguments(signature, listed.length);
      receiver = passed(signature.receiver());
    }
    Code.Kind kind = code.header().kind();
    boolean isClass =
        kind.isClass()
            || (kind == Code.Kind.FUNCTION && store.escapes.onlyConstructed.contains(object));
    if (!isClass) {
      linker.call(caller, 0, object, Invocation.call(self, receiver, arguments));
    }
    // Unless a function asks, `new` is just a call on one more object.
    if (isClass || (kind == Code.Kind.FUNCTION && linker.body(code).usesNewTarget())) {
      // A stand-in has no owner, and gets no stand-in of its own if it escapes.
      boolean derives = object.owner != null && Subclasses.matterTo(linker.body(code));
      Value targets = object.value().join(derives ? Subclasses.derive(object, store) : Value.NONE);
      linker.call(caller, 0, object, Invocation.construct(self, arguments, targets));
    }
  }
}
