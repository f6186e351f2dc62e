package org.powerdom.solvers.exact;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.powerdom.model.NodeSet;
import org.powerdom.propagation.Failure;
import org.powerdom.propagation.search.Fort;

/**
 * What a failure blinds is a fort of the network with that failure. This shrinks it to one region.
 */
record FortRegions(Fort fort, Candidates candidates, BooleanSupplier stop) implements RegionFinder {
  @Override
  public List<int[]> regionsIn(NodeSet unobserved, Failure failure) {
    fort.clear(failure);
    unobserved.stream().forEach(fort::add);
    for (int site : fort.region(candidates.mask())) {
      if (fort.size() > 1
          && !failure.silences(site)
          && fort.regionContains(site)
          && !stop.getAsBoolean()) {
        fort.shrinkBy(site);
      }
    }
    return List.of(fort.region());
  }
}
