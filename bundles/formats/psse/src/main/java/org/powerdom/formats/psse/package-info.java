/** Reads PSS/E RAW and RAWX files. */
@Capability(namespace = "powerdom.readers", name = "psse")
@NullMarked
package org.powerdom.formats.psse;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Capability;
