package org.powerdom.testing.platform;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.FileResource;
import aQute.bnd.osgi.Jar;
import java.nio.file.Path;

/**
 * Makes a bundle of one test solver with bnd, as a third party would.
 *
 * @param imports bnd's instruction Import-Package
 */
record SolverJar(Class<?> solver, String name, String version, String imports) {
  static SolverJar of(Class<?> solver, String name, String version) {
    return new SolverJar(solver, name, version, "*");
  }

  /** The same bundle, with the import of one more package. */
  SolverJar importing(String packageName) {
    return new SolverJar(solver, name, version, packageName + "," + imports);
  }

  Path writeTo(Path file) throws Exception {
    String entry = solver.getName().replace('.', '/') + ".class";
    Path classFile = Path.of(solver.getClassLoader().getResource(entry).toURI());
    try (Builder bnd = new Builder();
        Jar jar = new Jar(name)) {
      jar.putResource(entry, new FileResource(classFile));
      bnd.setJar(jar);
      for (Path shipped : Product.bundles("core"::equals)) {
        bnd.addClasspath(shipped.toFile());
      }
      bnd.setProperty("Bundle-SymbolicName", name);
      bnd.setProperty("Bundle-Version", version);
      bnd.setProperty("Import-Package", imports);
      bnd.build().write(file.toFile());
      if (!bnd.isOk()) {
        throw new AssertionError("bnd failed: " + bnd.getErrors());
      }
    }
    return file;
  }
}
