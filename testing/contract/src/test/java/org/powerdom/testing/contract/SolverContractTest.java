package org.powerdom.testing.contract;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.powerdom.model.NodeSet;
import org.powerdom.propagation.search.Completion;
import org.powerdom.solving.Answer;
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
        .hasMessageContaining("the size of");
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
        .hasMessageContaining("observe");
  }

  @Test
  void dependingOnThreadsFails() {
    Solver fickle = (problem, run) -> Answer.of(any(problem), run.threads() - 1);
    assertThatThrownBy(contract(fickle, guarantee())::givesTheSameAnswerOnOneThreadAndOnTwo)
        .hasMessageContaining("seed 1");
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
        .hasMessageContaining("the cases that the solver takes");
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
