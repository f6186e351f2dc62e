package org.powerdom.testing.platform;

import static org.ops4j.pax.exam.CoreOptions.bundle;
import static org.ops4j.pax.exam.CoreOptions.frameworkProperty;
import static org.ops4j.pax.exam.CoreOptions.junitBundles;
import static org.ops4j.pax.exam.CoreOptions.systemPackages;
import static org.ops4j.pax.exam.CoreOptions.systemProperty;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.opentest4j.TestAbortedException;
import org.ops4j.pax.exam.Option;
import org.powerdom.testing.fixtures.SharedData;

/**
 * The Pax Exam options: the features as shipped, in a framework with none of the launcher's
 * settings.
 */
final class Assembly {
  /** The framework property with the folder of shared samples, unless that is missing. */
  static final String SAMPLES = "powerdom.test.samples";

  private Assembly() {}

  static Option[] of(Predicate<String> features) throws IOException {
    List<Option> options = new ArrayList<>();
    options.add(junitBundles());
    options.add(systemPackages("org.assertj.core.api", "org.assertj.core.api.iterable"));
    options.add(systemProperty("org.ops4j.pax.logging.DefaultServiceLog.level").value("WARN"));
    options.add(frameworkProperty("felix.log.level").value("1"));
    samples().ifPresent(folder -> options.add(frameworkProperty(SAMPLES).value(folder)));
    for (Path jar : Product.bundles(features)) {
      options.add(bundle(jar.toUri().toString()));
    }
    return options.toArray(Option[]::new);
  }

  private static Optional<String> samples() {
    try {
      return Optional.of(SharedData.path("samples").toString());
    } catch (TestAbortedException e) {
      return Optional.empty();
    }
  }
}
