package org.purelog.models;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Constant;

/** The built-ins. Nothing is parsed until it is asked for, since most programs use few of them. */
public interface Models {
  /** The id of the global object. */
  String GLOBAL = "globalThis";

  /** The prototypes of the primitives whose methods programs commonly call. */
  List<String> PRIMITIVE_PROTOTYPES =
      List.of(Role.STRING_PROTOTYPE.id(), Role.NUMBER_PROTOTYPE.id());

  /** The key under which {@link #hosted} gives what an object has under every numeral. */
  Constant ANY_INDEX = new Constant.Str("[index]");

  /**
   * The object with this id in the table, or else the function object of the models' top-level
   * function with this name.
   */
  @Nullable BuiltinObject object(String id);

  /**
   * What the global object, or one of kind {@code Host}, may have under a key that is not among its
   * members. Whatever this gives may also be absent. Null means that nothing is known, so that a
   * string key may hold unknown code.
   *
   * @param own whether the key is a global that the program itself declares or assigns
   */
  BuiltinObject.@Nullable Member hosted(BuiltinObject object, Constant key, boolean own);

  /** The source text of a top-level function of the models' JavaScript. */
  String source(String function);

  /**
   * The built-in prototypes whose methods and getters an unknown value may have: those of arrays,
   * strings, maps and so on.
   */
  List<String> instancePrototypes();
}
