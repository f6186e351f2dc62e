package org.powerdom.solving;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.TEN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.powerdom.model.Network;
import org.powerdom.model.NetworkBuilder;
import org.powerdom.model.NodeSet;
import org.powerdom.propagation.Rule;

class ProblemTest {
  private static final Network PATH =
      new NetworkBuilder().edge("1", "2").edge("2", "3").alias(0, "first").build();

  @ParameterizedTest
  @EnumSource(names = {"ZERO_INJECTION", "KIRCHHOFF"})
  void aRuleOfZeroInjectionNeedsANetworkThatSaysWhere(Rule rule) {
    assertThatIllegalArgumentException().isThrownBy(() -> Problem.of(PATH, rule));
    assertThat(Problem.of(PATH.withZeroInjection(NodeSet.empty()), rule).rule()).isEqualTo(rule);
  }

  @Test
  void nodesAndCostsGoByName() {
    Costs costs = Costs.of(PATH, Map.of("first", new BigDecimal("2.25")));

    assertThat(PATH.nodes("3", "first")).isEqualTo(NodeSet.of(0, 2));
    assertThat(costs.amount(PATH.nodes("1", "2"))).isEqualTo(new BigDecimal("3.25"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PATH.nodes("0"))
        .withMessageEndingWith("0");
  }

  @Test
  void costsMustFitTheNetwork() {
    assertThatIllegalArgumentException().isThrownBy(() -> Costs.of(3, Map.of(3, TEN)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Costs.of(PATH, Map.of("1", ONE, "first", TEN)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Problem.of(PATH).withCosts(Costs.of(2, Map.of(0, TEN))));
  }
}
