package org.purelog.machine.semantics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.purelog.js0.Code;
import org.purelog.js0.Constant;
import org.purelog.machine.Limits;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Key;
import org.purelog.machine.value.Property;
import org.purelog.machine.value.Types;
import org.purelog.machine.value.Value;
import org.purelog.models.BuiltinObject;
import org.purelog.models.Role;
import org.purelog.models.Trait;

/** Finds own properties, and what the prototypes of objects hold under one key. */
final class Lookup {
  /**
   * What a search of prototype chains met.
   *
   * @param property the union of the properties; absent if a chain may end without the key
   * @param exotic the proxies and typed arrays at which it stopped
   * @param outside the outside objects at which it stopped
   */
  record Found(Property property, Value exotic, Value outside) {
    static final Found NOTHING = new Found(Property.NOTHING, Value.NONE, Value.NONE);
    static final Found MISSING = new Found(Property.MISSING, Value.NONE, Value.NONE);
  }

  /** A key that no program names, so that it finds only what may be under any key. */
  static final Key UNLISTED = Key.of("(of any other name)");

  private static final int[] BOXED_TYPES = {
    Types.STRING, Types.NUMBER, Types.BOOLEAN, Types.SYMBOL, Types.BIGINT
  };
  private static final Role[] BOXES = {
    Role.STRING_PROTOTYPE,
    Role.NUMBER_PROTOTYPE,
    Role.BOOLEAN_PROTOTYPE,
    Role.SYMBOL_PROTOTYPE,
    Role.BIGINT_PROTOTYPE
  };

  private static final Key CALLER = Key.of("caller");
  private static final Key ARGUMENTS = Key.of("arguments");

  /** It may be absent, so that a read goes on to the accessor of all functions: unknown code. */
  private static final Property CALL_DETAIL =
      Property.of(
          Value.NULL, Property.ABSENT | Property.READ_ONLY | Property.HIDDEN | Property.PERMANENT);

  private final Step step;
  private final Havoc havoc;
  private final Map<String, Value> primitiveMembers = new HashMap<>();

  Lookup(Step step, Havoc havoc) {
    this.step = step;
    this.havoc = havoc;
  }

  /** Whether the hooks see to this key of an object. */
  static boolean isExotic(Address object, Key key) {
    return (object.isProxy() && key.kind() != Key.Kind.PRIVATE)
        || (object.isTypedArray() && key.isNumeric());
  }

  /** The prototypes that a value's primitives inherit from, each with its primitives. */
  List<Map.Entry<Address, Value>> boxes(Value value) {
    List<Map.Entry<Address, Value>> boxes = new ArrayList<>(1);
    int types = value.possibleTypes();
    for (int index = 0; index < BOXES.length; index++) {
      if ((types & BOXED_TYPES[index]) != 0) {
        boxes.add(Map.entry(step.store.builtin(BOXES[index]), value.keep(BOXED_TYPES[index])));
      }
    }
    return boxes;
  }

  /** An ordinary object's own property, with what outside code may have made of it. */
  Property own(Address object, Key key, boolean inherited) {
    if (object.isMembers()) {
      boolean named = key.overlaps(Key.LENGTH) || key.name().equals("name");
      return named ? Property.of(Value.of(Types.NUMBER | Types.STRING)) : Property.MISSING;
    }
    Property own = step.store.property(object, key);
    if (Havoc.isEnvironment(object, key)) {
      step.listener.event(EffectListener.Event.ENVIRONMENT, Source.STATIC, object.toString());
      return step.exact
          ? own
          : own.join(Property.of(Value.STRING, Property.ORDINARY | Property.ABSENT));
    }
    if (!step.exact && mayShowItsCall(object, key)) {
      return own.join(CALL_DETAIL);
    }
    Property hosted =
        step.exact || !own.may(Property.ABSENT) ? null : HostMembers.find(step, object, key);
    if (hosted != null) {
      return own.join(hosted);
    }
    Value intrusion = havoc.intrusion(object, key, own, inherited);
    if (!intrusion.isEmpty()) {
      boolean stays = !own.may(Property.ABSENT | Property.CONFIGURABLE);
      own =
          own.join(
              Property.of(intrusion, stays ? own.flags() : Property.ORDINARY | Property.ABSENT));
    }
    boolean frozen = own.may(Property.WRITABLE) && havoc.mayFreeze(object);
    return frozen ? own.withFlags(own.flags() | Property.READ_ONLY) : own;
  }

  /** Some hosts give a sloppy function its own {@code caller} and {@code arguments}. */
  private static boolean mayShowItsCall(Address function, Key key) {
    Code code = function.code();
    return code != null
        && (key.equals(CALLER) || key.equals(ARGUMENTS))
        && code.header().kind() == Code.Kind.FUNCTION
        && !code.header().strict();
  }

