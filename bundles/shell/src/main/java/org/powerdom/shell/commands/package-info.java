/** The commands and their results. A new command takes one line in the catalog. */
@NullMarked
package org.powerdom.shell.commands;

import org.jspecify.annotations.NullMarked;
