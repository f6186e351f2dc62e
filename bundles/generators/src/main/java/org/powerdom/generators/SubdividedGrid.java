package org.powerdom.generators;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.powerdom.model.Network;
import org.powerdom.model.NetworkBuilder;

/**
 * A grid with further nodes on its row edges. The nodes that are listed come first, then the other
 * nodes of the grid row by row, and then the subdividing nodes. The first row is drawn on top.
 */
final class SubdividedGrid {
  private static final int UNLISTED = -1;
  private static final int MOST_ROW_GAP = 2;

  private final int rows;
  private final int columns;
  private final IntBinaryOperator subdivisions;
  private final int[] numbers;
  private int next;

  /** The function takes a row and a column, and counts the nodes on the edge to their right. */
  SubdividedGrid(int rows, int columns, IntBinaryOperator subdivisions) {
    Sizes.requireRoom((double) rows * columns, 0);
    this.rows = rows;
    this.columns = columns;
    this.subdivisions = subdivisions;
    numbers = new int[rows * columns];
    Arrays.fill(numbers, UNLISTED);
  }

  /** Gives a node the next number, unless it has one. */
  void list(int row, int column) {
    if (numbers[row * columns + column] == UNLISTED) {
      numbers[row * columns + column] = next++;
    }
  }

  void listBlock(int top, int left, int height, int width) {
    for (int row = top; row < top + height; row++) {
      for (int column = left; column < left + width; column++) {
        list(row, column);
      }
    }
  }

  Network build() {
    listBlock(0, 0, rows, columns);
    double nodes = numbers.length;
    int pitch = 1;
    for (int cell = 0; cell < numbers.length; cell++) {
      int added = endsRow(cell) ? 0 : subdivisionsAfter(cell);
      nodes += added;
      pitch = Math.max(pitch, added + 1);
    }
    NetworkBuilder graph = Sizes.numbered(nodes, nodes + numbers.length - rows - columns);
    for (int cell = 0; cell < numbers.length; cell++) {
      int x = cell % columns * pitch;
      int y = (rows - 1 - cell / columns) * Math.min(pitch, MOST_ROW_GAP);
      graph.position(numbers[cell], x, y);
      if (cell >= columns) {
        graph.edge(numbers[cell - columns], numbers[cell]);
      }
      if (!endsRow(cell)) {
        int last = numbers[cell];
        int pieces = subdivisionsAfter(cell) + 1;
        for (int piece = 1; piece < pieces; piece++) {
          graph.position(next, x + (double) pitch * piece / pieces, y);
          graph.edge(last, next);
          last = next++;
        }
        graph.edge(last, numbers[cell + 1]);
      }
    }
    return graph.build();
  }

  private boolean endsRow(int cell) {
    return cell % columns == columns - 1;
  }

  private int subdivisionsAfter(int cell) {
    return subdivisions.applyAsInt(cell / columns, cell % columns);
  }
}
