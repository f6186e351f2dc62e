/** Where the launcher and the framework enter the shell. */
@NullMarked
package org.powerdom.shell.entry;

import org.jspecify.annotations.NullMarked;
