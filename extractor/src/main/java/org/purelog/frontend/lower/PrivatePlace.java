package org.purelog.frontend.lower;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Intrinsic;

/**
 * A private member of an object. The object has the private name as a key: with a field's value, or
 * as a mere mark for a method or accessor, whose function is kept in the class's scope.
 */
final class PrivatePlace extends Part implements Place {
  private final int object;
  private final Binding name;

  PrivatePlace(Emitter emit, int object, String name) {
    super(emit);
    this.object = object;
    this.name = Objects.requireNonNull(emit.environment.scope().find(name));
  }

  /** Lowers {@code #name in object}. */
  int exists() {
    code.check(code.primitive(Intrinsic.IS_OBJECT, object), true, name.name);
    return code.primitive(Intrinsic.HAS_OWN, object, emit.environment.read(name));
  }

  /** Adds the member, which the object must not have yet. */
  void add(int value) {
    int key = emit.environment.read(name);
    code.check(code.primitive(Intrinsic.HAS_OWN, object, key), false, name.name);
    code.define(object, key, value, false);
  }

  private @Nullable Binding function(Member.Kind kind) {
    return name.scope.bindings.get(Member.functionBinding(name.name, kind));
  }

  @Override
  public int read() {
    code.check(exists(), true, name.name);
    Binding method = function(Member.Kind.METHOD);
    Binding getter = function(Member.Kind.GETTER);
    if (method != null) {
      return emit.environment.read(method);
    }
    if (getter != null) {
      return code.call(emit.environment.read(getter), object, List.of());
    }
    if (function(Member.Kind.SETTER) != null) {
      code.throwError("typeError", "'" + name.name + "' was defined without a getter");
    }
    int key = emit.environment.read(name);
    return code.primitive(Intrinsic.OWN_FIELD, object, key, code.string("value"));
  }

  @Override
  public void write(int value) {
    code.check(exists(), true, name.name);
    Binding setter = function(Member.Kind.SETTER);
    if (setter != null) {
      code.call(emit.environment.read(setter), object, List.of(value));
    } else if (function(Member.Kind.METHOD) != null || function(Member.Kind.GETTER) != null) {
      code.throwError("typeError", "'" + name.name + "' cannot be assigned");
    } else {
      code.define(object, emit.environment.read(name), value, false);
    }
  }

  @Override
  public int delete() {
    throw new IllegalStateException("the resolver refuses to delete " + name.name);
  }

  @Override
  public int receiver() {
    return object;
  }
}
