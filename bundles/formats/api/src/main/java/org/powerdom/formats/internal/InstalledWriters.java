package org.powerdom.formats.internal;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.powerdom.formats.NetworkWriter;
import org.powerdom.formats.NetworkWriters;

/** Answers each call with the writers that are installed at that moment. */
@Component
public final class InstalledWriters implements NetworkWriters {
  @Reference private volatile List<NetworkWriter> writers = List.of();

  /** The launcher's way to start the shipped bundles that it has held back. */
  @Reference(target = "(powerdom.entry=reserve)")
  private volatile List<Runnable> reserves = List.of();

  @Override
  public SortedMap<String, NetworkWriter> byExtension() {
    reserves.forEach(Runnable::run);
    SortedMap<String, NetworkWriter> table = new TreeMap<>();
    for (NetworkWriter writer : writers) {
      writer.extensions().forEach(extension -> table.put(extension, writer));
    }
    return table;
  }
}
