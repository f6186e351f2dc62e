package org.powerdom.solvers.planar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.powerdom.decomposition.TreeDecomposition;
import org.powerdom.generators.Families;
import org.powerdom.model.NetworkBuilder;
import org.powerdom.model.NodeSet;
import org.powerdom.solving.Evidence;
import org.powerdom.solving.Problem;
import org.powerdom.solving.Settings;
import org.powerdom.solving.Solution;
import org.powerdom.solving.Solver;
import org.powerdom.solving.Solving;
import org.powerdom.testing.contract.Guarantee;
import org.powerdom.testing.contract.SolverContract;

class PlanarSolverTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new PlanarSolver();
  }

  @Override
  protected Guarantee guarantee() {
    return Guarantee.widthPlusOne();
  }

  @Test
  void refusesANetworkThatIsNotPlanarAndNamesTheObstruction() {
    NetworkBuilder builder = new NetworkBuilder().edge("shed", "gas");
    for (String house : List.of("north", "middle", "south")) {
      List.of("gas", "water", "power").forEach(supply -> builder.edge(house, supply));
    }
    assertThat(solver().refusal(Problem.of(builder.build())).orElseThrow())
        .contains("not planar", "north", "middle", "south", "gas", "water", "power")
        .doesNotContain("shed");
  }

  @Test
  void setsAsideAGivenDecompositionThatIsWider() {
    TreeDecomposition oneBag =
        TreeDecomposition.of(List.of(NodeSet.where(20, node -> true)), new int[] {-1});
    Problem problem = Problem.of(Families.grid(2, 10)).withDecomposition(oneBag);
    Solution solution =
        Solving.of(solver()).solve(problem, Settings.defaults().withSolver("planar"));
    assertThat(solution.evidence()).contains(new Evidence.Width(2));
    assertThat(solution.warnings()).singleElement().asString().contains("was not used");
  }
}
