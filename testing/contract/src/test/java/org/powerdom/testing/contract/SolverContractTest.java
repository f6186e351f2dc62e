package org.powerdom.testing.contract;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.powerdom.model.Network;
import org.powerdom.model.NetworkBuilder;
import org.powerdom.model.NodeSet;
import org.powerdom.propagation.Rule;
import org.powerdom.propagation.search.Completion;
import org.powerdom.solving.Answer;
import org.powerdom.solving.Option;
import org.powerdom.solving.Problem;
import org.powerdom.solving.Run;
import org.powerdom.solving.Solver;
import org.powerdom.solving.SolverProperties;

/** An honest solver passes the contract, and each kind of dishonest one fails it. */
class SolverContractTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new Honest();
  }

  @Override
  protected Guarantee guarantee() {
    return Guarantee.none();
  }

  @Test
  void aFalseGuaranteeFails() {
    assertThatThrownBy(
            contract(new Honest(), Guarantee.factor((problem, answer) -> 1))
                ::keepsItsGuaranteeOnRandomNetworks)
        .hasMessageContaining("outside the guarantee");
  }

  @Test
  void aFalseBoundFails() {
    Solver boastful = (problem, run) -> Answer.of(any(problem), any(problem).size());
    assertThatThrownBy(contract(boastful, guarantee())::keepsItsGuaranteeOnRandomNetworks)
        .hasMessageContaining("the lower bound");
  }

  @Test
  void givingUpWhenStoppedFails() {
    Solver quitter =
        (problem, run) -> Answer.of(run.stopRequested() ? NodeSet.empty() : any(problem));
    assertThatThrownBy(contract(quitter, guarantee())::answersTrulyWhenStoppedAtOnceOrSoon)
        .hasMessageContainingAll("stopped at call 1", "leaves the nodes [0] unobserved");
  }

  @Test
  void dependingOnThreadsFails() {
    Solver fickle = (problem, run) -> Answer.of(any(problem), run.threads() - 1);
    assertThatThrownBy(contract(fickle, guarantee())::givesTheSameAnswerOnOneThreadAndOnTwo)
        .hasMessageContaining("on one thread, but");
  }

  @Test
  void refusingNearlyEverythingFails() {
    Solver choosy =
        new Honest() {
          @Override
          public Optional<String> refusal(Problem problem) {
            return Optional.of("it is too hard")
                .filter(why -> problem.network().nodeCount() > 1 || problem.network().directed());
          }
        };
    assertThatThrownBy(contract(choosy, guarantee())::keepsItsGuaranteeOnRandomNetworks)
        .hasMessageContaining("Override network()");
  }

  @ParameterizedTest
  @CsvSource({
    "INSTALLED, has none installed",
    "COSTS, but a placement costs only",
    "SURVIVE_SENSOR, after SensorLoss",
    "SURVIVE_LINE, after LineLoss",
    "KIRCHHOFF, but a placement costs only",
    "REDUNDANCY, has more of it",
    "ALTERNATIVES, needs one Evidence.Alternatives",
    "PROOF, can be hit for 0"
  })
  void claimingAnOptionAndIgnoringItFails(Option option, String complaint) {
    assertThatThrownBy(
            contract(new Heedless(Set.of(option)), Guarantee.optimal())
                ::honorsTheOptionsThatItClaims)
        .hasMessageContaining(complaint);
  }

  @Test
  void aFailurePrintsItsProblemAsCode() {
    Network network = new NetworkBuilder().edge("a", "b").edge("b", "c").circuits(1, 2, 2).build();
    Problem problem = Problem.of(network, Rule.NONE).withInstalled(NodeSet.of(1));
    SolverContract contract = contract(new Heedless(Set.of(Option.INSTALLED)), guarantee());

    assertThatThrownBy(() -> contract.assertSolves(problem))
        .hasMessageContainingAll(
            "builder.edge(0, 1).edge(1, 2).circuits(1, 2, 2).build()",
            "Problem.of(network, Rule.NONE).withInstalled(NodeSet.of(1));");
  }

  /** Solves the plain problem optimally, whatever else is asked. */
  private record Heedless(Set<Option> options) implements Solver {
    @Override
    public Answer solve(Problem problem, Run run) {
      Rule rule = problem.rule() == Rule.KIRCHHOFF ? Rule.NONE : problem.rule();
      Definition plain = new Definition(Problem.of(problem.network(), rule));
      NodeSet best = plain.solutions(plain.optimum()).get(0);
      return Answer.of(best, problem.costs().units(best));
    }
  }

  private static SolverContract contract(Solver solver, Guarantee guarantee) {
    return new SolverContract() {
      @Override
      protected Solver solver() {
        return solver;
      }

      @Override
      protected Guarantee guarantee() {
        return guarantee;
      }
    };
  }

  private static NodeSet any(Problem problem) {
    return Completion.of(problem.network(), problem.rule(), NodeSet.empty());
  }

  @SolverProperties(name = "honest")
  private static class Honest implements Solver {
    @Override
    public Answer solve(Problem problem, Run run) {
      return Answer.of(any(problem));
    }
  }
}
