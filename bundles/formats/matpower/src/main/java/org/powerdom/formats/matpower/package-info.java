/** Reads MATPOWER case files. */
@Capability(namespace = "powerdom.readers", name = "matpower")
@NullMarked
package org.powerdom.formats.matpower;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Capability;
