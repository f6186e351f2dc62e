package org.powerdom.testing.platform;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.wiring.FrameworkWiring;

/** Has the framework drop the old versions of updated and uninstalled bundles. */
final class Refresh {
  private Refresh() {}

  static void andWait(BundleContext context) throws Exception {
    CompletableFuture<FrameworkEvent> done = new CompletableFuture<>();
    context.getBundle(0).adapt(FrameworkWiring.class).refreshBundles(null, done::complete);
    FrameworkEvent event = done.get(Patience.LIMIT.toSeconds(), TimeUnit.SECONDS);
    if (event.getType() != FrameworkEvent.PACKAGES_REFRESHED) {
      throw new AssertionError("the refresh failed", event.getThrowable());
    }
  }
}
