/** The reader of pandapower's JSON files. */
@Capability(namespace = "powerdom.readers", name = "pandapower")
@NullMarked
package org.powerdom.formats.pandapower;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Capability;
