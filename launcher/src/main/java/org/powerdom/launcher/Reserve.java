package org.powerdom.launcher;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.osgi.framework.FrameworkUtil;

/**
 * The shipped bundles that a run has not needed yet. Their jars are not even opened, so they cost
 * nothing. A bundle that misses a service, or is asked to list them all, runs the service {@code
 * Runnable} with {@code powerdom.entry=reserve} and looks again.
 *
 * <p>They all start at once, in one order and before any plug-in, so a bundle has the same number
 * in every run.
 */
final class Reserve implements Runnable {
  private final Platform platform;
  private List<Path> jars;

  private Reserve(Platform platform, List<Path> jars) {
    this.platform = platform;
    this.jars = jars;
  }

  static Reserve offer(Platform platform, List<Path> jars) {
    Reserve reserve = new Reserve(platform, jars);
    platform
        .context()
        .registerService(
            Runnable.class,
            reserve,
            FrameworkUtil.asDictionary(Map.of("powerdom.entry", "reserve")));
    return reserve;
  }

  /** Returns when the bundles have started. Only the first call does anything. */
  @Override
  public synchronized void run() {
    List<Path> waiting = jars;
    jars = List.of();
    if (!waiting.isEmpty()) {
      platform.startAll(waiting);
    }
  }
}
