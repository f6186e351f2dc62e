/** Starts the framework, follows the plug-in folder, and hands the command line to the shell. */
@NullMarked
package org.powerdom.launcher;

import org.jspecify.annotations.NullMarked;
