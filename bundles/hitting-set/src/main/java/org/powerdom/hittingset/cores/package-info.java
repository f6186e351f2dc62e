/** The plain Java back end: core-guided search on a small clause-learning solver. */
@Export
@Version("1.0.0")
@NullMarked
package org.powerdom.hittingset.cores;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
