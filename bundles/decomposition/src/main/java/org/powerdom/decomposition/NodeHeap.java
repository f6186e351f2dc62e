package org.powerdom.decomposition;

/** A binary heap of nodes with keys that change. Of equal keys the lowest node comes first. */
final class NodeHeap {
  private final int[] heap;
  private final int[] positions;
  private final long[] keys;
  private int size;

  /** All nodes below the limit, each with the highest key. */
  NodeHeap(int nodes) {
    heap = new int[nodes];
    positions = new int[nodes];
    keys = new long[nodes];
    size = nodes;
    for (int node = 0; node < nodes; node++) {
      place(node, node);
      keys[node] = Long.MAX_VALUE;
    }
  }

  int size() {
    return size;
  }

  int pop() {
    int first = heap[0];
    sink(heap[--size], 0);
    return first;
  }

  /** Changes the key of a node that is still in the heap. */
  void update(int node, long key) {
    keys[node] = key;
    int position = positions[node];
    while (position > 0 && precedes(node, heap[(position - 1) / 2])) {
      place(heap[(position - 1) / 2], position);
      position = (position - 1) / 2;
    }
    sink(node, position);
  }

  private void sink(int node, int from) {
    int position = from;
    for (int child = 2 * position + 1; child < size; child = 2 * position + 1) {
      int least = child + 1 < size && precedes(heap[child + 1], heap[child]) ? child + 1 : child;
      if (!precedes(heap[least], node)) {
        break;
      }
      place(heap[least], position);
      position = least;
    }
    place(node, position);
  }

  private boolean precedes(int one, int other) {
    return keys[one] < keys[other] || (keys[one] == keys[other] && one < other);
  }

  private void place(int node, int position) {
    heap[position] = node;
    positions[node] = position;
  }
}
