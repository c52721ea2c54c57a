package org.purelog.frontend.modules;

/** What kind of thing a module is. */
enum Format {
  /** A classic script: an entry whose declarations are global. */
  SCRIPT,
  COMMONJS,
  ES,
  JSON,
  /** An asset that gives its class names, as a CSS module does. */
  STYLE_SHEET,
  /** An asset that gives its address or its text. */
  MEDIA,
  /** A module of Node's. */
  BUILTIN,
  /** Code that cannot be seen: unresolved, native, or not JavaScript. */
  UNKNOWN,
  /** The ES module that {@code import} puts around any other kind, with copies of its exports. */
  WRAPPER
}
