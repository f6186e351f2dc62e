package org.powerdom.certificate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.powerdom.model.Network;
import org.powerdom.model.NodeSet;

/**
 * The fingerprint of a network: its direction, names, zero-injection nodes, edges and circuits.
 * Nodes are taken in the order of their names, so the order of a file does not matter. The text
 * that is hashed is part of the certificate format.
 */
final class Digest {
  private Digest() {}

  static String of(Network network) {
    byte[][] names =
        network.names().stream().map(name -> name.getBytes(UTF_8)).toArray(byte[][]::new);
    int[] order =
        IntStream.range(0, names.length)
            .boxed()
            .sorted((first, second) -> Arrays.compareUnsigned(names[first], names[second]))
            .mapToInt(Integer::intValue)
            .toArray();
    int[] ranks = new int[order.length];
    for (int rank = 0; rank < order.length; rank++) {
      ranks[order[rank]] = rank;
    }
    NodeSet zeroInjection = network.zeroInjection().orElse(NodeSet.empty());
    MessageDigest hash = sha256();
    hash.update((network.directed() ? "directed\n" : "undirected\n").getBytes(UTF_8));
    for (int node : order) {
      StringBuilder line = new StringBuilder();
      line.append(names[node].length).append(':').append(network.name(node));
      line.append(zeroInjection.contains(node) ? " z" : " -");
      for (int rank :
          Arrays.stream(network.out().neighbors(node)).map(to -> ranks[to]).sorted().toArray()) {
        line.append(' ').append(rank).append('*').append(network.circuits(node, order[rank]));
      }
      hash.update(line.append('\n').toString().getBytes(UTF_8));
    }
    return "sha256:" + HexFormat.of().formatHex(hash.digest());
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
