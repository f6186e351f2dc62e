package org.powerdom.formats.powsybl.engine;

import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Load;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Switch;
import com.powsybl.iidm.network.VoltageLevel.BusBreakerView;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.powerdom.formats.InputException;
import org.powerdom.formats.powsybl.CgmesModel;
import org.powerdom.formats.powsybl.CgmesModel.Point;
import org.powerdom.formats.spi.GridBuilder;

/** The facts of a CGMES model. A bus has no status there: it is in service if anything is on it. */
final class CgmesFacts implements FileFacts {
  private final CgmesModel model;
  private final Map<String, Point> positions;
  private final Set<String> switchedIn = new HashSet<>();

  CgmesFacts(CgmesModel model, Network network) {
    this.model = model;
    this.positions = model.positions();
    for (Switch link : network.getSwitches()) {
      if (!link.isOpen()) {
        BusBreakerView view = link.getVoltageLevel().getBusBreakerView();
        switchedIn.add(view.getBus1(link.getId()).getId());
        switchedIn.add(view.getBus2(link.getId()).getId());
      }
    }
  }

  @Override
  public List<String> busOrder() {
    return model.nodes();
  }

  @Override
  public int addBus(Bus bus, GridBuilder grid) throws InputException {
    boolean used = bus.getConnectedTerminalCount() > 0 || switchedIn.contains(bus.getId());
    int number = grid.addBus(bus.getId(), used, 0);
    bus.getOptionalName().ifPresent(name -> grid.label(number, name));
    bus.getVoltageLevel()
        .getSubstation()
        .map(substation -> positions.get(substation.getId()))
        .ifPresent(point -> grid.position(number, point.x(), point.y()));
    return number;
  }

  @Override
  public boolean isLine(Switch link) {
    return link.isFictitious();
  }

  @Override
  public boolean inService(Identifiable<?> equipment) {
    return model.inService(equipment.getId());
  }

  @Override
  public boolean statesPower(Load load) {
    return model.statesLoad(load.getId());
  }
}
