package org.purelog.primitive;

import java.util.List;
import org.purelog.js0.Constant;

/** The receiver and the arguments of a leaf. A missing argument is {@code undefined}. */
record Inputs(List<Constant> all) {
  Constant receiver() {
    return get(-1);
  }

  int count() {
    return Math.max(0, all.size() - 1);
  }

  Constant get(int index) {
    return index + 1 < all.size() ? all.get(index + 1) : Constant.Keyword.UNDEFINED;
  }

  boolean isUndefined(int index) {
    return get(index) == Constant.Keyword.UNDEFINED;
  }

  double number(int index) {
    return Conversions.toNumber(get(index));
  }

  double integer(int index) {
    return Conversions.toInteger(get(index));
  }

  String text(int index) {
    return Conversions.toText(get(index));
  }
}
