package org.purelog.frontend.modules;

/** What kind of thing a module is. */
enum Format {
  /** A classic script: an entry whose declarations are global. */
  SCRIPT,
  COMMONJS,
  ES,
  JSON,
  /** A module of Node's. */
  BUILTIN,
  /** Code that cannot be seen: unresolved, native, or not JavaScript. */
  UNKNOWN,
  /** The ES module that {@code import} puts around any other kind, with copies of its exports. */
  WRAPPER
}
