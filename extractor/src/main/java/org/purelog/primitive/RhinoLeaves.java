package org.purelog.primitive;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Callable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;
import org.mozilla.javascript.SymbolKey;
import org.mozilla.javascript.Undefined;
import org.purelog.js0.Constant;

/** The leaves that Java lacks, from Rhino's standard library. */
final class RhinoLeaves {
  /** A user's model table may name any leaf, so what can be reached is listed. */
  private static final Set<String> OWNERS =
      Set.of(
          "",
          "Math",
          "Number",
          "Number.prototype",
          "String",
          "String.prototype",
          "Boolean.prototype",
          "BigInt.prototype",
          "Date",
          "Date.prototype");

  private static final Set<String> GLOBALS =
      Set.of(
          "String",
          "parseInt",
          "encodeURI",
          "encodeURIComponent",
          "decodeURI",
          "decodeURIComponent",
          "escape",
          "unescape");

  private static final Set<String> IMPURE = Set.of("Math.random", "Date.now");

  private static final ThreadLocal<Scriptable> SCOPE =
      ThreadLocal.withInitial(() -> Context.getCurrentContext().initSafeStandardObjects());

  private RhinoLeaves() {}

  static @Nullable Constant compute(String name, Inputs inputs) {
    int dot = name.lastIndexOf('.');
    String owner = name.substring(0, Math.max(0, dot));
    String key = name.substring(dot + 1);
    if (!OWNERS.contains(owner)
        || (owner.isEmpty() && !GLOBALS.contains(key))
        || IMPURE.contains(name)
        || key.equals("constructor")) {
      return null;
    }
    return Rhino.<@Nullable Constant>run(context -> call(context, owner, key, inputs));
  }

  private static @Nullable Constant call(Context context, String owner, String key, Inputs inputs) {
    Scriptable scope = SCOPE.get();
    Scriptable holder = scope;
    for (String step : owner.isEmpty() ? List.<String>of() : List.of(owner.split("\\."))) {
      holder = (Scriptable) ScriptableObject.getProperty(holder, step);
    }
    if (!(holder.get(key, holder) instanceof Callable function)) {
      return null;
    }
    @Nullable Object[] arguments = new Object[inputs.count()];
    for (int index = 0; index < arguments.length; index++) {
      arguments[index] = toRhino(inputs.get(index));
    }
    Scriptable receiver = holder;
    if (owner.equals("Date.prototype")) {
      receiver = context.newObject(scope, "Date", new Object[] {toRhino(inputs.receiver())});
    } else if (owner.endsWith(".prototype")) {
      receiver = ScriptRuntime.toObject(context, scope, toRhino(inputs.receiver()));
    }
    return fromRhino(function.call(context, scope, receiver, arguments));
  }

  private static @Nullable Object toRhino(Constant value) {
    return switch (value) {
      case Constant.Keyword keyword ->
          switch (keyword) {
            case UNDEFINED -> Undefined.instance;
            case NULL -> null;
            case FALSE -> Boolean.FALSE;
            case TRUE -> Boolean.TRUE;
          };
      case Constant.Num number -> Double.valueOf(number.value());
      case Constant.Str string -> string.value();
      case Constant.Big big -> big.value();
      case Constant.WellKnown symbol -> SymbolKey.ITERATOR;
      case Constant.Builtin object -> throw Leaves.unsupported("with the object " + object.id());
    };
  }

  private static @Nullable Constant fromRhino(@Nullable Object value) {
    return switch (value) {
      case null -> Constant.Keyword.NULL;
      case Boolean flag -> Constant.of(flag);
      case BigInteger big -> new Constant.Big(big);
      case Number number -> new Constant.Num(number.doubleValue());
      case CharSequence text -> new Constant.Str(text.toString());
      default -> Undefined.isUndefined(value) ? Constant.Keyword.UNDEFINED : null;
    };
  }
}
