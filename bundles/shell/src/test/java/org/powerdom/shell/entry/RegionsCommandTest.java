package org.powerdom.shell.entry;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RegionsCommandTest {
  private final FakePlatform platform = new FakePlatform();

  @Test
  void listsDisjointRegionsAsALowerBound() {
    assertThat(platform.pds("regions", "6", "--rule", "none", "--json").out())
        .contains("\"lowerBound\":2,\"regions\":[[");
    assertThat(platform.pds("regions", "a-b").out())
        .contains("every placement needs at least 1 sensor.", "Region 1        a, b");
  }

  @Test
  void testsARegionForTheGivenSensors() {
    assertThat(platform.pds("regions", "a-b", "--test", "a,b", "--json").out())
        .contains("\"strong\":true,\"minimal\":true");
    assertThat(platform.pds("regions", "a-b", "--test", "a,b", "--given", "a", "--json").out())
        .contains("\"strong\":false,\"minimal\":false");
  }

  @Test
  void givenSensorsNeedARegion() {
    assertThat(platform.pds("regions", "a-b", "--given", "a").err()).contains("needs --test");
  }
}
