package org.powerdom.benchmarks;

import java.io.IOException;
import org.powerdom.solving.Problem;

/** Something that solves cases. */
interface Contender {
  String name();

  /** Solves once. The problem is that of the case, already read. */
  Outcome solve(Case row, Problem problem, double limitSeconds)
      throws IOException, InterruptedException;

  /** A fresh process that reads the file of the case just solved, and solves it once. */
  Execution freshProcess(Case row, double limitSeconds) throws IOException, InterruptedException;
}
