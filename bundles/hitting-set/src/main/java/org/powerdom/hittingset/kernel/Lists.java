package org.powerdom.hittingset.kernel;

import java.util.Arrays;

/**
 * Numbered, unordered lists of ints: the rows or the columns of a {@link Matrix}. Each has a
 * signature, a 64-bit filter of all that it ever held, which refutes most subset tests at once.
 */
final class Lists {
  private int[][] values;
  private int[] sizes;
  private long[] signatures;
  private int count;

  Lists(int capacity) {
    values = new int[capacity + 1][];
    sizes = new int[capacity + 1];
    signatures = new long[capacity + 1];
  }

  /** Appends an empty list with room for this many values, and returns its number. */
  int open(int room) {
    if (count == sizes.length) {
      values = Arrays.copyOf(values, 2 * count);
      sizes = Arrays.copyOf(sizes, 2 * count);
      signatures = Arrays.copyOf(signatures, 2 * count);
    }
    values[count] = new int[room];
    return count++;
  }

  int count() {
    return count;
  }

  int size(int list) {
    return sizes[list];
  }

  int get(int list, int position) {
    return values[list][position];
  }

  int[] copy(int list) {
    return Arrays.copyOf(values[list], sizes[list]);
  }

  void add(int list, int value) {
    if (sizes[list] == values[list].length) {
      values[list] = Arrays.copyOf(values[list], 2 * sizes[list] + 2);
    }
    values[list][sizes[list]++] = value;
    signatures[list] |= 1L << value;
  }

  /** Removes a value that is there, by moving the last one to its place. */
  void remove(int list, int value) {
    int[] members = values[list];
    int last = --sizes[list];
    int position = last;
    while (members[position] != value) {
      position--;
    }
    members[position] = members[last];
  }

  void clear(int list) {
    sizes[list] = 0;
  }

  boolean contains(int list, int value) {
    if ((signatures[list] & 1L << value) == 0) {
      return false;
    }
    int[] members = values[list];
    for (int position = sizes[list] - 1; position >= 0; position--) {
      if (members[position] == value) {
        return true;
      }
    }
    return false;
  }

  /**
   * Makes a list's signature exact, as {@link #isSubset} needs, and returns the member whose own
   * list in {@code crossing} is shortest. Every superset of the list is named there.
   */
  int rarest(int list, Lists crossing) {
    int[] members = values[list];
    int rarest = members[0];
    long signature = 0;
    for (int position = sizes[list] - 1; position >= 0; position--) {
      int member = members[position];
      signature |= 1L << member;
      if (crossing.sizes[member] < crossing.sizes[rarest]) {
        rarest = member;
      }
    }
    signatures[list] = signature;
    return rarest;
  }

  /** Whether one list is within another. The first must not have changed since {@link #rarest}. */
  boolean isSubset(int small, int large) {
    if ((signatures[small] & ~signatures[large]) != 0 || sizes[small] > sizes[large]) {
      return false;
    }
    int[] members = values[small];
    for (int position = sizes[small] - 1; position >= 0; position--) {
      if (!contains(large, members[position])) {
        return false;
      }
    }
    return true;
  }
}
