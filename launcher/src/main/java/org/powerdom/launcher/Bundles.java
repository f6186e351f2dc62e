package org.powerdom.launcher;

import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/** What shipped bundles and plug-ins have in common. */
final class Bundles {
  private Bundles() {}

  /** Starts a bundle, unless it is a fragment, which lives in its host. */
  static void start(Bundle bundle) throws BundleException {
    if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
      bundle.start();
    }
  }
}
