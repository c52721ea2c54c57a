package org.purelog.machine.semantics;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;
import org.purelog.js0.DeclaredShape;
import org.purelog.js0.DeclaredType;
import org.purelog.js0.DeclaredTypes;
import org.purelog.machine.Limits;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.machine.value.Symbols;
import org.purelog.machine.value.Types;
import org.purelog.machine.value.Value;
import org.purelog.models.BuiltinObject;
import org.purelog.models.Hook;
import org.purelog.models.Role;

/**
 * What the objects of a declared type hold, and which methods they have.
 *
 * <p>A type is trusted for what the client has put in an object, but not for what the program puts
 * there: a cast or an {@code any} lets it store anything. So the program's stores are kept by key,
 * and a load that may meet one which does not fit the type gives what it would without types.
 */
final class TypedAccess {
  /** The key under which the stores of all keys are kept. */
  private static final Key ALL_KEYS = Key.KEY_SET;

  private final Step step;

  TypedAccess(Step step) {
    this.step = step;
  }

  private ClientTypes types() {
    return step.store.escapes().types();
  }

  /** What a load from an outside object gives, of all that it would give without types. */
  Value load(int base, Address outside, Key asked, Value untyped) {
    Key key = asked == Lookup.UNLISTED ? Key.ANY_STRING : asked;
    DeclaredShape shape = types().shape(outside);
    if (shape == null) {
      return untyped;
    } else if (shape.kind() == DeclaredShape.Kind.ITERABLE && PassedBack.isIteratorKey(key)) {
      if (step.control.handsOnResult()
          && !step.control.loadsCallee()
          && !step.control.passesAsMethod()) {
        // The object is used up only where its method is called.
        Value writer = step.store.builtin(Hook.WRITE_RECEIVER.function()).value();
        return untyped.join(step.store.escapes().detach(key, writer).value());
      }
      step.listener.write(base, outside, Key.STATE);
    }
    DeclaredType type = member(shape, key);
    if (type.any() || isReshaped(Key.PROTOTYPE_LINK)) {
      return untyped;
    }
    boolean kept = !isSort(outside, ClientSort.DATA);
    // An instance of one of the program's classes is the program's, whoever passes it.
    Value stored = stored(shape, key, kept || shape.kind() == DeclaredShape.Kind.INSTANCE);
    Value result = ClientTypes.primitives(type).join(Value.of(stored.possibleTypes()));
    for (Address object : stored.addresses()) {
      if (types().shape(object) != null) {
        result = result.join(object.value());
      } else if (!fits(object, type, kept, 0)) {
        return result.join(untyped);
      }
    }
    for (DeclaredShape held : type.shapes()) {
      result =
          result.join(
              kept ? keptAs(held, untyped) : types().address(held, ClientSort.DATA).value());
    }
    // The program's own iterators, proxies and functions may be of an interface.
    return type.shapes().stream().anyMatch(ClientTypes::isStructural)
        ? result.join(
            untyped
                .objects()
                .filter(each -> !each.isOutside() || isSort(each, ClientSort.DETACHED)))
        : result;
  }

  /** Whether a loaded value has a declared type, and so is no method that goes by its name. */
  boolean isData(Value loaded) {
    return types().exist()
        && loaded.filter(each -> types().shape(each) == null).addresses().length == 0;
  }

  /** Whether the types tell the method under a key of every outside object in a value. */
  boolean hasOnlyStandard(Value value, Key key) {
    return !value
        .filter(each -> each.isOutside() && standardMethod(each, key) == null)
        .hasObjects();
  }

  /** Notes what the program stores in an outside object. */
  void store(Address outside, Key asked, Value value) {
    Key key =
        asked == Lookup.UNLISTED
            ? Key.ANY_STRING
            : asked.equals(Key.PROTO) ? Key.PROTOTYPE_LINK : asked;
    if (!types().exist()) {
      return;
    }
    DeclaredShape shape = types().shape(outside);
    Store.EscapeState escapes = step.store.escapes();
    if (reshapes(outside, key, value)) {
      escapes.addEscaped(EscapedPart.RESHAPED, key, outside.value());
    }
    // What is stored under any key of a dictionary or an array is one of its elements. An object
    // among primitives is not, and may turn up under another type of the same array.
    if (shape != null
        && !(value.hasObjects() && holdsPrimitives(shape) && key.isNumeric())
        && (key.isNumeric() || (key == Key.ANY_STRING && !shape.members().elements().any()))) {
      escapes.addEscaped(EscapedPart.WRITTEN, elementsOf(shape), value);
      return;
    }
    escapes.addEscaped(EscapedPart.WRITTEN, key, value);
    if (key.isString()) {
      escapes.addEscaped(EscapedPart.WRITTEN, ALL_KEYS, value);
    }
  }

