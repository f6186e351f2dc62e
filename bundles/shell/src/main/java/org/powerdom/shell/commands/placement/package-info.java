/** Finding, checking and reporting one placement. */
@NullMarked
package org.powerdom.shell.commands.placement;

import org.jspecify.annotations.NullMarked;
