package org.purelog.pointsto;

import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;
import org.purelog.js0.Constant;
import org.purelog.js0.Instruction;
import org.purelog.js0.Intrinsic;
import org.purelog.machine.value.Types;
import org.purelog.models.Hook;
import org.purelog.pointsto.Pointer.Mode;
import org.purelog.pointsto.Statement.Use;
import org.purelog.primitive.Leaves;

/** The constraints of each {@link org.purelog.js0.Intrinsic}. */
final class IntrinsicRules {
  private final Parts parts;
  private final PointerGraph graph;
  private final Fields fields;
  private final PropertyRules properties;
  private final OperatorRules operators;
  private final AllocationRules allocations;
  private final ReflectionRules reflection;
  private final CallRules calls;

  IntrinsicRules(
      Parts parts,
      OperatorRules operators,
      AllocationRules allocations,
      ReflectionRules reflection,
      CallRules calls) {
    this.parts = parts;
    this.graph = parts.heap.graph;
    this.fields = parts.heap.fields;
    this.properties = parts.properties;
    this.operators = operators;
    this.allocations = allocations;
    this.reflection = reflection;
    this.calls = calls;
  }

  void add(Operands at, Instruction.Primitive primitive) {
    List<Integer> operands = primitive.arguments();
    List<Pointer> values = at.get(operands, 0);
    Pointer first = values.isEmpty() ? graph.constant(0) : values.getFirst();
    int target = primitive.target();
    int sorts =
        switch (primitive.intrinsic()) {
          case CREATE -> {
            allocations.create(at, target, at.text(operands.get(0)), values.get(1));
            yield 0;
          }
          case KIND -> kind(first, at.fresh(target));
          case IS_OBJECT ->
              test(at, target, first, it -> Atoms.truth(it instanceof AbstractObject));
          case IS_CONSTRUCTOR -> test(at, target, first, IntrinsicRules::isConstructor);
          case IS_OUTSIDE -> test(at, target, first, it -> Atoms.truth(Atoms.isOutside(it)));
          case GET_PROTOTYPE -> {
            Pointer prototype = at.shared(target);
            graph.addSorts(prototype, Types.NULL);
            properties.loadOwn(first, fields.prototypeLink, prototype);
            yield touch(at, Use.READ_OWN, first, fields.prototypeLink, 0);
          }
          case SET_PROTOTYPE -> {
            properties.store(first, fields.prototypeLink, values.get(1));
            Use use = ReflectionRules.definition(at, operands.get(0));
            yield touch(at, use, first, fields.prototypeLink, Types.UNDEFINED);
          }
          case IS_EXTENSIBLE -> touch(at, Use.READ_OWN, first, fields.integrity, Types.BOOLEAN);
          case PREVENT_EXTENSIONS, SEAL ->
              touch(at, Use.WRITE, first, fields.integrity, Types.UNDEFINED);
          case READ_STATE -> touch(at, Use.READ_OWN, first, fields.state, Types.UNDEFINED);
          case WRITE_STATE -> touch(at, Use.WRITE, first, fields.state, Types.UNDEFINED);
          case OWN_KEYS -> {
            reflection.ownKeys(at, target, first, at.label(operands.get(1)));
            yield 0;
          }
          case HAS_OWN -> {
            properties.touch(at.point, Use.READ_OWN, first, values.get(1));
            yield Types.BOOLEAN;
          }
          case OWN_FIELD -> {
            reflection.ownField(at, target, first, values.get(1), at.text(operands.get(2)));
            yield 0;
          }
          case DEFINE_DATA -> {
            Use use = ReflectionRules.definition(at, operands.get(0));
            reflection.assign(at, first, operands.get(1), operands.get(2), use, false);
            yield Types.UNDEFINED;
          }
          case DEFINE_ACCESSOR -> {
            reflection.defineAccessor(at, operands);
            yield Types.UNDEFINED;
          }
          case GET -> get(at, target, first, values.get(1), values.get(2));
          case ELEMENT -> get(at, target, first, values.get(1), first);
          case SET -> set(at, operands, values);
          case DELETE -> {
            properties.delete(at.point, first, values.get(1));
            yield Types.BOOLEAN;
          }
          case SLOT -> {
            reflection.slot(at, target, first, fields.slot(at.text(operands.get(1))));
            yield 0;
          }
          case SET_SLOT, INIT_SLOT -> {
            Field slot = fields.slot(at.text(operands.get(1)));
            if (primitive.intrinsic() == Intrinsic.INIT_SLOT) {
              properties.forEachObject(first, object -> object.bornWith(slot));
            }
            reflection.setSlot(at, first, slot, values.get(2));
            yield Types.UNDEFINED;
          }
          case ENVIRONMENT -> event(at, "environment", operands.get(0));
          case OUTPUT -> event(at, "output", operands.get(0));
          case UNKNOWN -> runUnknown(at, target, operands.get(0), values.subList(1, values.size()));
          case EVALUATE -> {
            evaluate(at, values.size() > 1);
            yield runUnknown(at, target, operands.get(0), List.of());
          }
          case EXPOSE -> {
            graph.edge(first, parts.client.sink);
            yield Types.UNDEFINED;
          }
          case CALL ->
              call(at, target, operands.get(0), operands.get(1), at.get(operands, 2), null);
          case APPLY ->
              call(
                  at,
                  target,
                  operands.get(0),
                  operands.get(1),
                  List.of(),
                  spread(at, values.get(2)));
          case CONSTRUCT ->
              construct(at, target, first, values.get(2), List.of(), spread(at, values.get(1)));
          case RESUME -> {
            properties.store(first, fields.sent, values.get(1));
            properties.loadOwn(first, fields.yielded, at.shared(target));
            at.publish(values.get(1));
            yield 0;
          }
          case ERROR -> {
            at.allocate(target, allocations.error(at.text(operands.get(0))));
            yield 0;
          }
          case SYMBOL -> name(at, target, fields.newSymbol());
          case PRIVATE_NAME -> name(at, target, fields.newPrivateName(at.label(operands.get(0))));
          case DESCRIPTION, SOURCE_TEXT -> Types.STRING | Types.UNDEFINED;
          case COMPUTE -> compute(at, target, operands);
          case EXACT -> Types.FALSE;
          case ANY -> Types.parse(at.text(operands.get(0)));
        };
    // Each case gives the sorts of its result, or 0 if it has defined the target itself.
    if (sorts != 0) {
      at.defineSorts(target, sorts);
    }
  }

