package org.powerdom.formats.psse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.powerdom.formats.InputException;
import org.powerdom.formats.psse.Device.End;
import org.powerdom.formats.spi.GridBuilder;
import org.powerdom.formats.spi.GridBuilder.Winding;
import org.powerdom.formats.spi.Source;
import org.powerdom.model.Network;

/** Joins devices to the buses, or to the sections of buses, that their terminals are on. */
final class Wiring {
  private final Substations substations;
  private final GridBuilder grid;
  private final List<Device> devices = new ArrayList<>();

  Wiring(Source source, Substations substations) {
    this.substations = substations;
    grid = new GridBuilder(source);
  }

  void bus(int number, String name, boolean inService, int line) throws InputException {
    grid.label(grid.addBus(Integer.toString(number), inService, line), name);
  }

  void device(Device device) {
    devices.add(device);
  }

  Network toNetwork() throws InputException {
    Map<Terminal, Integer> moved = substations.split(grid);
    for (Device device : devices) {
      String kind = device.role() == Device.Role.STAR ? "a transformer" : device.name();
      List<Winding> ends = new ArrayList<>();
      for (End end : device.ends()) {
        int bus = grid.bus(Integer.toString(end.terminal().bus()), kind, device.line());
        int section = moved.getOrDefault(end.terminal(), bus);
        boolean cutOff = section == Substations.CUT_OFF;
        ends.add(new Winding(cutOff ? bus : section, end.live() && !cutOff));
      }
      connect(device, ends);
    }
    return grid.build();
  }

  private void connect(Device device, List<Winding> ends) throws InputException {
    int first = ends.get(0).bus();
    int last = ends.get(ends.size() - 1).bus();
    boolean whole = ends.stream().allMatch(Winding::inService);
    switch (device.role()) {
      case BRANCH -> grid.branch(first, last, whole);
      case STAR -> grid.threeWinding(device.name(), ends, device.line());
      case SWITCH -> {
        if (whole) {
          grid.closedSwitch(first, last);
        }
      }
      case DC_LINE -> {
        if (whole) {
          grid.dcLine(first, last);
        } else {
          inject(ends);
        }
      }
      case INJECTION -> inject(ends);
    }
  }

  private void inject(List<Winding> ends) {
    for (Winding end : ends) {
      if (end.inService()) {
        grid.injection(end.bus());
      }
    }
  }
}
