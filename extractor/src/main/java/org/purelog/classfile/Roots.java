package org.purelog.classfile;

/** The names by which the rules know where an object comes from; {@code origins.dl} has them. */
final class Roots {
  static final String FRESH = "fresh";
  static final String CONSTANT = "constant";
  static final String STATIC = "module state";
  static final String CAPTURED = "captured state";
  static final String OLD = "old state";

  private Roots() {}

  /** A parameter, from 1, or the receiver, which is 0. */
  static String parameter(int index) {
    return index == 0 ? "this" : "argument " + index;
  }
}
