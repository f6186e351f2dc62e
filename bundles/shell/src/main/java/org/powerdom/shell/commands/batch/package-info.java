/** Solving many networks side by side. */
@NullMarked
package org.powerdom.shell.commands.batch;

import org.jspecify.annotations.NullMarked;
