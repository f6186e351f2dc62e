/** Gogo sessions on the standard streams: scripts, interruption, progress and failures. */
@NullMarked
package org.powerdom.shell.session;

import org.jspecify.annotations.NullMarked;
