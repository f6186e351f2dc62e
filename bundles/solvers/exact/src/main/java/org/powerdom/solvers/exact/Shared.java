package org.powerdom.solvers.exact;

import org.powerdom.hittingset.Backend;
import org.powerdom.hittingset.Counter;
import org.powerdom.hittingset.Counters;

/** What the parts of one run share. */
record Shared(
    Crew crew,
    Ledger ledger,
    RowFinders finders,
    Backend backend,
    Counter rowFinding,
    Counter swapSearch,
    Counters counters) {}
