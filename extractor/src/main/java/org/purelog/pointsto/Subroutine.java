package org.purelog.pointsto;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.purelog.js0.Code;

/**
 * What gets a summary: a function with the built-ins that were expanded in it, or a go-between such
 * as the conversion of an object.
 */
final class Subroutine {
  /** The id of one that gets no summary. */
  static final int UNLISTED = -1;

  final int id;

  /** What a witness calls it. */
  final String label;

  /** Its code, if that is the program's. */
  final @Nullable Code code;

  final List<Statement> statements = new ArrayList<>();

  /** Whether some call of it is no construction, so that its receiver may be old. */
  boolean calledWithoutNew;

  /** Whether it puts the global object, or a wrapper, in the place of a primitive receiver. */
  boolean boxesReceiver;

  /** Whether other code runs while a call of it is suspended. */
  boolean suspends;

  /** Whether it queues a job itself, or a built-in that was expanded in it does. */
  boolean queues;

  /** Its parameters, its receiver included. */
  final List<Pointer> given = new ArrayList<>(2);

  /** How many variables its calls make. */
  int variables;

  private int positions = -1;

  Subroutine(int id, String label, @Nullable Code code) {
    this.id = id;
    this.label = label;
    this.code = code;
  }

  /** Whether a saturated parameter has given up the objects of unknown code. */
  boolean hidesUnknown() {
    return given.stream().anyMatch(pointer -> pointer.wasOfferedUnknown && !pointer.hasUnknown);
  }

  /** The positions of its parameters that may be objects, as bits. */
  int positions() {
    if (positions < 0) {
      positions = 0;
      for (Statement statement : statements) {
        if (statement instanceof Statement.Given given && given.into().hasObjects) {
          positions |= 1 << given.position();
        }
      }
    }
    return positions;
  }
}
