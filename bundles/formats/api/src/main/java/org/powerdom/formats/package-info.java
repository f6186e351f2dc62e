/** Reads networks and lists of names from files, in whatever format the installed readers know. */
@Export
@Version("1.0.0")
@NullMarked
package org.powerdom.formats;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
