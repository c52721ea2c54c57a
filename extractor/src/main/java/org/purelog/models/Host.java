package org.purelog.models;

/** Where a program is to run. */
public enum Host {
  /** Node or a browser: what only one of them has may be absent. */
  ANY,
  /** Node: its globals exist, and those that only a page has do not. */
  NODE,
  /** A page: its window and document exist. A bundler may still supply Node's globals. */
  BROWSER
}
