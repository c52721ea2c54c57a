package org.purelog.frontend.lower;

import java.util.List;
import org.purelog.js0.BinaryOperator;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;
import org.purelog.js0.UnaryOperator;

/**
 * The iterator protocol. An array whose iterator is the built-in one is read by index in its place,
 * and so is a value from outside, whose iterator is assumed to have no effects.
 */
final class Iteration extends Part {
  private static final String ARRAY_VALUES = "Array.prototype.values";
  private static final String ARRAY_ITERATOR = "%ArrayIteratorPrototype%";
  private static final String STRING_ITERATOR = "String.prototype.@@iterator";

  /**
   * The registers of an iteration.
   *
   * @param iterator holds {@code undefined} if the values are read by index
   * @param indexed holds what is read by index
   */
  record Cursor(int iterator, int next, int indexed, boolean async) {}

  Iteration(Emitter emit) {
    super(emit);
  }

  Cursor open(int source, boolean async) {
    if (async) {
      int iterator = code.callModel("asyncIteratorOpen", source);
      return new Cursor(iterator, code.get(iterator, code.string("next")), Operand.NONE, true);
    }
    int none = code.undefined();
    Cursor cursor = new Cursor(code.copy(none), code.copy(none), code.copy(none), false);
    Label opened = new Label();
    Label protocol = new Label();
    int method = code.register();
    indexOutside(source, cursor, opened);
    indexArray(source, method, protocol);
    code.move(cursor.indexed(), source);
    code.jump(opened);
    code.bind(protocol);
    indexString(source, method, cursor, opened);
    int iterator = code.call(method, source, List.of());
    code.check(code.primitive(Intrinsic.IS_OBJECT, iterator), true, "next");
    code.move(cursor.iterator(), iterator);
    code.move(cursor.next(), code.get(iterator, code.string("next")));
    code.bind(opened);
    return cursor;
  }

  private void indexOutside(int source, Cursor cursor, Label opened) {
    Label inside = new Label();
    code.jumpIf(code.primitive(Intrinsic.IS_OUTSIDE, source), false, inside);
    code.perform(Intrinsic.READ_STATE, source);
    // The value may be one of the program's own, whose iterator the machine runs at this load.
    code.get(source, code.wellKnown("iterator"));
    code.move(cursor.indexed(), source);
    code.jump(opened);
    code.bind(inside);
  }

  /**
   * Goes on if the source is an array that iterates in the built-in way. Otherwise it goes to the
   * label, with the source's iterator method in the register.
   */
  void indexArray(int source, int method, Label otherwise) {
    Label array = new Label();
    code.jumpIf(code.hasKind(source, "Array"), true, array);
    code.move(method, code.get(source, code.wellKnown("iterator")));
    code.jump(otherwise);
    code.bind(array);
    code.move(method, code.get(source, code.wellKnown("iterator")));
    code.jumpIf(code.same(method, code.builtin(ARRAY_VALUES)), false, otherwise);
    int next = code.get(code.builtin(ARRAY_ITERATOR), code.string("next"));
    code.jumpIf(code.same(next, code.builtin(ARRAY_ITERATOR + ".next")), false, otherwise);
  }

  /** Where values are approximate, the characters of any string stand for a string's. */
  private void indexString(int source, int method, Cursor cursor, Label opened) {
    Label otherwise = new Label();
    code.jumpIf(code.primitive(Intrinsic.EXACT), true, otherwise);
    code.jumpIf(code.hasType(source, "string"), false, otherwise);
    code.jumpIf(code.same(method, code.builtin(STRING_ITERATOR)), false, otherwise);
    code.move(cursor.indexed(), code.primitive(Intrinsic.ANY, code.string("string")));
    code.jump(opened);
    code.bind(otherwise);
  }

  /**
   * Takes the next value, or goes to the label if there is none.
   *
   * @param index how many steps came before
   * @param wanted whether the value is read, as it is not for a hole in a pattern
   */
  int step(Cursor cursor, int index, boolean wanted, Label done) {
    int value = wanted ? code.register() : code.undefined();
    Label protocol = new Label();
    Label taken = new Label();
    if (!cursor.async()) {
      code.jumpIf(cursor.iterator(), true, protocol);
      int length = code.get(cursor.indexed(), code.string("length"));
      code.jumpIf(code.binary(BinaryOperator.LESS, index, length), false, done);
      int element = code.get(cursor.indexed(), index);
      code.move(value, wanted ? element : value);
      code.jump(taken);
    }
    code.bind(protocol);
    int result = code.call(cursor.next(), cursor.iterator(), List.of());
    if (cursor.async()) {
      result = emit.coroutines.await(result);
    }
    requireResult(result);
    code.jumpIf(code.get(result, code.string("done")), true, done);
    if (wanted) {
      code.move(value, code.get(result, code.string("value")));
    }
    code.bind(taken);
    return value;
  }

  void requireResult(int result) {
    code.check(code.primitive(Intrinsic.IS_OBJECT, result), true, "done");
  }

  /**
   * Appends the values that are left to an array or a List.
   *
   * @param taken how many steps came before
   * @param length the register with the index of the next element, which it advances
   */
  void drain(Cursor cursor, int taken, int target, int length) {
    int index = code.copy(code.number(taken));
    Label top = new Label();
    Label done = new Label();
    code.bind(top);
    append(target, length, step(cursor, index, true, done));
    code.move(index, code.unary(UnaryOperator.INCREMENT, index));
    code.jump(top);
    code.bind(done);
  }

  /** Defines the element at the index in a register, unless it is a hole, and advances that. */
  void append(int target, int length, int value) {
    if (value != Operand.NONE) {
      code.define(target, length, value, true);
    }
    code.move(length, code.unary(UnaryOperator.INCREMENT, length));
  }

  /** Calls an iterator's {@code return} method, if it has one. */
  void close(int iterator, boolean async) {
    Label closed = new Label();
    int method = code.get(iterator, code.string("return"));
    code.jumpIf(code.isNullish(method), true, closed);
    int result = code.call(method, iterator, List.of());
    requireResult(async ? emit.coroutines.await(result) : result);
    code.bind(closed);
  }

  /** The cleanup that closes the iterator in a register, unless that holds {@code undefined}. */
  JumpLowering.Cleanup closing(int iterator, boolean async) {
    return new JumpLowering.Cleanup() {
      @Override
      public void run() {
        Label closed = new Label();
        code.jumpIf(iterator, false, closed);
        close(iterator, async);
        code.bind(closed);
      }

      /** The first error wins over any that closing throws. */
      @Override
      public void runAfter(int error) {
        Label failed = new Label();
        Label closed = new Label();
        Label outer = code.handleWith(failed);
        run();
        code.handleWith(outer);
        code.jump(closed);
        code.catchAt(failed);
        code.bind(closed);
      }
    };
  }
}
