/**
 * What a line editor offers to the interactive shell, and what it gets from it. It is no API, but
 * shared with the bundles named here.
 */
@Export(attribute = "x-friends:=\"org.powerdom.shell.terminal\"")
@Version("0.1.0")
@NullMarked
package org.powerdom.shell;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
