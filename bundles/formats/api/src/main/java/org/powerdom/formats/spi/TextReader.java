package org.powerdom.formats.spi;

import java.io.IOException;
import java.io.Reader;
import org.powerdom.formats.InputException;

/** A {@link Text} for libraries. A fault travels as the cause of an {@link IOException}. */
final class TextReader extends Reader {
  private final Text text;
  private String piece = "";
  private int at;

  TextReader(Text text) {
    this.text = text;
  }

  @Override
  public int read(char[] into, int from, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    if (at == piece.length()) {
      try {
        piece = text.takePiece();
        at = 0;
      } catch (InputException e) {
        throw new IOException(e.getMessage(), e);
      }
    }
    int count = Math.min(length, piece.length() - at);
    piece.getChars(at, at + count, into, from);
    at += count;
    return count == 0 ? -1 : count;
  }

  @Override
  public void close() {}
}