  /** Whether a store may give an object another prototype, or hide one of its standard methods. */
  private boolean reshapes(Address outside, Key key, Value value) {
    DeclaredShape shape = types().shape(outside);
    if (isSort(outside, ClientSort.INSTANCE) || Havoc.isForeign(outside)) {
      return false;
    }
    boolean standard =
        shape == null
            ? !isSort(outside, ClientSort.RECORD)
            : shape.kind() == DeclaredShape.Kind.STANDARD;
    return key == Key.PROTOTYPE_LINK
        || (key == Key.ANY_STRING
            && standard
            && value.filter(Address::isUsersFunction).hasObjects());
  }

  private boolean isReshaped(Key by) {
    return step.store.escapes().escaped(EscapedPart.RESHAPED, by).hasObjects();
  }

  private static boolean holdsPrimitives(DeclaredShape shape) {
    DeclaredType elements = shape.members().elements();
    return !elements.any() && elements.shapes().isEmpty();
  }

  /**
   * The built-in methods that an object of a standard class has under a key; null if it may have
   * another. Of the program's subclasses only the names of their methods are known.
   */
  @Nullable Value standardMethod(Address outside, Key key) {
    DeclaredShape shape = types().shape(outside);
    if (shape == null || shape.kind() != DeclaredShape.Kind.STANDARD || !isMethodKey(key)) {
      return null;
    }
    Store.EscapeState escapes = step.store.escapes();
    String own = shape.name() + ".prototype";
    if (escapes.escaped(EscapedPart.SUBCLASS, Key.of(own)).hasObjects()
        && escapes.escaped(EscapedPart.FIELD, key).hasObjects()) {
      return null;
    }
    Value method = inherited(own, key);
    boolean viewed = own.equals(step.builtins.object(Role.VIEWED_PROTOTYPE).id());
    return method != null && viewed
        ? method.join(step.store.property(step.store.builtin(Role.VIEWED), key).data())
        : method;
  }

  /**
   * Whether the object is of one of the program's classes, which defines a method under the key.
   */
  boolean hasOwnMethod(Address outside, Key key) {
    DeclaredShape shape = types().shape(outside);
    return shape != null
        && shape.kind() == DeclaredShape.Kind.INSTANCE
        && key.kind() == Key.Kind.NAME
        && shape.members().methods().contains(key.name())
        && isMethodKey(key)
        && step.store.escapes().escaped(EscapedPart.METHOD, key).hasObjects()
        && !Havoc.anyOutside(step.store.escapes().escaped(EscapedPart.FIELD, key))
        && !Havoc.anyOutside(step.store.escapes().escaped(EscapedPart.HELD, key));
  }

  /**
   * The receiver on which a method of a class has been found, which is an instance of that class.
   */
  Value asOwner(Address method, Value receiver) {
    if (step.exact || !Havoc.anyClient(receiver)) {
      return receiver;
    }
    DeclaredType self = types().signature(method).receiver();
    if (self.shapes().size() != 1
        || self.shapes().getFirst().kind() != DeclaredShape.Kind.INSTANCE) {
      return receiver;
    }
    Value rest = receiver.filter(each -> !isReplaceable(each));
    return rest == receiver
        ? receiver
        : rest.join(types().address(self.shapes().getFirst(), ClientSort.INSTANCE).value());
  }

  /** What the primitives among some typed values hold, which their objects do not stand for. */
  Value ofPrimitives(Value base, Key key) {
    if (!base.mayBe(Types.STRING) || !types().exist()) {
      return Value.NONE;
    }
    return key.equals(Key.LENGTH)
        ? Value.NUMBER
        : key.isNumeric()
            ? Value.STRING
            : key == Key.ANY_STRING ? Value.STRING.join(Value.NUMBER) : Value.NONE;
  }

