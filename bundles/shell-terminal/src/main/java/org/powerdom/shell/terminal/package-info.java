/** Line editing with JLine, and Gogo's built-in commands. */
@NullMarked
package org.powerdom.shell.terminal;

import org.jspecify.annotations.NullMarked;
