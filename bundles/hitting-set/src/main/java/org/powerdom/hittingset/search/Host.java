package org.powerdom.hittingset.search;

import java.util.Optional;
import java.util.function.LongConsumer;
import org.powerdom.hittingset.Cover;
import org.powerdom.hittingset.Instance;

/** What a {@link LazySearch} needs from its caller. */
public interface Host {
  /** Whether to return now, with the best cover and bound so far. */
  boolean stopRequested();

  /** Hears that the search has a cheaper cover or a higher bound. */
  void improved(LazySearch search);

  /** Hands a hard component to another back end. Gives nothing if there is none that works. */
  Optional<Cover> delegate(Instance instance, Cover known, LongConsumer bounds);
}
