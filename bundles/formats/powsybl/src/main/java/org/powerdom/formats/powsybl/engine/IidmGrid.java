package org.powerdom.formats.powsybl.engine;

import static java.util.Objects.requireNonNull;

import com.powsybl.iidm.network.Branch;
import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.DanglingLine;
import com.powsybl.iidm.network.DanglingLineFilter;
import com.powsybl.iidm.network.HvdcLine;
import com.powsybl.iidm.network.Injection;
import com.powsybl.iidm.network.Load;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Switch;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.ThreeWindingsTransformer;
import com.powsybl.iidm.network.VoltageLevel.BusBreakerView;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.powerdom.formats.InputException;
import org.powerdom.formats.spi.GridBuilder;
import org.powerdom.formats.spi.GridBuilder.Winding;
import org.powerdom.formats.spi.Source;

/**
 * Hands PowSyBl's model of a bus-branch grid to a {@link GridBuilder}. The two halves of a tie line
 * are one branch. A half with no partner leads to a grid outside, so it is an injection.
 */
final class IidmGrid {
  private final Network iidm;
  private final FileFacts facts;
  private final Source source;
  private final GridBuilder grid;
  private final Map<String, Integer> numbers = new HashMap<>();

  IidmGrid(Network iidm, FileFacts facts, Source source) {
    this.iidm = iidm;
    this.facts = facts;
    this.source = source;
    this.grid = new GridBuilder(source);
  }

  org.powerdom.model.Network build() throws InputException {
    addBuses();
    addSwitches();
    addBranches();
    addInjections();
    return grid.build();
  }

  private void addBuses() throws InputException {
    for (String id : facts.busOrder()) {
      if (iidm.getIdentifiable(id) instanceof Bus bus) {
        numbers.put(id, facts.addBus(bus, grid));
      }
    }
    // PowSyBl adds a bus between a transformer and a boundary node.
    for (Bus bus : iidm.getBusBreakerView().getBuses()) {
      if (!numbers.containsKey(bus.getId())) {
        numbers.put(bus.getId(), facts.addBus(bus, grid));
      }
    }
  }

  private void addSwitches() throws InputException {
    for (Switch link : iidm.getSwitches()) {
      BusBreakerView view = link.getVoltageLevel().getBusBreakerView();
      int one = number(view.getBus1(link.getId()));
      int other = number(view.getBus2(link.getId()));
      boolean closed = !link.isOpen() && facts.inService(link);
      if (facts.isLine(link)) {
        grid.branch(one, other, closed);
      } else if (closed) {
        grid.closedSwitch(one, other);
      }
    }
  }

  private void addBranches() throws InputException {
    for (Branch<?> branch : iidm.getBranches()) {
      Terminal from = branch.getTerminal1();
      Terminal to = branch.getTerminal2();
      grid.branch(bus(from), bus(to), live(from) && live(to));
    }
    for (ThreeWindingsTransformer transformer : iidm.getThreeWindingsTransformers()) {
      List<Winding> windings =
          transformer
              .getLegStream()
              .map(leg -> new Winding(bus(leg.getTerminal()), live(leg.getTerminal())))
              .toList();
      grid.threeWinding(transformer.getId(), windings, 0);
    }
  }

  private void addInjections() {
    for (Load load : iidm.getLoads()) {
      if (!facts.statesPower(load)) {
        inject(load);
      } else if (live(load.getTerminal())) {
        grid.load(bus(load.getTerminal()), load.getP0(), load.getQ0());
      }
    }
    iidm.getGenerators().forEach(this::inject);
    iidm.getBatteries().forEach(this::inject);
    iidm.getHvdcConverterStations().forEach(this::inject);
    for (HvdcLine line : iidm.getHvdcLines()) {
      Terminal from = line.getConverterStation1().getTerminal();
      Terminal to = line.getConverterStation2().getTerminal();
      if (live(from) && live(to)) {
        grid.dcLine(bus(from), bus(to));
      }
    }
    int leaving = 0;
    for (DanglingLine line : iidm.getDanglingLines(DanglingLineFilter.UNPAIRED)) {
      inject(line);
      leaving += live(line.getTerminal()) ? 1 : 0;
    }
    source.note("lines to a grid outside, which are injections and no edges", leaving);
  }

  private void inject(Injection<?> equipment) {
    if (live(equipment.getTerminal())) {
      grid.injection(bus(equipment.getTerminal()));
    }
  }

  private boolean live(Terminal terminal) {
    return terminal.isConnected() && facts.inService(terminal.getConnectable());
  }

  private int bus(Terminal terminal) {
    return number(terminal.getBusBreakerView().getConnectableBus());
  }

  private int number(Bus bus) {
    return requireNonNull(numbers.get(bus.getId()));
  }
}
