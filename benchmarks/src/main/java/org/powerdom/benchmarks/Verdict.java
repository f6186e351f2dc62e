package org.powerdom.benchmarks;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;

/**
 * Whether all runs on a case fit its optimum. Where that is unknown they must fit each other: no
 * bound may lie above any placement.
 *
 * @param optimum the expected one, or else the one that the runs establish
 */
record Verdict(OptionalLong optimum, List<String> faults) {
  /** That the optimum lies in a range. */
  private record Claim(String source, long bound, long size) {
    @Override
    public String toString() {
      return source + " has " + (bound == size ? Long.toString(size) : bound + " to " + size);
    }
  }

  static Verdict of(OptionalLong expected, List<Measurement> measurements) {
    List<Claim> claims = new ArrayList<>();
    expected.ifPresent(value -> claims.add(new Claim("the table of optima", value, value)));
    Set<String> faults = new LinkedHashSet<>();
    for (Measurement measured : measurements) {
      for (Outcome outcome : measured.outcomes()) {
        if (outcome instanceof Outcome.Proved proved) {
          claims.add(new Claim(measured.contender(), proved.optimum(), proved.optimum()));
        } else if (outcome instanceof Outcome.Unproved gap) {
          claims.add(new Claim(measured.contender(), gap.bound(), gap.size()));
        } else if (outcome instanceof Outcome.Failed failed) {
          faults.add(measured.contender() + " failed: " + failed.reason());
        }
      }
    }
    for (int i = 0; i < claims.size(); i++) {
      Claim claim = claims.get(i);
      claims.subList(0, i).stream()
          .filter(earlier -> claim.bound() > earlier.size() || claim.size() < earlier.bound())
          .findFirst()
          .ifPresent(earlier -> faults.add(claim + ", but " + earlier));
    }
    return new Verdict(
        claims.stream()
            .filter(claim -> claim.bound() == claim.size())
            .mapToLong(Claim::size)
            .findFirst(),
        List.copyOf(faults));
  }
}