  /**
   * Gives the functions in an exported value the signatures of its declaration file.
   *
   * @param path the entry's name, and the names that lead from its exports to the value
   */
  void export(Value value, List<String> path) {
    DeclaredTypes.Export declared = path.isEmpty() ? null : types().exports(path.getFirst());
    for (int index = 1; index < path.size() && declared != null; index++) {
      declared = declared.members().get(path.get(index));
    }
    if (declared != null) {
      export(value, declared);
    }
  }

  /** An address that stands for several functions may also be handed out under other types. */
  private void export(Value value, DeclaredTypes.Export declared) {
    for (Address object : value.addresses()) {
      if (object.isSingleton() && object.builtin() == null) {
        if (object.code() != null) {
          step.store.escapes().declare(object, declared.signature());
        }
        declared
            .members()
            .forEach(
                (name, member) -> export(step.store.property(object, Key.of(name)).data(), member));
      }
    }
  }

  private boolean isReplaceable(Address object) {
    return object.isOutside()
        && (isSort(object, ClientSort.DATA)
            || isSort(object, ClientSort.KEYED)
            || isSort(object, ClientSort.INSTANCE)
            || isSort(object, ClientSort.RECORD)
            || isSort(object, ClientSort.CONTAINER));
  }

  private boolean isSort(Address outside, ClientSort sort) {
    return step.sort(outside) == sort;
  }

  private boolean isMethodKey(Key key) {
    return key.isProperty()
        && !key.isWildcard()
        && !key.isNumeric()
        && !key.equals(Key.CONSTRUCTOR)
        && !step.store.escapes().isWrittenOutside(key)
        && !isReshaped(Key.PROTOTYPE_LINK)
        && !isReshaped(Key.ANY_STRING);
  }

  /** The method that a built-in prototype has or inherits under a key; null if there is none. */
  @Nullable Value inherited(String prototype, Key key) {
    BuiltinObject holder = step.builtins.object(prototype);
    if (holder.members().containsKey(key.constant())) {
      Value method = step.store.property(step.store.builtin(prototype), key).data().objects();
      return holder.members().get(key.constant()) instanceof BuiltinObject.Data
              && method.hasObjects()
          ? method
          : null;
    }
    return holder.prototype() instanceof Constant.Builtin above ? inherited(above.id(), key) : null;
  }

  private DeclaredType member(DeclaredShape shape, Key key) {
    DeclaredShape.Members members = shape.members();
    return switch (key.kind()) {
      case INDEX, ANY_NUMERAL ->
          members.fields().keySet().stream().anyMatch(TypedAccess::isDigits)
              ? DeclaredType.ANY
              : members.elements();
      case SLOT -> members.fields().getOrDefault("[[" + key.name() + "]]", DeclaredType.ANY);
      case PRIVATE ->
          members
              .fields()
              .getOrDefault(
                  String.valueOf(Symbols.description((Constant.WellKnown) key.constant())),
                  DeclaredType.ANY);
      case ANY_STRING ->
          members.fields().values().stream().reduce(members.others(), DeclaredType::or);
      case NAME -> {
        boolean ofAnyObject =
            step.builtins.object(Role.OBJECT_PROTOTYPE).members().containsKey(key.constant());
        DeclaredType field =
            key.name().startsWith("#") || key.name().startsWith("[[")
                ? null
                : members.fields().get(key.name());
        yield ofAnyObject ? DeclaredType.ANY : field != null ? field : members.others();
      }
      default -> key.isNumeric() ? members.elements() : DeclaredType.ANY;
    };
  }

  private static boolean isDigits(String name) {
    return !name.isEmpty() && Character.isDigit(name.charAt(0));
  }

  /** What the program may have put under a key of an object of a shape. */
  private Value stored(DeclaredShape shape, Key key, boolean kept) {
    if (shape.kind() == DeclaredShape.Kind.STANDARD && key.equals(Key.LENGTH)) {
      // It is a number whatever is stored there.
      return Value.NONE;
    }
    Store.EscapeState escapes = step.store.escapes();
    Value stored = escapes.escaped(EscapedPart.WRITTEN, key == Key.ANY_STRING ? ALL_KEYS : key);
    if (key.isString()) {
      stored = stored.join(escapes.escaped(EscapedPart.WRITTEN, elementsOf(shape)));
      stored = stored.join(escapes.escaped(EscapedPart.WRITTEN, Key.ANY_STRING));
      // Iterating over a set loads its elements, which the models store in a list.
      DeclaredType list = shape.members().fields().getOrDefault("[[keys]]", DeclaredType.ANY);
      for (DeclaredShape each : list.shapes()) {
        stored = stored.join(escapes.escaped(EscapedPart.WRITTEN, elementsOf(each)));
      }
    }
    if (kept && (key.kind() == Key.Kind.NAME || key.kind() == Key.Kind.PRIVATE)) {
      stored = stored.join(escapes.escaped(EscapedPart.HELD, key));
      stored =
          key.isString() ? stored.join(escapes.escaped(EscapedPart.HELD, Key.ANY_STRING)) : stored;
    }
    return stored;
  }

