package org.powerdom.formats.xiidm;

import java.util.List;

/** Something that is attached to the grid, and the line of the file that lists it. */
record Equipment(Role role, String id, List<Terminal> terminals, int line) {
  /** What it does to the network. */
  enum Role {
    /** A closed switch between two buses. */
    SWITCH,
    /** A line or a two-winding transformer. */
    BRANCH,
    /** A three-winding transformer. */
    STAR,
    /** Half a tie line, or else the way to a grid outside the file. */
    BOUNDARY,
    /** The converter at one end of an HVDC line. */
    STATION,
    INJECTION,
    /** A shunt, a ground, or a load that draws nothing. */
    PASSIVE;

    boolean leavesTheLevel() {
      return this == BRANCH || this == STAR || this == BOUNDARY || this == STATION;
    }
  }
}
