package org.powerdom.model;

import java.util.Map;

/** What shows the nodes to people, by node number. No algorithm depends on it. */
record Captions(Map<Integer, String> labels, Map<Integer, Position> positions) {
  Captions {
    labels = Map.copyOf(labels);
    positions = Map.copyOf(positions);
  }
}
