/** Reads the IEEE Common Data Format. */
@Capability(namespace = "powerdom.readers", name = "cdf")
@NullMarked
package org.powerdom.formats.cdf;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Capability;
