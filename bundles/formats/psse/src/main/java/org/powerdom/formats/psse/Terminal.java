package org.powerdom.formats.psse;

/**
 * Where a piece of equipment meets a bus, as the substation data names it.
 *
 * @param type the letter of its kind; all branches and transformers have {@code B}
 * @param other the lower of the buses at its other ends, or zero
 * @param third the higher of them, or zero
 */
record Terminal(int bus, char type, String id, int other, int third) {
  static Terminal of(int bus, char type, String id) {
    return new Terminal(bus, type, id, 0, 0);
  }

  static Terminal ofBranch(int bus, String circuit, int other, int third) {
    return new Terminal(bus, 'B', circuit, Math.min(other, third), Math.max(other, third));
  }

  boolean branch() {
    return type == 'B';
  }
}
