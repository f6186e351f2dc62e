package org.powerdom.solvers.exact;

import org.powerdom.hittingset.Backend;
import org.powerdom.hittingset.counters.Counter;
import org.powerdom.hittingset.counters.Counters;
import org.powerdom.solving.Problem;

/** What the parts of one search share. */
record Shared(
    Problem problem,
    Weights weights,
    Crew crew,
    Ledger ledger,
    ProofLog log,
    RowFinders finders,
    Backend backend,
    Counter rowFinding,
    Counter swapSearch,
    Counters counters) {}
