package org.purelog.models;

import java.util.List;
import org.purelog.models.Description.Callback;

/** Writes the JavaScript that a described row means, in terms of {@code js/host/described.js}. */
final class DescribedScript {
  private final String id;
  private final String label;
  private final Description description;
  private final StringBuilder body = new StringBuilder("(...given) {\n");

  private DescribedScript(String id, Description description) {
    this.id = id;
    this.label = Scripts.quote(id.replace("%", ""));
    this.description = description;
  }

  /** The parameters and the body of the function with this id. */
  static String of(String id, Description description, boolean constructor) {
    DescribedScript script = new DescribedScript(id, description);
    script.events(constructor);
    script.inputs();
    description.callbacks().forEach(script::callback);
    if (description.reacts()) {
      script.line("hostReact()");
    }
    script.result(constructor);
    return script.body.append('}').toString();
  }

  private void events(boolean constructor) {
    line((isComputable() && !constructor ? "if (!$exact()) " : "") + "hostEnter(" + label + ")");
    if (description.environment()) {
      line("$environment(" + label + ")");
    }
    if (description.output()) {
      line("$output(" + label + ")");
    }
    for (String object : description.uses()) {
      line("hostUse(" + builtin(object) + ", " + label + ")");
    }
  }

  /** Whether the concrete machine can run it without inventing a result, a write or a call. */
  private boolean isComputable() {
    ValueType result = description.results().getFirst();
    boolean known =
        result instanceof ValueType.Input || result.equals(new ValueType.Primitive("undefined"));
    return known
        && description.results().size() == 1
        && description.writes().isEmpty()
        && description.keeps().isEmpty()
        && description.callbacks().isEmpty()
        && !description.reacts();
  }

  private void inputs() {
    for (int input : description.reads()) {
      // Converting the receiver would run its toString, which may be this very function.
      String read = input == Description.THIS ? "hostWalk(each, doNothing)" : "hostRead(each)";
      ifObject(input, read);
    }
    for (int input : description.writes()) {
      ifObject(input, "hostWrite(each)");
    }
    for (int input : description.keeps()) {
      ifObject(input, "$unknown(" + label + ", each)");
    }
  }

  /** The test stands here so that a primitive, the common case, costs no call. */
  private void ifObject(int input, String statement) {
    line(
        "if (!$exact()) { const each = "
            + input(input)
            + "; if ($isObject(each)) "
            + statement
            + "; }");
  }

  private void callback(Callback callback) {
    StringBuilder call = new StringBuilder();
    if (callback.typed()) {
      call.append("$call(callback, hostReceiver(this, given)");
      callback.arguments().forEach(types -> call.append(", ").append(value(types)));
      call.append(')');
    } else {
      call.append("hostCall(callback, this, given)");
    }
    String run = description.keepsResults() ? "hostKeep(" + label + ", " + call + ")" : "" + call;
    String scheduled =
        switch (callback.timing()) {
          case CALLS -> "while ($any(\"boolean\")) " + run;
          case DEFERS -> "enqueueJob(() => " + run + ")";
          case LISTENS -> "hostListen(() => " + run + ")";
        };
    line(
        "{ const callback = "
            + input(callback.input())
            + "; if (typeof callback === \"function\") "
            + scheduled
            + "; }");
  }

  private void result(boolean constructor) {
    if (constructor && description.results().getFirst() instanceof ValueType.Builtin family) {
      line("hostDerive(" + builtin(family.id()) + ", " + builtin(id) + ", new.target)");
      // The family stands for the new object wherever it turns up, but no two calls give the same.
      line("if ($any(\"boolean\")) return hostObject(" + builtin(family.id()) + ")");
    } else if (constructor) {
      line("if (new.target !== undefined) return hostObject(new.target.prototype)");
    }
    line("return " + value(description.results()));
  }

  private String value(List<ValueType> alternatives) {
    if (alternatives.isEmpty()) {
      return "hostValue()";
    }
    StringBuilder value = new StringBuilder("(");
    for (ValueType type : alternatives.subList(0, alternatives.size() - 1)) {
      value.append("$any(\"boolean\") ? ").append(value(type)).append(" : ");
    }
    return value.append(value(alternatives.getLast())).append(')').toString();
  }

  private String value(ValueType type) {
    return switch (type) {
      case ValueType.Primitive(String types) ->
          types.equals("undefined") ? types : "$any(" + Scripts.quote(types) + ")";
      case ValueType.Input(int input) -> input(input);
      case ValueType.Builtin(String object) -> builtin(object);
      case ValueType.Instance(String prototype) -> "hostObject(" + builtin(prototype) + ")";
      case ValueType.Modelled(String function) -> function + "()";
      case ValueType.Shaped shaped -> shaped(shaped);
    };
  }

  private String shaped(ValueType.Shaped type) {
    String content = value(type.content());
    return switch (type.shape()) {
      case ANY -> "hostAny()";
      case FRESH -> "hostData()";
      case ERROR -> "hostError()";
      case ARRAY -> "hostArray(" + content + ")";
      case RECORD -> "hostRecord(" + content + ")";
      case PROMISE -> "hostPromise(" + content + ")";
      case ITERATOR -> "hostIterator(" + content + ")";
      case SAME -> "hostSame(" + label + ", " + content + ")";
    };
  }

  private static String input(int input) {
    if (input == Description.THIS) {
      return "this";
    }
    return input == Description.ARGUMENTS
        ? "given[$any(\"number\")]"
        : "given[" + (input - 1) + "]";
  }

  private static String builtin(String id) {
    return "$builtin(" + Scripts.quote(id) + ")";
  }

  private void line(String statement) {
    body.append(statement).append(";\n");
  }
}
