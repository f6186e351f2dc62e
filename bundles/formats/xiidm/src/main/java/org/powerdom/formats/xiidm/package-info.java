/** The reader of XIIDM, the XML grid format of PowSyBl. */
@Capability(namespace = "powerdom.readers", name = "xiidm")
@NullMarked
package org.powerdom.formats.xiidm;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Capability;
