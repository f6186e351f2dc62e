package org.powerdom.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
  private static final String ENTRY =
      "(&(objectClass=java.util.function.ToIntFunction)(powerdom.entry=main))";
  private static final long ENTRY_WAIT_MILLIS = 5_000;
  private static final long STOP_WAIT_MILLIS = 1_000;

  private final Path cache;
  private final Framework framework;

  private Platform(Path cache) {
    this.cache = cache;
    this.framework = new FrameworkFactory().newFramework(properties(cache));
  }

  /** Starts the framework and these bundles, which are read in place. */
  static Platform start(List<Path> jars) throws BundleException {
    Platform platform = new Platform(newCache());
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
      return Files.createTempDirectory("powerdom-");
    } catch (IOException e) {
      throw new LaunchException(
          "cannot write to the temporary folder (choose one with PDS_JAVA_OPTS=-Djava.io.tmpdir=DIR)",
          e);
    }
  }

  private static Map<String, String> properties(Path cache) {
    Map<String, String> properties = new HashMap<>();
    properties.put(Constants.FRAMEWORK_STORAGE, cache.toString());
    // A plug-in may be a rebuilt copy of a shipped bundle.
    properties.put(Constants.FRAMEWORK_BSNVERSION, Constants.FRAMEWORK_BSNVERSION_MULTIPLE);
    properties.put("felix.cache.locking", "false");
    // Felix logs to standard output. What fails reaches us as an exception anyway.
    properties.put("felix.log.level", "0");
    properties.put("powerdom.version", Platform.class.getPackage().getImplementationVersion());
    return properties;
  }

  private void startAll(List<Path> jars) {
    List<Bundle> bundles = new ArrayList<>();
    for (Path jar : jars) {
      try {
        bundles.add(context().installBundle("reference:" + jar.toUri()));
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