  /** {@code base[key]}, with accessors run on a receiver. */
  int get(Operands at, int target, Pointer base, Pointer key, Pointer receiver) {
    Pointer into =
        graph.pointer(at.expansion.shape.isAbsorbed(at.label) ? Mode.SAMPLE : Mode.VALUE);
    at.define(target, into);
    boolean inModel = at.expansion.source.header().author() == Code.Author.MODELS;
    boolean implicit =
        !at.expansion.shape.isCalled(at.label) && (inModel || at.expansion.shape.uses(target) == 0);
    into.dropsMethods =
        inModel
            && OperatorRules.only(key) instanceof Name name
            && !parts.builtins.isCalledByBuiltins(name.field);
    properties.load(
        at.point,
        base,
        key,
        either(at, base, receiver),
        into,
        (holder, field) ->
            implicit && holder.owner != null
                ? parts.implicitCalls.search(holder.owner, field)
                : parts.lookups.chain(holder, field));
    return 0;
  }

  /** A call whose callee and receiver are operands. */
  int call(
      Operands at,
      int target,
      int callee,
      int receiver,
      List<Pointer> arguments,
      @Nullable Pointer further) {
    CallSite site =
        new CallSite(
            at.point, at.get(callee), at.get(receiver), arguments, further, null, at.fresh(target));
    CodeShape.PropertyLoad load = at.expansion.shape.methodLoad(callee, receiver);
    site.methodKey = load == null ? null : at.get(load.key());
    calls.call(site);
    return 0;
  }

  int construct(
      Operands at,
      int target,
      Pointer callee,
      Pointer newTarget,
      List<Pointer> arguments,
      @Nullable Pointer further) {
    if (newTarget != callee) {
      // Only another function's `prototype` can be an accessor.
      Pointer key = graph.constant(fields.prototype.listed);
      properties.load(at.point, newTarget, key, newTarget, graph.pointer(Mode.SAMPLE));
    }
    Pointer none = graph.constant(0);
    calls.call(
        new CallSite(at.point, callee, none, arguments, further, newTarget, at.fresh(target)));
    return 0;
  }

  private Pointer spread(Operands at, Pointer list) {
    Pointer length = graph.pointer();
    Pointer elements = graph.pointer();
    properties.load(at.point, list, graph.constant(fields.length.listed), list, length);
    parts.coercions.convert(at.point, length);
    properties.load(at.point, list, graph.constant(Types.NUMBER), list, elements);
    graph.addSorts(elements, Types.UNDEFINED);
    return elements;
  }

