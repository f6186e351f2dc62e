package org.powerdom.testing.platform;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.FileResource;
import aQute.bnd.osgi.Jar;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * Makes a bundle of one test solver, or another component, with bnd, as a third party would.
 *
 * @param headers instructions for bnd
 */
record SolverJar(Class<?> solver, Map<String, String> headers) {
  static SolverJar of(Class<?> solver, String name, String version) {
    return new SolverJar(solver, Map.of("Bundle-SymbolicName", name, "Bundle-Version", version));
  }

  /** The same bundle, with the import of one more package. */
  SolverJar importing(String packageName) {
    return with("Import-Package", packageName + ",*");
  }

  /** The same bundle, with one more instruction. */
  SolverJar with(String header, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(header, value);
    return new SolverJar(solver, more);
  }

  Path writeTo(Path file) throws Exception {
    String entry = solver.getName().replace('.', '/') + ".class";
    Path classFile = Path.of(solver.getClassLoader().getResource(entry).toURI());
    try (Builder bnd = new Builder();
        Jar jar = new Jar(solver.getSimpleName())) {
      jar.putResource(entry, new FileResource(classFile));
      bnd.setJar(jar);
      for (Path shipped : Product.bundles("formats"::equals)) {
        bnd.addClasspath(shipped.toFile());
      }
      headers.forEach(bnd::setProperty);
      bnd.build().write(file.toFile());
      if (!bnd.isOk()) {
        throw new AssertionError("bnd failed: " + bnd.getErrors());
      }
    }
    return file;
  }
}
