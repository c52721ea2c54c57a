package org.purelog.machine.fixpoint;

import java.util.LinkedHashSet;
import java.util.Set;
import org.purelog.js0.Code;
import org.purelog.machine.Limits;
import org.purelog.machine.graph.Body;
import org.purelog.machine.semantics.Arguments;
import org.purelog.machine.semantics.Invocation;
import org.purelog.machine.value.Address;
import org.purelog.machine.value.Value;

/** What the choice of a context looks at in a call. */
final class CallTraits {
  private static final Set<Object> MANY_CALLBACKS = Set.of("many");

  private static final Address[] NO_OBJECTS = {};

  private CallTraits() {}

  /** The code of the functions among the arguments, with any outside object. */
  static Set<Object> callbacks(Invocation call) {
    Set<Object> callbacks = new LinkedHashSet<>();
    Arguments arguments = call.arguments();
    for (int index = 0; index <= arguments.size(); index++) {
      Address[] objects = arguments.get(index).value().addresses();
      for (Address object : isData(objects) ? NO_OBJECTS : objects) {
        Code code = object.code();
        if (code != null
            || object.isOutside()
            || (object.isCallable() && object.builtin() != null && !object.isMembers())) {
          callbacks.add(code != null ? code : object);
          if (callbacks.size() > Limits.CASES) {
            return MANY_CALLBACKS;
          }
        }
      }
    }
    return callbacks;
  }

  /** Whether an argument may be a function of the program's, or a built-in one. */
  static boolean passesFunctions(Invocation call) {
    return callbacks(call).stream()
        .anyMatch(each -> !(each instanceof Address object && object.isOutside()));
  }

  /** Whether the functions in a value, if any, are most likely there by imprecision. */
  private static boolean isData(Address[] objects) {
    int others = 0;
    for (int index = 0; index < objects.length && others <= Limits.CASES; index++) {
      others += objects[index].isCallable() || objects[index].isOutside() ? 0 : 1;
    }
    return others > Limits.CASES;
  }

  /** Whether a call passes just what outside code would. */
  static boolean isFromOutside(Invocation call) {
    Value any = call.arguments().further().value();
    boolean outside = any.hasObjects() && isAllOutside(any) && !call.constructs();
    for (int index = 0; outside && index < call.arguments().size(); index++) {
      outside = call.arguments().get(index).value().equals(any);
    }
    return outside && call.receiver().value().equals(any);
  }

  /** The class under construction, if it is one that is made once. */
  static Value classOf(Invocation call) {
    Address[] targets = call.newTarget().addresses();
    return targets.length == 1 && targets[0].isSingleton() ? call.newTarget() : Value.NONE;
  }

  static boolean isPrimitive(Arguments arguments) {
    boolean primitive = true;
    for (int index = 0; index <= arguments.size(); index++) {
      primitive &= !arguments.get(index).value().hasObjects();
    }
    return primitive;
  }

  /** A closure that is made once counts as a function of its own, as if it were written out. */
  static Object identity(Value callee, Body body) {
    Address[] closures = callee.addresses();
    return body.readsCallee() && closures.length == 1 && closures[0].isSingleton()
        ? closures[0]
        : body;
  }

  /** Whether a call's objects are known well enough for strong updates to tell anything. */
  static boolean isPrecise(Invocation call) {
    return mostObjects(call) <= Limits.FEW && !isSaturated(call);
  }

  /**
   * Whether the receiver or an argument may be an outside object, which is vague in any context.
   */
  static boolean passesOutside(Invocation call) {
    boolean outside = isOutside(call.receiver().value());
    for (int index = 0; index < call.arguments().size(); index++) {
      outside |= isOutside(call.arguments().get(index).value());
    }
    return outside;
  }

  /** Whether a call passes outside objects, and no others. */
  static boolean passesOnlyOutside(Invocation call) {
    boolean only = isAllOutside(call.receiver().value());
    for (int index = 0; index <= call.arguments().size(); index++) {
      only &= isAllOutside(call.arguments().get(index).value());
    }
    return only && passesOutside(call);
  }

  /** Outside addresses sort first. */
  private static boolean isAllOutside(Value value) {
    return !value.hasObjects() || value.addresses()[value.addresses().length - 1].isOutside();
  }

  private static boolean isOutside(Value value) {
    return value.hasObjects() && value.addresses()[0].isOutside();
  }

  static boolean isSaturated(Invocation call) {
    boolean saturated = call.receiver().value().isSaturated();
    for (int index = 0; index < call.arguments().size(); index++) {
      saturated |= call.arguments().get(index).value().isSaturated();
    }
    return saturated;
  }

  static int mostObjects(Invocation call) {
    int objects = call.receiver().value().addresses().length;
    for (int index = 0; index < call.arguments().size(); index++) {
      objects = Math.max(objects, call.arguments().get(index).value().addresses().length);
    }
    return objects;
  }
}
