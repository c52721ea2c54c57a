package org.purelog.machine.concrete;

import org.jspecify.annotations.Nullable;

/**
 * One effect of a run.
 *
 * @param time its time, which no other effect has
 * @param call the innermost call of a user's function, if there is one
 * @param subject the key that is accessed, or else a label
 * @param object the object or scope that is accessed, if one is
 * @param resource the resource, if the order of its accesses has been watched
 */
record Effect(
    Effect.Kind kind,
    long time,
    CallStack.@Nullable Call call,
    Site site,
    Object subject,
    @Nullable ConcreteObject object,
    Rereads.@Nullable Resource resource) {

  static final int KINDS = Kind.values().length;

  enum Kind {
    READ,
    WRITE,
    OUTPUT,
    ENVIRONMENT,
    UNKNOWN_CODE
  }

  /** When its resource was made; what lies outside the program is older than all calls. */
  long born() {
    return bornOf(object);
  }

  static long bornOf(@Nullable ConcreteObject object) {
    return object == null ? CallStack.BEGINNING : object.born;
  }
}
