package org.powerdom.hittingset.search;

import java.util.Arrays;

/** A set of ints below a limit, with constant-time change and access by position. */
final class IndexedSet {
  private final int[] members;
  private final int[] positions;
  private int size;

  IndexedSet(int limit) {
    members = new int[limit];
    positions = new int[limit];
    Arrays.fill(positions, -1);
  }

  int size() {
    return size;
  }

  int get(int position) {
    return members[position];
  }

  boolean contains(int value) {
    return positions[value] >= 0;
  }

  /** Adds a value that is not there. */
  void add(int value) {
    positions[value] = size;
    members[size++] = value;
  }

  /** Removes a value that is there, by moving the last member to its place. */
  void remove(int value) {
    int last = members[--size];
    members[positions[value]] = last;
    positions[last] = positions[value];
    positions[value] = -1;
  }

  int[] toArray() {
    return Arrays.copyOf(members, size);
  }
}
