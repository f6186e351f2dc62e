package org.powerdom.testing.platform.applications;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.powerdom.formats.NetworkFiles;

/** An application that only reads files. */
@Component
public final class Viewer {
  @Reference NetworkFiles files;
}
