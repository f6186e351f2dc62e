/** The reader plug-in interface, and what every reader shares: text, limits and building. */
@Export
@Version("1.0.0")
@NullMarked
package org.powerdom.formats.spi;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
