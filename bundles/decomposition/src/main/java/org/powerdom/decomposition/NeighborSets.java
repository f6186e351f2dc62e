package org.powerdom.decomposition;

import java.util.Arrays;

/**
 * A set of nodes for each node, as hash tables with linear probing. A table shrinks with its set,
 * so that listing a set costs its present size, however large it once was.
 */
final class NeighborSets {
  private static final int[] NONE = new int[2];

  /** A slot holds a member plus one, or zero. Tables are at most half full. */
  private final int[][] tables;

  private final int[] sizes;

  NeighborSets(int nodes) {
    tables = new int[nodes][];
    sizes = new int[nodes];
    Arrays.fill(tables, NONE);
  }

  int size(int node) {
    return sizes[node];
  }

  boolean contains(int node, int member) {
    int[] table = tables[node];
    return table[slot(table, member + 1)] != 0;
  }

  /** Adds a member that is not there yet. */
  void add(int node, int member) {
    if (sizes[node] == 0) {
      tables[node] = new int[4];
    } else if (2 * sizes[node] >= tables[node].length) {
      resize(node, 2 * tables[node].length);
    }
    tables[node][slot(tables[node], member + 1)] = member + 1;
    sizes[node]++;
  }

  /** Removes a member that is there. */
  void remove(int node, int member) {
    int[] table = tables[node];
    int mask = table.length - 1;
    int hole = slot(table, member + 1);
    for (int i = (hole + 1) & mask; table[i] != 0; i = (i + 1) & mask) {
      if (((i - home(table, table[i])) & mask) >= ((i - hole) & mask)) {
        table[hole] = table[i];
        hole = i;
      }
    }
    table[hole] = 0;
    if (--sizes[node] < table.length / 16) {
      resize(node, table.length / 4);
    }
  }

  void clear(int node) {
    tables[node] = NONE;
    sizes[node] = 0;
  }

  int[] members(int node) {
    int[] members = new int[sizes[node]];
    int count = 0;
    for (int entry : tables[node]) {
      if (entry != 0) {
        members[count++] = entry - 1;
      }
    }
    return members;
  }

  private void resize(int node, int length) {
    int[] table = new int[length];
    for (int entry : tables[node]) {
      if (entry != 0) {
        table[slot(table, entry)] = entry;
      }
    }
    tables[node] = table;
  }

  private static int slot(int[] table, int entry) {
    int slot = home(table, entry);
    while (table[slot] != 0 && table[slot] != entry) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  private static int home(int[] table, int entry) {
    int hash = entry * 0x9E3779B9;
    return (hash ^ (hash >>> 15)) & (table.length - 1);
  }
}
