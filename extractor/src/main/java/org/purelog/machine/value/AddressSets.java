package org.purelog.machine.value;

import java.util.Arrays;
import java.util.Comparator;

/** Sets of addresses as arrays sorted by id. Their union is the machine's hottest loop. */
final class AddressSets {
  static final Comparator<Address> BY_ID = new ById();

  private static final int SEARCH_RATIO = 8;

  private AddressSets() {}

  /**
   * The position of an address at or after an index; if it is missing, the complement of its place.
   */
  static int search(Address[] set, int from, Address address) {
    int id = address.id();
    int low = from;
    int high = set.length - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int found = set[middle].id();
      if (found == id) {
        return middle;
      }
      low = found < id ? middle + 1 : low;
      high = found < id ? high : middle - 1;
    }
    return ~low;
  }

  /** The union; one of the operands itself, and rather the first, if the other adds nothing. */
  static Address[] union(Address[] left, Address[] right) {
    int missing = left == right ? 0 : countMissing(left, right);
    if (missing == 0) {
      return left;
    } else if (left.length + missing == right.length) {
      return right;
    }
    Address[] merged = Arrays.copyOf(left, left.length + missing);
    int inLeft = left.length - 1;
    // New addresses have high ids, so merging from the end leaves most of the copy in place.
    for (int inRight = right.length - 1, to = merged.length - 1; to > inLeft; to--) {
      if (inLeft >= 0 && left[inLeft].id() >= right[inRight].id()) {
        inRight -= left[inLeft] == right[inRight] ? 1 : 0;
        merged[to] = left[inLeft--];
      } else {
        merged[to] = right[inRight--];
      }
    }
    return merged;
  }

  /** The members of one set that another lacks; the first itself if that is all of them. */
  static Address[] difference(Address[] left, Address[] right) {
    int missing = left == right ? 0 : countMissing(right, left);
    if (missing == left.length) {
      return left;
    }
    Address[] kept = new Address[missing];
    for (int from = 0, at = 0, size = 0; size < missing; from++) {
      while (at < right.length && right[at].id() < left[from].id()) {
        at++;
      }
      if (at == right.length || right[at] != left[from]) {
        kept[size++] = left[from];
      }
    }
    return kept;
  }

  private static int countMissing(Address[] whole, Address[] part) {
    boolean search = part.length * SEARCH_RATIO < whole.length;
    int missing = 0;
    int at = 0;
    for (Address member : part) {
      if (at < whole.length && whole[at] != member) {
        if (search) {
          int found = search(whole, at, member);
          at = found < 0 ? ~found : found;
        } else {
          for (int id = member.id(); at < whole.length && whole[at].id() < id; ) {
            at++;
          }
        }
      }
      if (at < whole.length && whole[at] == member) {
        at++;
      } else {
        missing++;
      }
    }
    return missing;
  }

  private static final class ById implements Comparator<Address> {
    @Override
    public int compare(Address left, Address right) {
      return Integer.compare(left.id(), right.id());
    }
  }
}
