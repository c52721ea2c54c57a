package org.purelog.pointsto;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;
import org.purelog.machine.semantics.Builtins;
import org.purelog.models.BuiltinObject;
import org.purelog.models.Hook;
import org.purelog.models.Models;
import org.purelog.models.Role;
import org.purelog.models.Trait;

/** The atoms of constants and built-ins, each made when it is first asked for. */
final class BuiltinAtoms {
  private final Builtins builtins;
  private final Set<String> dataPrototypes;
  private final ObjectModel heap;
  private final Subroutines subroutines;
  private final Map<String, AbstractObject> objects = new HashMap<>();
  private final Map<Boolean, AbstractObject> anyMethods = new HashMap<>();
  private final Map<String, AbstractObject> anyLeaves = new HashMap<>();
  private final Set<String> searchedPrototypes = new HashSet<>();
  private final Map<Constant, Accessor> accessors = new HashMap<>();
  private final Map<Field, List<AbstractObject>> builtinMethods = new HashMap<>();
  private final Set<AbstractObject> methodsOfData = new HashSet<>();

  BuiltinAtoms(Builtins builtins, ObjectModel heap, Subroutines subroutines) {
    this.builtins = builtins;
    dataPrototypes = dataPrototypes(builtins);
    this.heap = heap;
    this.subroutines = subroutines;
  }

  Atom atom(Constant constant) {
    return switch (constant) {
      case Constant.Keyword keyword -> Sort.lowest(1 << keyword.ordinal());
      case Constant.Num number -> Sort.NUMBER;
      case Constant.Big big -> Sort.BIGINT;
      case Constant.Str text -> heap.fields.string(text.value());
      case Constant.WellKnown symbol -> heap.fields.wellKnown(symbol.name());
      case Constant.Builtin builtin -> object(builtin.id());
    };
  }

  Models models() {
    return builtins.models();
  }

  AbstractObject global() {
    return object(Models.GLOBAL);
  }

  AbstractObject hook(Hook hook) {
    return object(hook.function());
  }

  AbstractObject object(Role role) {
    return object(role.id());
  }

  AbstractObject object(String id) {
    AbstractObject object = objects.get(id);
    if (object == null) {
      BuiltinObject model = builtins.object(id);
      if (!model.id().equals(id)) {
        return object(model.id());
      }
      object = new AbstractObject(model.kind());
      object.builtin = model;
      objects.put(id, object);
      heap.store(object, heap.fields.prototypeLink, atom(model.prototype()));
      if (model.has(Trait.MERGED)) {
        // The prototype of one class of a merged family is often that of another.
        heap.store(object, heap.fields.prototypeLink, object);
      }
    }
    return object;
  }

  /** A new object with a built-in prototype. */
  AbstractObject create(String kind, Role prototype) {
    return create(kind, prototype.id());
  }

  AbstractObject create(String kind, String prototype) {
    AbstractObject object = new AbstractObject(kind);
    heap.store(object, heap.fields.prototypeLink, object(prototype));
    return object;
  }

  /** The accessor that calls one half of a built-in's accessor property, if it has that half. */
  @Nullable Accessor accessor(Constant function, boolean setter) {
    if (!(function instanceof Constant.Builtin(String id))) {
      return null;
    }
    Pointer callee = heap.graph.constant(object(id));
    return accessors.computeIfAbsent(function, absent -> subroutines.accessor(callee, setter));
  }

  /**
   * The stand-in for any method that an unknown key finds on a built-in prototype. The methods that
   * all objects inherit have one to themselves, since a table's lookup meets only those.
   */
  AbstractObject anyMethodOf(BuiltinObject prototype) {
    boolean last = !(prototype.prototype() instanceof Constant.Builtin);
    AbstractObject any = anyMethods.get(last);
    if (any == null) {
      any = create(AbstractObject.FUNCTION, Role.FUNCTION_PROTOTYPE);
      any.methods = heap.graph.pointer(Pointer.Mode.UNBOUNDED);
      any.inherited = true;
      anyMethods.put(last, any);
    }
    Pointer methods = Objects.requireNonNull(any.methods);
    if (searchedPrototypes.add(prototype.id())) {
      prototype
          .members()
          .forEach(
              (key, member) -> {
                if (!isMeta(key)
                    && member instanceof BuiltinObject.Data data
                    && !data.optional()
                    && data.value() instanceof Constant.Builtin(String id)) {
                  heap.graph.add(methods, object(id));
                }
              });
    }
    return any;
  }

