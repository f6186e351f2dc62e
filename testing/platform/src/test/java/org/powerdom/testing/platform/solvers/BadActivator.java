package org.powerdom.testing.platform.solvers;

import java.util.concurrent.Semaphore;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Never returns in a bundle that is called "hangs", and throws in any other. */
public final class BadActivator implements BundleActivator {
  @Override
  public void start(BundleContext context) {
    if (context.getBundle().getSymbolicName().equals("hangs")) {
      new Semaphore(0).acquireUninterruptibly();
    }
    throw new AssertionError("not today");
  }

  @Override
  public void stop(BundleContext context) {}
}
