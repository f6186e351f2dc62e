/** Reads MATPOWER cases from MAT files. */
@Capability(namespace = "powerdom.readers", name = "mat")
@NullMarked
package org.powerdom.formats.mat;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Capability;