  private int set(Operands at, List<Integer> operands, List<Pointer> values) {
    Pointer base = values.get(0);
    Pointer receiver = values.get(3);
    if (base == receiver) {
      reflection.assign(at, base, operands.get(1), operands.get(2), Use.WRITE, true);
    } else {
      properties.callSetters(
          at.point, base, values.get(1), values.get(2), either(at, base, receiver));
      parts.subroutines.call(
          at.point,
          parts.builtins.hook(Hook.SET_ON_RECEIVER),
          List.of(receiver, values.get(1), values.get(2), graph.constant(Types.FALSE)),
          graph.pointer(Mode.SAMPLE));
    }
    return Types.BOOLEAN;
  }

  /** The receiver, which for a trap also stands for the base that has it. */
  private Pointer either(Operands at, Pointer base, Pointer receiver) {
    if (base == receiver) {
      return base;
    }
    Pointer either = graph.pointer();
    at.copy(either, base);
    at.copy(either, receiver);
    return either;
  }

  private int touch(Operands at, Use use, Pointer base, Field field, int sorts) {
    reflection.touch(at, use, base, field);
    return sorts;
  }

  private int test(Operands at, int target, Pointer value, ToIntFunction<Atom> outcomes) {
    operators.map(at, target, value, outcomes);
    return 0;
  }

  private int name(Operands at, int target, Name name) {
    at.define(target, graph.constant(name));
    return 0;
  }

  /** A test of two known strings is decided, as when a model asks for the flags of a pattern. */
  private int compute(Operands at, int target, List<Integer> operands) {
    int sorts = Types.parse(at.text(operands.get(1)));
    if (sorts != Types.BOOLEAN
        || operands.size() != 4
        || !(OperatorRules.only(at.get(operands.get(3))) instanceof Name second)) {
      return sorts;
    }
    String leaf = at.text(operands.get(0));
    return test(
        at,
        target,
        at.get(operands.get(2)),
        atom ->
            atom instanceof Name first
                    && first.sort == Sort.STRING
                    && second.sort == Sort.STRING
                    && Leaves.fold(
                            leaf,
                            List.of(new Constant.Str(first.text), new Constant.Str(second.text)))
                        instanceof Constant.Keyword result
                ? Atoms.truth(result == Constant.Keyword.TRUE)
                : sorts);
  }

  private int kind(Pointer value, Pointer result) {
    graph.listen(
        value,
        atom -> {
          if (atom instanceof AbstractObject object) {
            graph.add(result, object.hasAnyKind() ? Sort.STRING : fields.string(object.kind));
          } else {
            graph.add(result, Sort.UNDEFINED);
          }
        });
    return 0;
  }

  private static int isConstructor(Atom atom) {
    if (!(atom instanceof AbstractObject object)) {
      return Types.FALSE;
    } else if (object.code != null) {
      Code.Kind kind = object.code.header().kind();
      return Atoms.truth(kind == Code.Kind.FUNCTION || kind.isClass());
    } else if (object.builtin != null) {
      return Atoms.truth(object.builtin.constructor());
    }
    return object.isCallable() || object.hasAnyKind() ? Types.BOOLEAN : Types.FALSE;
  }

  private static int event(Operands at, String action, int label) {
    at.point.add(new Statement.Event(at.point.label(), action, at.label(label)));
    return Types.UNDEFINED;
  }

  private int runUnknown(Operands at, int target, int label, List<Pointer> handed) {
    event(at, "unknown-code", label);
    parts.unknown.receive(handed, at.shared(target));
    return 0;
  }

  /** Source text reaches the globals and, in a direct {@code eval}, every variable in sight. */
  private void evaluate(Operands at, boolean direct) {
    EscapeTarget unknown = parts.unknown;
    AbstractObject global = parts.builtins.global();
    global.escaped = true;
    graph.edge(unknown.values, parts.members.evaluated);
    graph.edge(parts.heap.field(global, fields.everyString), unknown.sink);
    for (Expansion scope = direct ? at.expansion : null;
        scope != null;
        scope = scope.function.maker) {
      for (VariableCell cell : scope.variables.values()) {
        cell.escaped = true;
        graph.edge(cell.value, unknown.sink);
        if (!cell.variable.constant()) {
          cell.assigned = true;
          graph.edge(unknown.values, cell.value);
        }
      }
    }
  }
}
