package org.powerdom.formats.psse;

import java.util.List;

/** A piece of equipment, kept until the substation data has said where its terminals are. */
record Device(Role role, String name, int line, List<End> ends) {
  /** What a device is to the network. */
  enum Role {
    INJECTION,
    BRANCH,
    SWITCH,
    STAR,
    DC_LINE
  }

  /** A terminal, and whether the device is in service there. */
  record End(Terminal terminal, boolean live) {}
}
