package org.powerdom.formats.spi;

/** Remembers short strings, so that a word that keeps coming is not decoded each time. */
final class Words {
  private static final int SLOTS = 256;
  private static final int LONGEST = Long.BYTES;

  /** A word's bytes, side by side. Text has no zero bytes, so no two words share a key. */
  private final long[] keys = new long[SLOTS];

  private final String[] words = new String[SLOTS];

  String of(byte[] bytes, int from, int length) {
    if (length == 0 || length > LONGEST) {
      return Decoding.string(bytes, from, length);
    }
    long key = 0;
    for (int i = from; i < from + length; i++) {
      key = (key << Byte.SIZE) | (bytes[i] & 0xff);
    }
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - Byte.SIZE));
    if (keys[slot] != key) {
      keys[slot] = key;
      words[slot] = Decoding.string(bytes, from, length);
    }
    return words[slot];
  }
}
