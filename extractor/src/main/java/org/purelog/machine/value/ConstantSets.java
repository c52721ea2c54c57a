package org.purelog.machine.value;

import java.util.Arrays;
import java.util.Comparator;
import org.purelog.js0.Constant;

/** Sets of constants as sorted arrays. */
final class ConstantSets {
  private static final Comparator<Constant> ORDER = new ByContent();

  private ConstantSets() {}

  /** The union; one of the operands itself, and rather the first, if the other adds nothing. */
  static Constant[] union(Constant[] left, Constant[] right) {
    if (left == right || left.length == 0) {
      return right.length == 0 ? left : right;
    }
    Constant[] merged = left;
    int size = 0;
    int copied = 0;
    int at = 0;
    for (Constant member : right) {
      boolean next = at < left.length && left[at] == member;
      int found = next ? at : Arrays.binarySearch(left, at, left.length, member, ORDER);
      at = found < 0 ? ~found : found + 1;
      if (found < 0) {
        merged = merged == left ? new Constant[left.length + right.length] : merged;
        System.arraycopy(left, copied, merged, size, at - copied);
        size += at - copied;
        copied = at;
        merged[size++] = member;
      }
    }
    if (merged == left) {
      return left;
    }
    System.arraycopy(left, copied, merged, size, left.length - copied);
    size += left.length - copied;
    return size == right.length ? right : Arrays.copyOf(merged, size);
  }

  private static final class ByContent implements Comparator<Constant> {
    @Override
    public int compare(Constant left, Constant right) {
      if (left instanceof Constant.Str first && right instanceof Constant.Str second) {
        int byHash = Integer.compare(first.value().hashCode(), second.value().hashCode());
        return byHash != 0 ? byHash : first.value().compareTo(second.value());
      } else if (left instanceof Constant.Num first && right instanceof Constant.Num second) {
        return Double.compare(first.value(), second.value());
      } else if (left instanceof Constant.Big first && right instanceof Constant.Big second) {
        return first.value().compareTo(second.value());
      } else if (left instanceof Constant.WellKnown first
          && right instanceof Constant.WellKnown second) {
        return first.name().compareTo(second.name());
      }
      return Integer.compare(Types.of(left), Types.of(right));
    }
  }
}
