package org.powerdom.testing.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.powerdom.model.Network;
import org.powerdom.model.NetworkBuilder;
import org.powerdom.propagation.Rule;
import org.powerdom.solving.Answer;
import org.powerdom.solving.Problem;
import org.powerdom.solving.Settings;
import org.powerdom.solving.Solution;
import org.powerdom.solving.Solver;
import org.powerdom.solving.Solving;
import org.powerdom.testing.fixtures.RandomNetworks;

/**
 * What every solver promises, tested against brute force on seeded random networks: directed and
 * not, under each rule, with and without forbidden sites. Extend it and name the solver and its
 * guarantee. Problems that the solver refuses are left out, but it must take one in twenty; a
 * solver for a special class of networks overrides {@link #network}.
 */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class SolverContract {
  private static final int ROUNDS = 40;
  private static final int FEW_ROUNDS = 10;

  /** For subclasses. */
  protected SolverContract() {}

  /** The solver under test. Its class has {@code @SolverProperties}. */
  protected abstract Solver solver();

  /** How good a finished answer must be. */
  protected abstract Guarantee guarantee();

  /** A random network that is small enough for brute force, with zero-injection marks. */
  protected Network network(Random random, boolean directed) {
    return random.nextBoolean()
        ? RandomNetworks.any(random, 11, directed)
        : RandomNetworks.meshed(random, 6 + random.nextInt(8), random.nextInt(6), directed);
  }

  @Test
  protected void keepsItsGuaranteeOnRandomNetworks() {
    Solver solver = solver();
    randomCases(solver, 1, ROUNDS).forEach(known -> assertGuarantee(solver, known));
  }

  @Test
  protected void keepsItsGuaranteeOnDegenerateNetworks() {
    Solver solver = solver();
    List<Network> networks = new ArrayList<>();
    for (boolean directed : new boolean[] {false, true}) {
      networks.add(isolated(0, directed).build());
      networks.add(isolated(1, directed).build());
      networks.add(isolated(4, directed).build());
      networks.add(isolated(2, directed).edge(0, 1).forbid(1).build());
      networks.add(isolated(7, directed).edge(0, 1).edge(2, 1).edge(3, 4).edge(4, 5).build());
    }
    accepted(solver, networks).forEach(known -> assertGuarantee(solver, known));
  }

  @Test
  protected void givesTheSameAnswerOnOneThreadAndOnTwo() {
    Solver solver = solver();
    long seed = 0;
    for (Case known : randomCases(solver, 2, FEW_ROUNDS)) {
      seed++;
      Answer one = checkedAnswer(solver, known, new RecordedRun(seed, 1, RecordedRun.NEVER));
      Answer two = checkedAnswer(solver, known, new RecordedRun(seed, 2, RecordedRun.NEVER));
      assertThat(two.sensors()).as("seed %d on %s", seed, known).isEqualTo(one.sensors());
      assertThat(two.lowerBound()).as("seed %d on %s", seed, known).isEqualTo(one.lowerBound());
    }
  }

  @Test
  protected void answersTrulyWhenStoppedAtOnceOrSoon() {
    Solver solver = solver();
    Random random = new Random(3);
    for (Case known : randomCases(solver, 3, FEW_ROUNDS)) {
      checkedAnswer(solver, known, new RecordedRun(0, 1, 0));
      checkedAnswer(solver, known, new RecordedRun(0, 2, 1 + random.nextInt(20)));
    }
  }

  @Test
  protected void runsUnderItsName() {
    Solver solver = solver();
    Solving solving = Solving.of(solver);
    Settings settings = Settings.defaults().withSolver(solving.solvers().get(0).name());
    for (Case known : randomCases(solver, 4, FEW_ROUNDS)) {
      Solution solution = solving.solve(known.problem(), settings);
      known.assertValid(solution.sensors());
      assertThat(solution.lowerBound().intValueExact())
          .as("%s", known)
          .isLessThanOrEqualTo(known.optimum());
    }
  }

  private void assertGuarantee(Solver solver, Case known) {
    RecordedRun run = new RecordedRun(0, 1, RecordedRun.NEVER);
    Answer answer = checkedAnswer(solver, known, run);
    assertThat((double) answer.sensors().size())
        .as("the size of %s on %s", answer.sensors(), known)
        .isLessThanOrEqualTo(guarantee().mostSensors(known.problem(), answer, known.optimum()));
    if (guarantee().proves()) {
      assertThat(Math.max(answer.lowerBound(), run.highestBound()))
          .as("the proved bound on %s", known)
          .isEqualTo(known.optimum());
    }
  }

  /** Solves, and asserts that every placement and bound that the solver gave is true. */
  private static Answer checkedAnswer(Solver solver, Case known, RecordedRun run) {
    Answer answer;
    try {
      answer = solver.solve(known.problem(), run);
    } catch (RuntimeException e) {
      throw new AssertionError("the solver threw on " + known, e);
    }
    known.assertValid(answer.sensors());
    run.offers().forEach(known::assertValid);
    assertThat(Math.max(answer.lowerBound(), run.highestBound()))
        .as("the lower bound on %s", known)
        .isLessThanOrEqualTo(known.optimum());
    return answer;
  }

  private List<Case> randomCases(Solver solver, long seed, int rounds) {
    Random random = new Random(seed);
    List<Network> networks = new ArrayList<>();
    for (int i = 0; i < 2 * rounds; i++) {
      Network network = network(random, i % 2 == 1);
      networks.add(network);
      networks.add(network.withForbidden(RandomNetworks.subset(random, network, 0.25)));
    }
    List<Case> cases = accepted(solver, networks);
    assertThat(cases.size())
        .as("the cases that the solver takes; override network() to give it more")
        .isGreaterThanOrEqualTo(networks.size() * Rule.values().length / 20);
    return cases;
  }

  /** Each network under each rule, where that has a solution and the solver takes it. */
  private static List<Case> accepted(Solver solver, List<Network> networks) {
    List<Case> cases = new ArrayList<>();
    for (Network network : networks) {
      for (Rule rule : Rule.STEPWISE) {
        Case known = new Case(Problem.of(network, rule));
        if (known.isFeasible() && solver.refusal(known.problem()).isEmpty()) {
          cases.add(known);
        }
      }
    }
    return cases;
  }

  private static NetworkBuilder isolated(int nodes, boolean directed) {
    NetworkBuilder builder = new NetworkBuilder().directed(directed);
    for (int node = 0; node < nodes; node++) {
      builder.zeroInjection(builder.node("n" + node), node % 2 == 1);
    }
    return builder;
  }
}
