package org.purelog.pointsto;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.purelog.js0.Code;
import org.purelog.js0.Instruction;
import org.purelog.js0.Instructions;
import org.purelog.js0.Operand;
import org.purelog.machine.value.Types;
import org.purelog.models.Role;

/** The constraints of literals, closures, argument lists and the objects that models make. */
final class AllocationRules {
  static final String ARGUMENTS = "Arguments";

  private final Parts parts;
  private final ObjectModel heap;
  private final PointerGraph graph;
  private final Fields fields;
  private final BuiltinAtoms builtins;
  private final Map<String, AbstractObject> errors = new HashMap<>();
  private final Map<String, AbstractObject> wrappers = new HashMap<>();
  private final Traps traps;
  private final IntSet bornWithPrototype;
  private final IntSet bornWithConstructor;
  private boolean catches;

  AllocationRules(Parts parts, Traps traps) {
    this.traps = traps;
    this.parts = parts;
    this.heap = parts.heap;
    this.graph = heap.graph;
    this.fields = heap.fields;
    this.builtins = parts.builtins;
    bornWithPrototype = IntSet.of(fields.prototype.id);
    bornWithConstructor = IntSet.of(fields.constructor.id);
  }

  void object(Operands at, Instruction.NewObject literal) {
    AbstractObject object = builtins.create(AbstractObject.ORDINARY, Role.OBJECT_PROTOTYPE);
    Pointer made = at.allocate(literal.target(), object);
    object.initial = new IntOpenHashSet(literal.keys().size());
    for (int index = 0; index < literal.keys().size(); index++) {
      Field field = fields.string(literal.keys().get(index)).field;
      fill(at, made, object, field, at.get(literal.values().get(index)));
      if (field != fields.elements) {
        object.initial.add(field.id);
      }
    }
  }

  void array(Operands at, int target, List<Pointer> elements) {
    AbstractObject array = builtins.create(AbstractObject.ARRAY, Role.ARRAY_PROTOTYPE);
    Pointer made = at.allocate(target, array);
    elements.forEach(element -> fill(at, made, array, fields.elements, element));
  }

  void array(Operands at, Instruction.NewArray literal) {
    List<Integer> present = literal.elements().stream().filter(it -> it != Operand.NONE).toList();
    array(at, literal.target(), at.get(present, 0));
  }

  void rest(Operands at, Instruction.Rest rest) {
    array(at, rest.target(), List.of(Objects.requireNonNull(at.expansion.entry.rest(rest.from()))));
  }

  void arguments(Operands at, int target) {
    AbstractObject object = builtins.create(ARGUMENTS, Role.OBJECT_PROTOTYPE);
    Pointer given = Objects.requireNonNull(at.expansion.entry.rest(0));
    fill(at, at.allocate(target, object), object, fields.elements, given);
    Field iterator = fields.wellKnown("iterator").field;
    Field callee = fields.string("callee").field;
    graph.add(heap.field(object, iterator), builtins.object(Role.ARGUMENTS_ITERATOR));
    if (!at.expansion.source.header().strict()) {
      graph.add(heap.field(object, callee), at.expansion.function);
    }
    object.initial = IntSet.of(iterator.id, callee.id, fields.length.id);
  }

  void closure(Operands at, Instruction.NewClosure closure) {
    Code.Kind kind = closure.code().header().kind();
    AbstractObject function = builtins.create(AbstractObject.FUNCTION, Role.prototypeOf(kind));
    function.code = closure.code();
    function.maker = at.expansion;
    switch (kind) {
      case FUNCTION, BASE_CONSTRUCTOR, DERIVED_CONSTRUCTOR -> {
        AbstractObject prototype = addPrototype(function, Role.OBJECT_PROTOTYPE);
        graph.add(heap.field(prototype, fields.constructor), function);
        prototype.initial = bornWithConstructor;
        if (kind.isClass()) {
          graph.add(heap.field(prototype, fields.instantiated), Sort.TRUE);
        }
      }
      case GENERATOR -> addPrototype(function, Role.GENERATOR_PROTOTYPE);
      case ASYNC_GENERATOR -> addPrototype(function, Role.ASYNC_GENERATOR_PROTOTYPE);
      default -> {}
    }
    at.allocate(closure.target(), function);
    if (parts.probed.contains(closure.code()) && !readsReceiver(closure.code())) {
      graph.add(parts.client.sink, function);
    }
  }

  /** Without its class, the client could not call such a function on the program's own objects. */
  private static boolean readsReceiver(Code code) {
    List<Instruction> instructions = code.lines().stream().map(Code.Line::instruction).toList();
    for (Instruction instruction : instructions) {
      if (instruction instanceof Instruction.This receiver) {
        return instructions.stream()
            .flatMapToInt(each -> Arrays.stream(Instructions.operands(each)))
            .anyMatch(operand -> operand == receiver.target());
      }
    }
    return false;
  }

  private AbstractObject addPrototype(AbstractObject function, Role parent) {
    AbstractObject prototype = builtins.create(AbstractObject.ORDINARY, parent);
    prototype.bornPrototype = true;
    graph.add(heap.field(function, fields.prototype), prototype);
    function.initial = bornWithPrototype;
    return prototype;
  }

  private void fill(Operands at, Pointer made, AbstractObject object, Field field, Pointer value) {
    heap.store(object, field, value);
    if (value.mode != Pointer.Mode.CONSTANT || value.hasObjects) {
      at.point.add(new Statement.Stored(made, List.of(field), value));
    }
  }

  /** The errors of one type that the language itself throws. */
  AbstractObject error(String type) {
    AbstractObject error = errors.get(type);
    if (error == null) {
      error = builtins.create("Error", Role.ofError(type));
      // A host adds fields of its own, such as `code`.
      heap.store(error, fields.unknownString, graph.constant(Types.ALL));
      errors.put(type, error);
    }
    return error;
  }

  /** What a handler may catch. */
  Pointer caught() {
    if (!catches) {
      catches = true;
      for (String type : List.of("Type", "Range", "Reference", "Syntax", "URI", "")) {
        graph.add(parts.heap.thrown, error(type + "Error"));
      }
    }
    return parts.heap.thrown;
  }

  /** An object of any kind, for the models. */
  void create(Operands at, int target, String kind, Pointer prototype) {
    AbstractObject object = wrappers.get(kind);
    if (object == null) {
      object = new AbstractObject(kind);
      traps.addTo(object);
      if (object.wrapsPrimitives()) {
        // Telling such objects apart only fills sets. Whether one is new is a matter of regions.
        wrappers.put(kind, object);
      }
    }
    at.allocate(target, object);
    heap.store(object, fields.prototypeLink, prototype);
    if (prototype.mode != Pointer.Mode.CONSTANT) {
      parts.properties.inherits(object);
    }
  }
}
