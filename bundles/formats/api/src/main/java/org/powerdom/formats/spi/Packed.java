package org.powerdom.formats.spi;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/**
 * A file's bytes as they are stored, which may be in gzip.
 *
 * <p>Parsing up to the limit on size can take a minute, and merely unpacking that much a second. So
 * the start of a gzip file is kept, and if it swells as no ordinary file does, it is unpacked once
 * on its own to see whether it passes the limit.
 */
final class Packed extends BufferedInputStream {
  private static final int GZIP_LAYERS = 3;
  private static final int SUSPECT_RATIO = 64;
  private static final int SUSPECT_BYTES = 4 << 20;

  /** Enough to reach the limit at the suspect ratio. */
  private static final int KEPT_BYTES = Limits.UNPACKED_BYTES.most() / SUSPECT_RATIO;

  private boolean watched;

  Packed(InputStream raw) {
    super(new Pipe(raw));
  }

  /** The bytes out of their gzip, if any, in a stream that can be marked. */
  InputStream unpack() throws IOException {
    InputStream unpacked = this;
    for (int layer = 0; layer < GZIP_LAYERS && isGzip(unpacked); layer++) {
      if (layer == 0) {
        mark(KEPT_BYTES);
        watched = true;
      }
      unpacked = new BufferedInputStream(new GZIPInputStream(new Pipe(unpacked), 1 << 16));
    }
    return unpacked;
  }

  /** Whether the file, which has given this many bytes so far, is found to pass the limit. */
  boolean isBomb(long unpacked) throws IOException {
    // While the mark holds, pos is the number of bytes that were consumed.
    if (!watched
        || markpos != 0
        || unpacked < Math.max(SUSPECT_BYTES, (long) SUSPECT_RATIO * pos)) {
      return false;
    }
    watched = false;
    int consumed = pos;
    reset();
    byte[] start = readNBytes(KEPT_BYTES - 1);
    reset();
    skipNBytes(consumed);
    try (InputStream trial = new Packed(new ByteArrayInputStream(start)).unpack()) {
      byte[] waste = new byte[1 << 16];
      long total = 0;
      for (int got = 0;
          got >= 0 && total <= Limits.UNPACKED_BYTES.most();
          got = trial.read(waste)) {
        total += got;
      }
      return total > Limits.UNPACKED_BYTES.most();
    } catch (IOException endOfWhatWasKept) {
      return false;
    }
  }

  private static boolean isGzip(InputStream stream) throws IOException {
    stream.mark(2);
    boolean gzip = stream.read() == 0x1f && stream.read() == 0x8b;
    stream.reset();
    return gzip;
  }

  /**
   * A stream that always claims to have more. Gzip looks for a further member only if it does, and
   * the streams of some pipes fail when asked.
   */
  private static final class Pipe extends FilterInputStream {
    Pipe(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }
  }
}
