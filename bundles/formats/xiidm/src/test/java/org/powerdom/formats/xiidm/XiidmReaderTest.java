package org.powerdom.formats.xiidm;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.powerdom.formats.InputException;
import org.powerdom.formats.LoadedNetwork;
import org.powerdom.model.Position;
import org.powerdom.testing.readers.ReaderContract;

class XiidmReaderTest extends ReaderContract {
  private static final String GRID =
      """
      <network xmlns="http://www.powsybl.org/schema/iidm/1_12" id="all">
      <network id="west"><substation id="S"><voltageLevel id="N">
        <nodeBreakerTopology>
          <busbarSection id="A" name="Mill" node="0"/><busbarSection id="A2" node="1"/>
          <switch id="s1" open="false" node1="0" node2="1"/>
          <switch id="s2" open="true" node1="0" node2="2"/>
          <switch id="s3" open="true" node1="0" node2="5"/>
          <internalConnection node1="1" node2="3"/><internalConnection node1="1" node2="4"/>
          <internalConnection node1="6" node2="7"/>
        </nodeBreakerTopology>
        <generator id="off" node="2"/><load id="tap" p0="1" q0="0" node="7"/>
        <danglingLine id="h1" p0="5" q0="0" node="3"/>
      </voltageLevel></substation></network>
      <voltageLevel id="V">
        <busBreakerTopology><bus id="B"/><bus id="C"/><bus id="D"/><bus id="E"/>
          <switch id="s4" open="false" bus1="D" bus2="E"/></busBreakerTopology>
        <danglingLine id="h2" p0="5" q0="0" bus="B"/><load id="idle" p0="0" q0="0.0" bus="B"/>
        <battery id="cells" bus="E"/><vscConverterStation id="c1" bus="C"/>
        <lccConverterStation id="c2" connectableBus="B"/><ground id="g" bus="B"/>
      </voltageLevel>
      <threeWindingsTransformer id="T" voltageLevelId1="N" node1="4" bus2="C" connectableBus3="D"/>
      <line id="open" voltageLevelId1="N" node1="5" bus2="D"/>
      <line id="spur" voltageLevelId1="N" node1="6" bus2="D"/>
      <tieLine id="tie" danglingLineId1="h1" danglingLineId2="h2"/>
      <hvdcLine id="dc" converterStation1="c1" converterStation2="c2"/>
      <extension id="S"><substationPosition><coordinate latitude="48" longitude="2"/>
      </substationPosition></extension>
      </network>
      """;
  private static final String TIE = "danglingLineId1=\"h1\" danglingLineId2=\"h2\"";

  XiidmReaderTest() {
    super(new XiidmReader(), "xiidm/.*", GRID);
  }

  @Test
  void bothTopologiesAndSubnetworksMakeOneNetwork() throws InputException {
    LoadedNetwork loaded = read(GRID);
    assertThat(edges(loaded)).isEqualTo("A-B A-T C-T D-N_6");
    assertThat(zeroInjectionNames(loaded)).containsExactly("A", "B", "T");
    assertThat(loaded.network().label(0)).contains("Mill");
    assertThat(loaded.network().position(0)).contains(new Position(2, 48));
    assertThat(loaded.warnings()).isEmpty();
  }

  @Test
  void tieLinesOfEveryVersionAreEdges() throws InputException {
    assertThat(edges(read(GRID.replace("dangling", "boundary")))).startsWith("A-B ");
    assertThat(edges(read(GRID.replace(TIE, "bus1=\"B\" bus2=\"C\"")))).contains("B-C");
  }

  @Test
  void aDanglingLineWithoutItsOtherHalfInjects() throws InputException {
    assertThat(zeroInjectionNames(read(GRID.replaceAll("<tieLine.*", "")))).containsExactly("T");
  }

  @Test
  void aConverterInjectsIfItsDcSideLeadsSomewhere() throws InputException {
    String converter = "<voltageSourceConverter id='v' dcNode1='p' dcNode2='n' bus1='B'/>";
    String alone = GRID.replace("<ground", converter + "<ground");
    assertThat(zeroInjectionNames(read(alone))).contains("B");
    assertThat(read(alone).warnings().toString()).contains("v has nothing on its DC side");
    String linked = alone.replace("<tieLine", "<dcLine id='l' dcNode1='p' dcNode2='q'/><tieLine");
    assertThat(zeroInjectionNames(read(linked))).containsExactly("A", "T");
  }

  @Test
  void aFictitiousLoadInjects() throws InputException {
    LoadedNetwork loaded = read(GRID.replace("id=\"B\"", "id=\"B\" fictitiousP0=\"3\""));
    assertThat(zeroInjectionNames(loaded)).containsExactly("A", "T");
  }

  @Test
  void anUnknownElementTypeIsWarnedOf() throws InputException {
    assertThat(read(GRID.replace("ground", "flywheel")).warnings())
        .containsExactly("in, line 19: the element type 'flywheel' is not known, and is left out");
  }

  @Test
  void faultsAreNamed() {
    assertRefused(GRID.replace("bus=\"E\"", "bus=\"F\""), "line 18: cells names bus F");
    assertRefused(GRID.replace("Id1=\"N\"", "Id1=\"M\""), "no node-breaker voltage level");
    assertRefused(GRID.replace("Id2=\"h2\"", "Id2=\"h3\""), "line 24: the line ends at h3");
    assertRefused(GRID.substring(0, GRID.indexOf("<line")), "the XML is cut off");
    assertRefused(GRID.replace("<ground", "<area>".repeat(300)), "levels of nesting");
  }

  @Test
  void aFileMayHoldAnyNumberOfEscapes() throws InputException {
    String properties = "<property name='owner' value='&quot;P &amp; L&quot;'/>".repeat(40_000);
    LoadedNetwork loaded = read(GRID.replace("<tieLine", properties + "<tieLine"));
    assertThat(zeroInjectionNames(loaded)).isEqualTo(zeroInjectionNames(read(GRID))).isNotEmpty();
  }

  @Test
  void entitiesAreNotExpanded() {
    String doctype = "<!DOCTYPE network [<!ENTITY name \"Mill\">]>";
    assertRefused(doctype + GRID.replace("Mill", "&name;"), "line 4: the XML is");
  }
}
