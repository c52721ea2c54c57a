package org.purelog.models;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The built-ins. Nothing is parsed until it is asked for, since most programs use few of them. */
public interface Models {
  /** The id of the global object. */
  String GLOBAL = "globalThis";

  /** The prototypes of the primitives whose methods programs commonly call. */
  List<String> PRIMITIVE_PROTOTYPES = List.of("String.prototype", "Number.prototype");

  /**
   * The object with this id in the table, or else the function object of the models' top-level
   * function with this name.
   */
  @Nullable BuiltinObject object(String id);

  /** The source text of a top-level function of the models' JavaScript. */
  String source(String function);

  /**
   * The built-in prototypes whose methods and getters an unknown value may have: those of arrays,
   * strings, maps and so on.
   */
  List<String> instancePrototypes();
}
