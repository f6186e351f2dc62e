package org.powerdom.formats.powsybl;

import static java.util.stream.Collectors.toUnmodifiableMap;

import java.util.Arrays;
import java.util.Map;

/** The properties that show whether a model is complete, or that PowSyBl does not carry over. */
enum CimProperty {
  TERMINAL_EQUIPMENT("Terminal.ConductingEquipment"),
  TERMINAL_NODE("Terminal.TopologicalNode"),
  BASE_VOLTAGE("VoltageLevel.BaseVoltage"),
  IN_SERVICE("Equipment.inService"),
  LOAD("EnergyConsumer.p"),
  LOCATED("Location.PowerSystemResources"),
  POINT_LOCATION("PositionPoint.Location"),
  POINT_X("PositionPoint.xPosition"),
  POINT_Y("PositionPoint.yPosition");

  static final Map<String, CimProperty> BY_TAG =
      Arrays.stream(values()).collect(toUnmodifiableMap(each -> each.tag, each -> each));

  private final String tag;

  CimProperty(String tag) {
    this.tag = tag;
  }
}
