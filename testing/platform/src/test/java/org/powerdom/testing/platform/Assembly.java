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
import java.util.function.Predicate;
import org.ops4j.pax.exam.Option;

/** The Pax Exam options: Felix, with features exactly as the launcher ships them. */
final class Assembly {
  private Assembly() {}

  static Option[] of(Predicate<String> features) throws IOException {
    List<Option> options = new ArrayList<>();
    options.add(junitBundles());
    options.add(systemPackages("org.assertj.core.api", "org.assertj.core.api.iterable"));
    options.add(systemProperty("org.ops4j.pax.logging.DefaultServiceLog.level").value("WARN"));
    options.add(frameworkProperty("felix.log.level").value("1"));
    for (Path jar : Product.bundles(features)) {
      options.add(bundle(jar.toUri().toString()));
    }
    return options.toArray(Option[]::new);
  }
}
