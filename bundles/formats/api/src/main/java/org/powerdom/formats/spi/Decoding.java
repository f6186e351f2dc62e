package org.powerdom.formats.spi;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/**
 * From a file's bytes to text. Text that marks its encoding is turned into UTF-8, so that readers
 * can find their syntax in plain bytes. Unmarked text passes as it is, and only the pieces that a
 * reader keeps are decoded: as UTF-8 where they are valid, else as Windows-1252.
 */
final class Decoding {

  private static final int SNIFFED_BYTES = 128;

  private Decoding() {}

  /** Unpacked bytes without their byte-order mark, in an encoding that extends ASCII. */
  static InputStream decode(InputStream unpacked) throws IOException {
    InputStream in = new BufferedInputStream(unpacked);
    String start = sniff(in);
    if (start.startsWith("ï»¿")) {
      in.skipNBytes(3);
      return in;
    }
    if (start.startsWith("ÿþ\0\0") || start.startsWith("\0\0þÿ")) {
      return new Utf8Stream(new InputStreamReader(in, Charset.forName("UTF-32")));
    }
    if (start.startsWith("ÿþ") || start.startsWith("þÿ")) {
      return new Utf8Stream(new InputStreamReader(in, Charset.forName("UTF-16")));
    }
    Charset charset = withoutMark(start);
    return charset.equals(UTF_8) ? in : new Utf8Stream(new InputStreamReader(in, charset));
  }

  /** A piece of the stream as a string. */
  static String string(byte[] bytes, int from, int length) {
    String text = new String(bytes, from, length, UTF_8);
    if (text.indexOf('\uFFFD') < 0) {
      return text;
    }
    ByteBuffer in = ByteBuffer.wrap(bytes, from, length);
    CharBuffer out = CharBuffer.allocate(length);
    CharsetDecoder utf8 = UTF_8.newDecoder();
    while (utf8.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
    }
    return out.flip().toString();
  }

  private static String sniff(InputStream in) throws IOException {
    in.mark(SNIFFED_BYTES);
    byte[] start = in.readNBytes(SNIFFED_BYTES);
    in.reset();
    return new String(start, ISO_8859_1);
  }

  /** UTF-16 shows in zeros at every other byte, and XML may declare its encoding. */
  private static Charset withoutMark(String start) {
    int[] zeros = new int[2];
    for (int i = 0; i < start.length(); i++) {
      zeros[i % 2] += start.charAt(i) == 0 ? 1 : 0;
    }
    if (Math.min(zeros[0], zeros[1]) == 0 && zeros[0] + zeros[1] > start.length() / 4) {
      return zeros[0] == 0 ? UTF_16LE : UTF_16BE;
    }
    return start.startsWith("<?xml") ? declared(start.replace('\'', '"')) : UTF_8;
  }

  private static Charset declared(String start) {
    int key = start.indexOf("encoding");
    int open = start.indexOf('"', key);
    int close = start.indexOf('"', open + 1);
    if (key < 0 || open < 0 || close < 0 || close > start.indexOf("?>")) {
      return UTF_8;
    }
    try {
      Charset charset = Charset.forName(start.substring(open + 1, close));
      // Editors keep the declaration when they save in another encoding. These cannot be true,
      // or are covered by the rule for unmarked text.
      String name = charset.name();
      boolean unmarked = name.contains("UTF") || name.equals("US-ASCII");
      return unmarked ? UTF_8 : charset;
    } catch (IllegalArgumentException unknownName) {
      return UTF_8;
    }
  }

  /** The characters of a reader as UTF-8. */
  private static final class Utf8Stream extends InputStream {
    private final Reader reader;
    private final char[] chars = new char[1 << 13];
    private ByteArrayInputStream pending = new ByteArrayInputStream(new byte[0]);

    Utf8Stream(Reader reader) {
      this.reader = reader;
    }

    @Override
    public int read() throws IOException {
      refill();
      return pending.read();
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
      refill();
      return pending.read(into, from, length);
    }

    private void refill() throws IOException {
      int count = pending.available() > 0 ? 0 : reader.read(chars, 0, chars.length - 1);
      if (count > 0) {
        if (Character.isHighSurrogate(chars[count - 1]) && reader.read(chars, count, 1) > 0) {
          count++;
        }
        pending = new ByteArrayInputStream(new String(chars, 0, count).getBytes(UTF_8));
      }
    }
  }
}
