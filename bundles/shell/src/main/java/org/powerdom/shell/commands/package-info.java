/**
 * The catalog, in which a new command takes one line, and the commands about the shell itself. The
 * others are in the packages below, by topic.
 */
@NullMarked
package org.powerdom.shell.commands;

import org.jspecify.annotations.NullMarked;
