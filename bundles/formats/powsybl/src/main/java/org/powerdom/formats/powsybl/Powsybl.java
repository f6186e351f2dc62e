package org.powerdom.formats.powsybl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.powerdom.formats.InputException;
import org.powerdom.formats.spi.Source;
import org.powerdom.model.Network;

/**
 * The embedded PowSyBl, which is unpacked for the first file that needs it.
 *
 * <p>Its jars are not on the bundle's class path, where the framework would extract them all before
 * it loaded any class. They stay whole, so their service files and licences need no merging. None
 * provides a configuration, so PowSyBl reads none from the user's home, and its log goes nowhere.
 */
@Component(service = Powsybl.class)
public final class Powsybl implements AutoCloseable {
  /** One use of the engine. */
  interface Job {
    Network run(Engine engine) throws InputException;
  }

  private final Path storage;
  private @Nullable EngineLoader loader;

  /** Unpacks into the bundle's own storage, which the framework deletes. */
  @Activate
  public Powsybl(BundleContext context) {
    this(context.getDataFile("").toPath());
  }

  private Powsybl(Path storage) {
    this.storage = storage;
  }

  /** For use with no framework. The caller closes it, and then deletes what is in the folder. */
  public static Powsybl unpackingInto(Path folder) {
    return new Powsybl(folder);
  }

  /** Runs a job with the context class loader in which PowSyBl looks for its services. */
  Network run(Source source, Job job) throws InputException {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try {
      ClassLoader own = loader();
      thread.setContextClassLoader(own);
      Class<?> engine = own.loadClass(EngineLoader.ENGINE + "Importers");
      return job.run(engine.asSubclass(Engine.class).getConstructor().newInstance());
    } catch (IOException | ReflectiveOperationException e) {
      throw source.error(0, "PowSyBl, which reads this format, cannot be loaded (" + e + ")");
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  @Deactivate
  @Override
  public synchronized void close() throws IOException {
    if (loader != null) {
      loader.close();
    }
  }

  private synchronized EngineLoader loader() throws IOException {
    if (loader == null) {
      loader = new EngineLoader(unpack(Files.createTempDirectory(storage, "jars")));
    }
    return loader;
  }

  private static URL[] unpack(Path folder) throws IOException {
    List<URL> jars = new ArrayList<>();
    try (InputStream list = resource("jars.list")) {
      for (String name : new String(list.readAllBytes(), UTF_8).strip().split(",", -1)) {
        Path jar = folder.resolve(Path.of(name).getFileName());
        try (InputStream in = resource(name)) {
          Files.copy(in, jar);
        }
        jars.add(jar.toUri().toURL());
      }
    }
    return jars.toArray(URL[]::new);
  }

  private static InputStream resource(String name) {
    return requireNonNull(Powsybl.class.getResourceAsStream(name), name);
  }
}
