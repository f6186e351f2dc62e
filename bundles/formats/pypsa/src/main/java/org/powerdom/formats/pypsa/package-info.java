/** The reader of PyPSA's folders of CSV sheets. */
@Capability(namespace = "powerdom.readers", name = "pypsa")
@NullMarked
package org.powerdom.formats.pypsa;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Capability;
