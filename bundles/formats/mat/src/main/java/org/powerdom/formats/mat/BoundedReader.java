package org.powerdom.formats.mat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.powerdom.formats.InputException;
import org.powerdom.formats.spi.Limits;
import org.powerdom.formats.spi.Source;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5Reader;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Sources;

/** The library's reader, which believes every size that a file claims, held to our limits. */
final class BoundedReader extends Mat5Reader {
  /** What an element of a cell array or struct is taken to cost in the heap, beyond its data. */
  private static final int ELEMENT_BYTES = 128;

  private static final int MOST_BYTES = 256 << 20;

  private final Budget budget;

  private BoundedReader(us.hebi.matlab.mat.types.Source bytes, Budget budget) {
    super(bytes);
    this.budget = budget;
    bufferAllocator = budget;
  }

  /** The variables of a file, in its order. */
  static Map<String, Array> variables(Source source) throws InputException {
    byte[] bytes;
    try {
      bytes = source.bytes().readNBytes(MOST_BYTES / 2 + 1);
    } catch (IOException e) {
      throw source.failure(e);
    }
    if (bytes.length > MOST_BYTES / 2) {
      throw source.error(0, "the MAT file is larger than 128 MiB, which is the limit");
    }
    Map<String, Array> variables = new LinkedHashMap<>();
    try {
      Mat5Reader reader = new BoundedReader(Sources.wrap(bytes), new Budget());
      for (MatFile.Entry entry : reader.disableSubsystemProcessing().readMat().getEntries()) {
        variables.put(entry.getName(), entry.getValue());
      }
    } catch (IOException | RuntimeException e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof LimitExceeded) {
          throw source.error(0, String.valueOf(cause.getMessage()));
        }
      }
      // The library tells of bad data by whichever exception it runs into.
      throw source.error(0, "the MAT file is cut off or damaged, or is older than version 5");
    }
    return variables;
  }

  @Override
  protected Mat5Reader createChildReader(us.hebi.matlab.mat.types.Source bytes) {
    return new BoundedReader(bytes, budget);
  }

  @Override
  protected Array readNestedArray() throws IOException {
    if (++budget.depth > Limits.NESTING.most()) {
      throw new LimitExceeded(Limits.NESTING.exceeded());
    }
    Array array = super.readNestedArray();
    budget.depth--;
    return array;
  }

  @Override
  protected Array readCell(EntryHeader header) throws IOException {
    budget.spend((long) ELEMENT_BYTES * header.getNumElements());
    return super.readCell(header);
  }

  @Override
  protected Array[][] readValues(EntryHeader header, int fields, String[] names)
      throws IOException {
    budget.spend((long) ELEMENT_BYTES * header.getNumElements() * Math.max(1, fields));
    return super.readValues(header, fields, names);
  }

  /** What one file has taken so far. Its buffers are on the heap, and need no release. */
  private static final class Budget implements BufferAllocator {
    private long spent;
    private int depth;

    void spend(long bytes) {
      spent += Math.max(0, bytes);
      if (spent > MOST_BYTES) {
        throw new LimitExceeded("the MAT file unpacks to more than 256 MiB, which is the limit");
      }
    }

    @Override
    public ByteBuffer allocate(int bytes) {
      spend((long) bytes + ELEMENT_BYTES);
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {}
  }

  private static final class LimitExceeded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    LimitExceeded(String cause) {
      super(cause);
    }
  }
}