  /** The stand-in for those functions of a built-in that only compute with primitives. */
  AbstractObject anyLeafOf(BuiltinObject holder, AbstractObject leaf) {
    AbstractObject any = anyLeaves.get(holder.id());
    if (any == null) {
      any = create(AbstractObject.FUNCTION, Role.FUNCTION_PROTOTYPE);
      any.methods = heap.graph.pointer(Pointer.Mode.UNBOUNDED);
      anyLeaves.put(holder.id(), any);
    }
    heap.graph.add(Objects.requireNonNull(any.methods), leaf);
    return any;
  }

  /** The built-in methods of a name, which plain data may have. */
  List<AbstractObject> builtinMethods(Field field) {
    Constant key = field.key;
    List<AbstractObject> found = key == null ? List.of() : builtinMethods.get(field);
    if (found == null) {
      found = new ArrayList<>();
      for (String id : key == null || isMeta(key) ? Set.<String>of() : dataPrototypes) {
        if (builtins.object(id).members().get(key) instanceof BuiltinObject.Data data
            && data.value() instanceof Constant.Builtin(String method)
            && object(method).isCallable()) {
          found.add(object(method));
        }
      }
      builtinMethods.put(field, found);
      methodsOfData.addAll(found);
    }
    return found;
  }

  /** Makes an atom stand for an escape target's methods under a field. */
  AbstractObject methodsByName(AbstractObject atom, Field field) {
    atom.methodName = field;
    heap.store(atom, heap.fields.prototypeLink, object(Role.FUNCTION_PROTOTYPE));
    return atom;
  }

  /** Whether a built-in is one of the prototypes that plain data may have. */
  boolean isPrototypeOfData(AbstractObject object) {
    return object.builtin != null && dataPrototypes.contains(object.builtin.id());
  }

  /** Whether a built-in has been found as a method of one of those. */
  boolean isMethodOfData(AbstractObject object) {
    return methodsOfData.contains(object);
  }

  /** Whether built-ins call the method under a field of their own accord. */
  boolean isCalledByBuiltins(Field field) {
    return field.key instanceof Constant.WellKnown
        || field == heap.fields.toText
        || field == heap.fields.toValue
        || hasRow(Role.IMPLICIT_CALLS, field);
  }

  /** Whether the table that has a role lists the key of a field. */
  boolean hasRow(Role role, Field field) {
    return field.key != null && builtins.object(role.id()).members().containsKey(field.key);
  }

  /** Whether a built-in, or one of its prototypes, has a row for a key. */
  boolean hasRow(BuiltinObject object, @Nullable Constant key) {
    return key != null
        && (object.members().containsKey(key)
            || (object.prototype() instanceof Constant.Builtin(String id)
                && hasRow(builtins.object(id), key)));
  }

  /** Whether the objects of a kind inherit something under a key. */
  boolean isInherited(String kind, @Nullable Constant key) {
    BuiltinObject prototype = builtins.models().object(kind + ".prototype");
    return hasRow(prototype == null ? builtins.object(Role.OBJECT_PROTOTYPE) : prototype, key);
  }

  private static Set<String> dataPrototypes(Builtins builtins) {
    Set<String> prototypes = new LinkedHashSet<>(builtins.models().instancePrototypes());
    prototypes.addAll(Models.PRIMITIVE_PROTOTYPES);
    return prototypes;
  }

  /** Whether a key is one of those that an unknown key is assumed not to inherit. */
  private static boolean isMeta(Constant key) {
    return key instanceof Constant.Str(String name)
        && (name.startsWith("__") || List.of("constructor", "caller", "arguments").contains(name));
  }
}
