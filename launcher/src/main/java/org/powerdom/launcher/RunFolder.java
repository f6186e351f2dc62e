package org.powerdom.launcher;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;

/**
 * The private temporary folder of one process, which it deletes on exit.
 *
 * <p>The process locks a file there and then writes a byte to it, and the system releases the lock
 * of a killed process. So a folder whose file has that byte and no lock is abandoned, and a later
 * run deletes it.
 */
final class RunFolder {
  private static final String PREFIX = "powerdom-run-";
  private static final String LOCK = "lock";
  private static final long UNMARKED_FOR_MILLIS = 60_000;

  private final Path path;
  private final FileChannel lock;

  private RunFolder(Path path) throws IOException {
    this.path = path;
    lock = FileChannel.open(path.resolve(LOCK), CREATE_NEW, WRITE);
    try {
      lock.lock();
      lock.write(ByteBuffer.allocate(1));
    } catch (IOException noLocks) {
      // On such a file system no sweep gets a lock either.
    }
  }

  static RunFolder createIn(Path parent) {
    try {
      return new RunFolder(createPrivateFolder(parent.toAbsolutePath()));
    } catch (IOException e) {
      throw new LaunchException(
          "cannot write to the temporary folder (choose one with PDS_JAVA_OPTS=-Djava.io.tmpdir=DIR)",
          e);
    }
  }

  Path path() {
    return path;
  }

  void delete() {
    delete(path, lock);
  }

  /** Deletes the abandoned folders of the same user beside this one. */
  void sweep() {
    for (String name : names(path.resolveSibling("."))) {
      Path other = path.resolveSibling(name);
      // A process loses its lock when it closes any handle to the file, so ours stays unopened.
      if (name.startsWith(PREFIX) && name.matches(PREFIX + "-?\\d+") && !other.equals(path)) {
        deleteIfAbandoned(other);
      }
    }
  }

  private void deleteIfAbandoned(Path other) {
    try {
      if (!Files.isDirectory(other, NOFOLLOW_LINKS)
          || !Files.getOwner(other, NOFOLLOW_LINKS).equals(Files.getOwner(path))) {
        return;
      }
      long age = System.currentTimeMillis() - Files.getLastModifiedTime(other).toMillis();
      boolean isOld = age > UNMARKED_FOR_MILLIS;
      if (isOld && names(other).length == 0) {
        Files.delete(other);
        return;
      }
      try (FileChannel theirs = FileChannel.open(other.resolve(LOCK), WRITE, NOFOLLOW_LINKS)) {
        if ((isOld || theirs.size() > 0) && theirs.tryLock() != null) {
          delete(other, theirs);
        }
      }
    } catch (IOException e) {
      // Its process is just starting or ending, or another run is sweeping it.
    }
  }

  /** A secure random name is slow to come by, so it is only the second choice. */
  private static Path createPrivateFolder(Path parent) throws IOException {
    try {
      return Files.createDirectory(
          parent.resolve(PREFIX + System.nanoTime()),
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    } catch (FileAlreadyExistsException | UnsupportedOperationException e) {
      return Files.createTempDirectory(parent, PREFIX);
    }
  }

  /** The lock goes last and only from an empty folder, so that a later sweep can finish the job. */
  private static void delete(Path folder, FileChannel lock) {
    try (lock) {
      for (String name : names(folder)) {
        if (!name.equals(LOCK)) {
          deleteTree(folder.resolve(name));
        }
      }
    } catch (IOException e) {
      return;
    }
    if (names(folder).length == 1) {
      deleteTree(folder);
    }
  }

  private static void deleteTree(Path root) {
    if (!Files.isSymbolicLink(root)) {
      for (String name : names(root)) {
        deleteTree(root.resolve(name));
      }
    }
    root.toFile().delete();
  }

  private static String[] names(Path folder) {
    return Objects.requireNonNullElse(folder.toFile().list(), new String[0]);
  }
}
