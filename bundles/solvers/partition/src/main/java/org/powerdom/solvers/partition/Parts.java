package org.powerdom.solvers.partition;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.powerdom.model.Network;
import org.powerdom.model.NodeSet;

/**
 * The allowed sites in node order, cut into about log₂ n parts whose sizes differ by at most one.
 * The number is rounded so that no part has more than n / log₂ n sites. A choice of parts is a bit
 * mask.
 */
final class Parts {
  private final int[] sites;
  private final int count;

  Parts(Network network) {
    int nodes = network.nodeCount();
    int largest = nodes < 2 ? 1 : (int) (nodes * Math.log(2) / Math.log(nodes));
    sites = network.allowed().toArray();
    count = Math.min(sites.length, (nodes + largest - 1) / largest);
  }

  int count() {
    return count;
  }

  /** The size of the largest part; 1 if there are no sites. */
  int largestSize() {
    return count == 0 ? 1 : (sites.length + count - 1) / count;
  }

  IntStream sitesOf(int part) {
    return Arrays.stream(sites, start(part), start(part + 1));
  }

  NodeSet union(int choice) {
    return NodeSet.of(members(choice).flatMap(this::sitesOf).toArray());
  }

  IntStream members(int choice) {
    return IntStream.range(0, count).filter(part -> (choice & (1 << part)) != 0);
  }

  /** Every choice of parts, those with the fewest sites first. */
  int[] choicesBySize() {
    long[] sized = new long[1 << count];
    for (int choice = 1; choice < sized.length; choice++) {
      int part = Integer.numberOfTrailingZeros(choice);
      long size = (sized[choice & (choice - 1)] >> 32) + start(part + 1) - start(part);
      sized[choice] = (size << 32) | choice;
    }
    Arrays.sort(sized);
    return Arrays.stream(sized).mapToInt(entry -> (int) entry).toArray();
  }

  private int start(int part) {
    return (int) ((long) part * sites.length / count);
  }
}