  /** Elements would be too much alike by their key alone, so each shape has its own. */
  private static Key elementsOf(DeclaredShape shape) {
    return Key.slot("elements of " + shape.id());
  }

  /**
   * The address for an object of a shape in one of the program's, by the sorts that may be there.
   */
  private Value keptAs(DeclaredShape shape, Value untyped) {
    if (shape.kind() == DeclaredShape.Kind.STANDARD) {
      return types().address(shape, ClientSort.CONTAINER).value();
    }
    Value found = Value.NONE;
    for (ClientSort sort : ClientTypes.SORTS) {
      boolean may = untyped.has(step.store.escapes().client(sort));
      found = may ? found.join(types().address(shape, sort).value()) : found;
    }
    return found.isEmpty() ? types().address(shape, ClientSort.DATA).value() : found;
  }

  /**
   * Whether an address of a type can stand for an object that the program has stored.
   *
   * @param kept whether that address will be one whose fields are checked when they are loaded
   */
  private boolean fits(Address object, DeclaredType type, boolean kept, int depth) {
    DeclaredShape own = types().shape(object);
    if (type.any() || (own != null && type.shapes().contains(own))) {
      return true;
    } else if (object.isOutside() || object.isCallable() || depth > Limits.FEW) {
      return false;
    }
    Value prototypes = step.store.property(object, Key.PROTOTYPE_LINK).data();
    for (DeclaredShape shape : type.shapes()) {
      boolean fits =
          switch (shape.kind()) {
            case STANDARD ->
                prototypes.equals(step.store.builtin(shape.name() + ".prototype").value())
                    && !hasOwnCode(object)
                    && holdsOnly(object, shape, kept, depth);
            case INSTANCE ->
                kept
                    && object.kind().equals("Object")
                    && prototypes.filter(each -> each.builtin() == null).equals(prototypes);
            case RECORD, ITERABLE -> kept && holdsOnly(object, shape, kept, depth);
          };
      if (fits) {
        return true;
      }
    }
    return false;
  }

  /** Whether an object has a method or an accessor of its own, which may hide a standard one. */
  private boolean hasOwnCode(Address object) {
    for (Key key : step.store.keys(object)) {
      Property own = key.isNumeric() ? Property.MISSING : step.store.property(object, key);
      if (own.mayBeAccessor() || own.data().filter(Address::isCallable).hasObjects()) {
        return true;
      }
    }
    return false;
  }

  /** A list of a model has no prototype, and is checked as the array that stands for it. */
  private boolean holdsOnly(Address object, DeclaredShape shape, boolean kept, int depth) {
    DeclaredShape.Members members = shape.members();
    boolean fits =
        allFit(
            object,
            members.others().any() ? Key.ANY_NUMERAL : Key.ANY_STRING,
            members.elements(),
            kept,
            depth);
    for (Map.Entry<String, DeclaredType> field : members.fields().entrySet()) {
      String name = field.getKey();
      if (name.startsWith("[[") && !field.getValue().any()) {
        Key slot = Key.slot(name.substring(2, name.length() - 2));
        for (Address list : step.store.property(object, slot).data().addresses()) {
          fits &=
              !list.isOutside()
                  && holdsOnly(list, field.getValue().shapes().getFirst(), kept, depth);
        }
      }
    }
    return fits;
  }

  private boolean allFit(Address holder, Key key, DeclaredType type, boolean kept, int depth) {
    if (type.any()) {
      return true;
    }
    Property held = step.store.property(holder, key);
    boolean fits =
        !held.mayBeAccessor() && ClientTypes.primitives(type).includes(held.data().primitives());
    for (Address object : held.data().addresses()) {
      fits = fits && fits(object, type, kept, depth + 1);
    }
    return fits;
  }
}
