package org.powerdom.ortools;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * Unpacks an archive of libraries once, into a folder that the user's processes share.
 *
 * <p>All work there is done under a file lock, which the system releases if its holder is killed.
 * An index of names and sizes is written last, and the folder is unpacked again unless it matches.
 * Files are replaced by renaming, never overwritten, since another process may have them mapped. If
 * the folder is unusable or others can write to it, a temporary one serves for this once.
 */
final class NativeCache {
  private static final String SCRATCH = ".scratch-";
  private static final String INDEX = ".index";
  private static final Set<PosixFilePermission> PRIVATE =
      PosixFilePermissions.fromString("rwx------");
  private static final long LOCK_POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(10);
  private static final int LOCK_POLLS = 1000;

  /** Opens the zip archive. */
  interface Archive {
    InputStream open() throws IOException;
  }

  /** What to do with the folder of libraries, which may be gone afterwards. */
  interface Use {
    void accept(Path folder) throws IOException;
  }

  private final Path shared;
  private final Archive archive;

  NativeCache(Path shared, Archive archive) {
    this.shared = shared;
    this.archive = archive;
  }

  /** A new name for a file that is deleted after this use, or failing that after the next. */
  static Path scratchName(Path folder, String ending) {
    return folder.resolve(SCRATCH + UUID.randomUUID() + "-" + ending);
  }

  static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  void use(Use use) throws IOException {
    try {
      useShared(use);
    } catch (IOException | OverlappingFileLockException | UnsatisfiedLinkError e) {
      useTemporary(use);
    }
  }

  private void useShared(Use use) throws IOException {
    createPrivateFolder();
    try (FileChannel lock = FileChannel.open(shared.resolve(".lock"), CREATE, WRITE)) {
      acquire(lock);
      try {
        requireOwnership();
        Path index = shared.resolve(INDEX);
        if (!Files.exists(index) || !Files.readString(index).equals(listing())) {
          Files.deleteIfExists(index);
          unpack(shared);
          Files.writeString(index, listing());
        }
        use.accept(shared);
      } finally {
        delete(shared, SCRATCH);
      }
    }
  }

  private void useTemporary(Use use) throws IOException {
    // Java reads this property once, before the launcher points it at a folder that gets swept.
    Path folder =
        Files.createTempDirectory(
            Path.of(System.getProperty("java.io.tmpdir")), "powerdom-ortools-");
    try {
      unpack(folder);
      use.accept(folder);
    } finally {
      delete(folder, "");
      folder.toFile().delete();
    }
  }

  private void createPrivateFolder() throws IOException {
    if (!shared.isAbsolute()) {
      throw new IOException("the user has no home folder");
    }
    if (!shared.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.createDirectories(shared);
      return;
    }
    Files.createDirectories(shared, PosixFilePermissions.asFileAttribute(PRIVATE));
    if (!PRIVATE.containsAll(Files.getPosixFilePermissions(shared))) {
      throw new IOException(shared + " is open to other users");
    }
  }

  /** Compares with a new file, since in a container the user may have no name to look up. */
  private void requireOwnership() throws IOException {
    Path ours = Files.createFile(scratchName(shared, "owner"));
    if (!Files.getOwner(ours).equals(Files.getOwner(shared))) {
      throw new IOException(shared + " belongs to another user");
    }
  }

  /** Gives up after ten seconds: the holder may be a suspended process. */
  private static void acquire(FileChannel lock) throws IOException {
    for (int poll = 0; lock.tryLock() == null; poll++) {
      if (poll == LOCK_POLLS) {
        throw new IOException("another process keeps the cache locked");
      }
      LockSupport.parkNanos(LOCK_POLL_NANOS);
    }
  }

  private String listing() throws IOException {
    StringBuilder listing = new StringBuilder();
    for (Path file : files(shared)) {
      String name = file.getFileName().toString();
      if (!name.startsWith(".")) {
        listing.append(name).append(' ').append(Files.size(file)).append('\n');
      }
    }
    return listing.toString();
  }

  private void unpack(Path folder) throws IOException {
    try (ZipInputStream zip =
        new ZipInputStream(new BufferedInputStream(archive.open(), 1 << 16))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        String path = entry.getName();
        if (!entry.isDirectory() && !path.startsWith("META-INF/")) {
          Path part = scratchName(folder, "part");
          Files.copy(zip, part);
          Path library = folder.resolve(path.substring(path.lastIndexOf('/') + 1));
          Files.move(part, library, StandardCopyOption.ATOMIC_MOVE);
        }
      }
    }
  }

  /** Deletes what it can. Windows keeps a library for as long as it is loaded. */
  private static void delete(Path folder, String prefix) throws IOException {
    for (Path file : files(folder)) {
      if (file.getFileName().toString().startsWith(prefix)) {
        file.toFile().delete();
      }
    }
  }
}
