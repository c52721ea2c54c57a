package org.purelog.machine.value;

import java.util.Arrays;
import java.util.Comparator;
import org.purelog.js0.Constant;

/** Sets as sorted arrays. A union is its first operand itself if the second adds nothing. */
final class SortedSets {
  static final Comparator<Address> ADDRESSES = new ById();
  static final Comparator<Constant> CONSTANTS = new ByContent();

  private static final int SEARCH_RATIO = 8;

  private SortedSets() {}

  static <T> boolean includes(T[] whole, T[] part, Comparator<T> order) {
    if (whole == part || part.length == 0) {
      return true;
    } else if (part.length > whole.length) {
      return false;
    }
    boolean search = part.length * SEARCH_RATIO < whole.length;
    int at = 0;
    for (T member : part) {
      if (search) {
        at = Arrays.binarySearch(whole, at, whole.length, member, order);
        if (at < 0) {
          return false;
        }
      } else {
        int sign = -1;
        while (at < whole.length
            && (sign = whole[at] == member ? 0 : order.compare(whole[at], member)) < 0) {
          at++;
        }
        if (sign != 0) {
          return false;
        }
      }
      at++;
    }
    return true;
  }

  static <T> T[] union(T[] left, T[] right, Comparator<T> order) {
    if (includes(left, right, order)) {
      return left;
    } else if (left.length == 0) {
      return right;
    }
    T[] merged = Arrays.copyOf(left, left.length + right.length);
    int size = 0;
    int inLeft = 0;
    int inRight = 0;
    while (inLeft < left.length && inRight < right.length) {
      int sign = left[inLeft] == right[inRight] ? 0 : order.compare(left[inLeft], right[inRight]);
      merged[size++] = sign <= 0 ? left[inLeft] : right[inRight];
      inLeft += sign <= 0 ? 1 : 0;
      inRight += sign >= 0 ? 1 : 0;
    }
    System.arraycopy(left, inLeft, merged, size, left.length - inLeft);
    size += left.length - inLeft;
    System.arraycopy(right, inRight, merged, size, right.length - inRight);
    size += right.length - inRight;
    return size == right.length
        ? right
        : size == merged.length ? merged : Arrays.copyOf(merged, size);
  }

  private static final class ById implements Comparator<Address> {
    @Override
    public int compare(Address left, Address right) {
      return Integer.compare(left.id(), right.id());
    }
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
