package org.powerdom.shell.entry;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.powerdom.shell.entry.FakePlatform.Outcome;

class ColoringCommandTest {
  /** The triangle b, c, d with a hung on b. */
  private static final String PAW = "a-b-c-d-b";

  private final FakePlatform platform = new FakePlatform();

  @Test
  void checkAcceptsWhatTheCommandPrinted() {
    String json = platform.pds("coloring", "a-b-c", "--sensors", "a", "--json").out();
    assertThat(json).contains("\"origins\":[\"a\"],\"red\":[[\"a\",\"b\"],[\"b\",\"c\"]]");
    Outcome outcome = platform.piping(json, "coloring", "a-b-c", "--check", "-", "--json");
    assertThat(outcome.code()).isZero();
    assertThat(outcome.out()).contains("\"valid\":true");
  }

  @Test
  void aPlacementThatMissesNodesIsANegativeAnswer() {
    Outcome outcome = platform.pds("coloring", PAW, "--sensors", "a", "--json");
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.out()).contains("\"valid\":false", "\"unobserved\":[\"c\",\"d\"]");
  }

  @Test
  void checkShowsTheDependencyCycle() {
    Outcome outcome = check("{'red':[['a','b'],['b','c'],['c','d']]}", "all");
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.out()).contains("dependency cycle of 3 edges", "b -> c", "c -> d", "d <- b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'red':[['a','b'],['c','b']]}           | all  | two red edges enter 'b', from 'a' and 'c'
          {'red':[['a','b'],['b','a']]}           | all  | red both ways
          {'red':[['a','b'],['b','c'],['b','d']]} | all  | two red edges leave it, to 'c' and 'd'
          {'red':[['a','b'],['b','c']]}           | none | 'b' is no origin and does not propagate
          {'red':[['a','b']],'origins':['a','c']} | all  | no red edge enters 'd'
          {'red':[['a','b']],'origins':['a','b','c','d']} | all | 'b' is listed as an origin
          """)
  void checkNamesTheRuleThatIsBroken(String json, String rule, String reason) {
    Outcome outcome = check(json, rule);
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.out()).contains(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                      | expected a JSON object
          {'red':[['a','b']       | line 1: this is not well-formed JSON
          {'origins':['a']}       | holds no coloring
          {'red':[['a','b','c']]} | a list of pairs
          {'red':[['a','x']]}     | has no node 'x'
          {'red':[['a','c']]}     | has no edge from 'a' to 'c'
          {'red':[]} {'red':[]}   | only one coloring
          """)
  void checkRefusesWhatIsNoColoringOfTheNetwork(String json, String cause) {
    Outcome outcome = check(json, "all");
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains("standard input", cause);
  }

  @Test
  void checkWarnsOfAnotherRule() {
    assertThat(check("{'rule':'none','red':[]}", "all").err()).contains("made under --rule none");
  }

  private Outcome check(String json, String rule) {
    return platform.piping(
        json.replace('\'', '"'), "coloring", PAW, "--check", "-", "--rule", rule);
  }
}
