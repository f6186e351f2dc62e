/** The rules of observation, in a plain form that checks and an incremental form that searches. */
@Export
@Version("1.0.0")
@NullMarked
package org.powerdom.propagation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