  /**
   * Searches the chains that start at some prototypes.
   *
   * @param reads whether the search counts as reading
   */
  Found inherited(Value prototypes, Key key, boolean reads) {
    if (!prototypes.hasObjects()) {
      return prototypes.isEmpty() ? Found.NOTHING : Found.MISSING;
    }
    Property found = Property.NOTHING;
    Value exotic = Value.NONE;
    Value outside = Value.NONE;
    Value seen = Value.NONE;
    for (Value level = prototypes; !level.isEmpty(); ) {
      found = level.hasPrimitives() ? found.join(Property.MISSING) : found;
      Value above = Value.NONE;
      for (Address holder : level.addresses()) {
        if (seen.has(holder)) {
          continue;
        } else if (holder.isOutside()) {
          outside = outside.join(holder.value());
          continue;
        } else if (isExotic(holder, key)) {
          exotic = exotic.join(holder.value());
          continue;
        }
        Property own =
            key.isWildcard() && isStandard(holder) ? vague(holder, key) : own(holder, key, true);
        found = found.join(own.withFlags(own.flags() & ~Property.ABSENT));
        outside = outside.join(havoc.accessorMaker(holder, own));
        if (reads) {
          step.read(Source.STATIC, holder, key);
        }
        if (own.may(Property.ABSENT)) {
          above = above.join(step.prototype(reads ? Source.STATIC : Source.NEW, holder));
        }
      }
      // A real chain has no cycle.
      seen = step.exact ? seen : seen.join(level.objects());
      level = above;
    }
    return new Found(found, exotic, outside);
  }

  /**
   * Keys that together cover every string key of some values: those that they and their prototypes
   * have, the numerals, and {@link #UNLISTED}. Empty if they are too many, or not known.
   */
  Set<Key> spellOut(Value bases) {
    Set<Key> keys = new LinkedHashSet<>(List.of(UNLISTED, Key.ANY_NUMERAL));
    if (bases.mayBe(Types.STRING)) {
      keys.add(Key.LENGTH);
    }
    Value seen = Value.NONE;
    for (Value level = bases.objects(); !level.isEmpty(); ) {
      Value above = Value.NONE;
      for (Address object : level.addresses()) {
        if (object.isOutside() || seen.has(object)) {
          continue;
        }
        BuiltinObject builtin = object.builtin();
        boolean inherited = builtin != null && !bases.has(object);
        for (Key key : step.store.keys(object)) {
          if (key.kind() == Key.Kind.NAME
              && (bases.has(object) || !key.equals(Key.CONSTRUCTOR))
              && !(inherited && builtin != null && !isChanged(object, builtin, key))) {
            keys.add(key);
          }
        }
        if (keys.size() > Limits.TABLE
            || keys.size() * (seen.addresses().length + level.addresses().length)
                > Limits.TABLE * Limits.CROWD
            || object.isMembers()) {
          return Set.of();
        }
        above = above.join(step.prototype(Source.NEW, object).objects());
      }
      seen = seen.join(level);
      level = above;
    }
    return keys;
  }

  private static boolean isStandard(Address holder) {
    BuiltinObject builtin = holder.builtin();
    return builtin != null && builtin.has(Trait.PROTOTYPE) && !holder.isMembers();
  }

  /**
   * What an unknown key finds on a built-in prototype: what the program added, and one address for
   * all of its methods, which would otherwise flood every table and copy loop.
   */
  private Property vague(Address prototype, Key key) {
    BuiltinObject builtin = prototype.builtin();
    Property found = Property.MISSING;
    if (builtin == null) {
      return found;
    } else if (key != Key.ANY_NUMERAL) {
      // No method of every object has an effect, so they matter only where they are called.
      boolean harmless =
          prototype == step.store.builtin(Role.OBJECT_PROTOTYPE) && !step.control.loadsCallee();
      Value members = harmless ? Value.NONE : step.store.escapes().members(prototype).value();
      Value primitives =
          primitiveMembers.computeIfAbsent(builtin.id(), id -> primitiveMembers(builtin));
      if (!primitives.isEmpty()) {
        // An accessor may refuse its receiver, or an assignment.
        step.typeError("");
      }
      members = members.join(primitives);
      found = members.isEmpty() ? found : found.join(Property.of(members));
    }
    for (Key added : step.store.keys(prototype)) {
      if (key.overlaps(added) && (added.isWildcard() || isChanged(prototype, builtin, added))) {
        Property property = step.store.property(prototype, added);
        Value own =
            property.data().filter(object -> added.isWildcard() ? object.builtin() == null : true);
        found = found.join(added.isWildcard() ? Property.of(own) : property);
      }
    }
    return found;
  }

  /** What the members of a prototype give that are no methods. */
  private static Value primitiveMembers(BuiltinObject prototype) {
    Value all = Value.NONE;
    for (Map.Entry<Constant, BuiltinObject.Member> member : prototype.members().entrySet()) {
      if (member.getValue() instanceof BuiltinObject.Data data) {
        all = data.value() instanceof Constant.Builtin ? all : all.join(Value.of(data.value()));
      } else if (!Havoc.isLegacy(member.getKey())) {
        all = all.join(Value.PRIMITIVE);
      }
    }
    return all;
  }

  private boolean isChanged(Address prototype, BuiltinObject builtin, Key key) {
    Constant name = key.constant();
    return !builtin.members().containsKey(name)
        || (!Havoc.isLegacy(name) && step.store.escapes().isReplaced(prototype, key));
  }
}
