package org.powerdom.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.util.tracker.ServiceTracker;

/**
 * A running Felix with the shipped bundles. Two processes would corrupt a shared bundle cache, so
 * each has its own. When the JVM exits, the framework is stopped and the cache deleted.
 */
final class Platform {
  /** How the location of a shipped bundle begins. It makes Felix read the jar in place. */
  static final String SHIPPED = "reference:";

  private static final String ENTRY =
      "(&(objectClass=java.util.function.ToIntFunction)(powerdom.entry=main))";
  private static final long ENTRY_WAIT_MILLIS = 5_000;
  private static final long STOP_WAIT_MILLIS = 1_000;

  private final Path cache;
  private final Framework framework;

  private Platform(Path cache, String systemPackages) {
    this.cache = cache;
    this.framework = new FrameworkFactory().newFramework(properties(cache, systemPackages));
  }

  /** Starts the framework and these bundles, which are read in place. */
  static Platform start(String systemPackages, List<Path> jars) throws BundleException {
    Platform platform = new Platform(newCache(), systemPackages);
    Runtime.getRuntime().addShutdownHook(new Thread(platform::stop, "pds stop"));
    platform.framework.start();
    platform.startAll(jars);
    new Thread(platform::exitWithFramework, "pds exit").start();
    return platform;
  }

  BundleContext context() {
    return framework.getBundleContext();
  }

  /** The shell's service that takes a command line and returns the exit code. */
  ToIntFunction<List<String>> entry() throws InterruptedException {
    try {
      ServiceTracker<ToIntFunction<List<String>>, ToIntFunction<List<String>>> tracker =
          new ServiceTracker<>(context(), FrameworkUtil.createFilter(ENTRY), null);
      tracker.open();
      ToIntFunction<List<String>> entry = tracker.waitForService(ENTRY_WAIT_MILLIS);
      if (entry == null) {
        throw new LaunchException(
            "the shell did not start: no bundle offers the service powerdom.entry=main.");
      }
      return entry;
    } catch (InvalidSyntaxException e) {
      throw new AssertionError(e);
    }
  }

  private static Path newCache() {
    try {
      return createPrivateFolder(Path.of(System.getProperty("java.io.tmpdir")));
    } catch (IOException e) {
      throw new LaunchException(
          "cannot write to the temporary folder (choose one with PDS_JAVA_OPTS=-Djava.io.tmpdir=DIR)",
          e);
    }
  }

  /** A secure random name is slow to come by, so it is only the second choice. */
  private static Path createPrivateFolder(Path parent) throws IOException {
    try {
      return Files.createDirectory(
          parent.resolve("powerdom-" + System.nanoTime()),
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    } catch (FileAlreadyExistsException | UnsupportedOperationException e) {
      return Files.createTempDirectory(parent, "powerdom-");
    }
  }

  private static Map<String, String> properties(Path cache, String systemPackages) {
    Map<String, String> properties = new HashMap<>();
    properties.put(Constants.FRAMEWORK_STORAGE, cache.toString());
    properties.put(Constants.FRAMEWORK_SYSTEMPACKAGES, systemPackages);
    // A plug-in may be a rebuilt copy of a shipped bundle.
    properties.put(Constants.FRAMEWORK_BSNVERSION, Constants.FRAMEWORK_BSNVERSION_MULTIPLE);
    properties.put("felix.cache.locking", "false");
    // No bundle brings a URL scheme of its own, and Felix is slow to prepare for one.
    properties.put("felix.service.urlhandlers", "false");
    // Felix logs to standard output. What fails reaches us as an exception anyway.
    properties.put("felix.log.level", "0");
    properties.put("powerdom.version", Platform.class.getPackage().getImplementationVersion());
    return properties;
  }

  void startAll(List<Path> jars) {
    List<Bundle> bundles = new ArrayList<>();
    for (Path jar : jars) {
      try {
        bundles.add(context().installBundle(SHIPPED + jar.toUri()));
      } catch (BundleException e) {
        throw new LaunchException("cannot install " + jar, e);
      }
    }
    framework.adapt(FrameworkWiring.class).resolveBundles(bundles);
    for (Bundle bundle : bundles) {
      try {
        Bundles.start(bundle);
      } catch (BundleException e) {
        throw new LaunchException("cannot start " + bundle.getSymbolicName(), e);
      }
    }
  }

  /** Gogo's "stop 0" would otherwise leave a shell with no commands. */
  private void exitWithFramework() {
    try {
      framework.waitForStop(0);
      System.exit(0);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void stop() {
    try {
      framework.stop();
      framework.waitForStop(STOP_WAIT_MILLIS);
    } catch (BundleException | InterruptedException e) {
      System.err.println("pds: the framework did not stop: " + Failures.explain(e));
    } finally {
      delete(cache.toFile());
    }
  }

  private static void delete(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (children != null) {
      for (File child : children) {
        delete(child);
      }
    }
    file.delete();
  }
}
