package org.powerdom.shell.options;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A hidden file beside a target, which takes the target's name when it is whole.
 *
 * <p>A draft is locked before its first byte and until it is renamed, and the system releases the
 * lock of a killed process. So a draft that has bytes and no lock is abandoned, and the next
 * process that writes to that folder deletes it.
 */
final class Draft implements Closeable {
  private static final long EMPTY_FOR_MILLIS = 60_000;

  /** A process loses its lock when it closes any handle to the file, so it sweeps only once. */
  private static final Set<Path> SWEPT = new HashSet<>();

  private final Path target;
  private final Path path;
  private final FileChannel channel;

  Draft(Path target) throws IOException {
    this.target = target;
    Path folder = target.resolveSibling(".").toRealPath();
    sweepOnce(folder);
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong() | Long.MIN_VALUE);
    path = folder.resolve(".pds-" + unique + ".part");
    path.toFile().deleteOnExit();
    channel = FileChannel.open(path, CREATE_NEW, WRITE);
  }

  /** The stream for the content. It fails once the thread is interrupted. */
  OutputStream open() throws IOException {
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.exists(target)) {
      Files.setPosixFilePermissions(path, old.readAttributes().permissions());
    }
    lock();
    return new FilterOutputStream(Channels.newOutputStream(channel)) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(bytes, offset, length);
      }

      @Override
      public void close() {
        // The channel holds the lock, and ends with the draft.
      }
    };
  }

  /** Replaces the target. */
  void publish() throws IOException {
    channel.force(false);
    Files.move(path, target, ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      Files.deleteIfExists(path);
    }
  }

  private void lock() {
    try {
      channel.lock();
    } catch (IOException noLocks) {
      // On such a file system no sweep gets a lock either.
    }
  }

  private static synchronized void sweepOnce(Path folder) {
    if (SWEPT.add(folder)) {
      for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
        if (name.startsWith(".pds-") && name.matches("\\.pds-\\p{XDigit}{16}\\.part")) {
          deleteIfAbandoned(folder.resolve(name));
        }
      }
    }
  }

  private static void deleteIfAbandoned(Path draft) {
    if (!Files.isRegularFile(draft, NOFOLLOW_LINKS)) {
      return;
    }
    try (FileChannel other = FileChannel.open(draft, WRITE)) {
      long age = System.currentTimeMillis() - Files.getLastModifiedTime(draft).toMillis();
      if ((other.size() > 0 || age > EMPTY_FOR_MILLIS) && other.tryLock() != null) {
        Files.delete(draft);
      }
    } catch (IOException | OverlappingFileLockException e) {
      // It is someone else's, or has just been renamed.
    }
  }
}
