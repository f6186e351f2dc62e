package org.powerdom.ortools;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loads the native libraries of OR-Tools, once for this class loader. */
final class Natives {
  private static final String JNI_LIBRARY = System.mapLibraryName("jniortools");

  private static boolean tried;
  private static @Nullable String failure;

  private Natives() {}

  static synchronized void load() {
    if (!tried) {
      try {
        Path cache = userCache().resolve("powerdom").resolve(name());
        new NativeCache(cache, () -> resource("natives.jar")).use(Natives::link);
      } catch (IOException | UnsatisfiedLinkError e) {
        failure = e.toString();
      }
      tried = true;
    }
    if (failure != null) {
      throw new IllegalStateException("its native libraries do not load: " + failure);
    }
  }

  private static Path userCache() {
    return Stream.of("XDG_CACHE_HOME", "LOCALAPPDATA")
        .map(System::getenv)
        .filter(Objects::nonNull)
        .map(Path::of)
        .filter(Path::isAbsolute)
        .findFirst()
        .orElseGet(() -> Path.of(System.getProperty("user.home"), ".cache"));
  }

  /** The platform and version that the bundle was built with. */
  private static String name() throws IOException {
    try (InputStream in = resource("natives.name")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
    }
  }

  private static InputStream resource(String name) throws IOException {
    InputStream in = Natives.class.getResourceAsStream(name);
    if (in == null) {
      throw new IOException("the bundle lacks " + name);
    }
    return in;
  }

  /**
   * The JVM ties a library's file to one class loader, so an updated bundle needs a copy with a new
   * name. The copy stands beside the libraries that it depends on, which is where it seeks them.
   */
  private static void link(Path folder) throws IOException {
    if (Files.notExists(folder.resolve(JNI_LIBRARY))) {
      throw new UnsatisfiedLinkError(name() + " is for another platform");
    }
    if (JNI_LIBRARY.endsWith(".dll")) {
      linkWindowsDependencies(folder);
    }
    Path copy = NativeCache.scratchName(folder, JNI_LIBRARY);
    Files.copy(folder.resolve(JNI_LIBRARY), copy);
    System.load(copy.toAbsolutePath().toString());
  }

  /** Windows does not look beside a library: load the others first, in any order that works. */
  private static void linkWindowsDependencies(Path folder) throws IOException {
    List<Path> waiting = new ArrayList<>(NativeCache.files(folder));
    waiting.removeIf(
        file -> !file.toString().endsWith(".dll") || file.toString().endsWith(JNI_LIBRARY));
    boolean progress = true;
    while (progress) {
      progress = waiting.removeIf(Natives::links);
    }
  }

  private static boolean links(Path library) {
    try {
      System.load(library.toAbsolutePath().toString());
      return true;
    } catch (UnsatisfiedLinkError e) {
      return false;
    }
  }
}
