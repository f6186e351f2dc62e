/** The readers of CGMES and UCTE-DEF, and the checks that come before PowSyBl sees a file. */
@Capability(namespace = "powerdom.readers", name = "powsybl")
@NullMarked
package org.powerdom.formats.powsybl;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Capability;
