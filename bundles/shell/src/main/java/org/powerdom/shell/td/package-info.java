/** Reads and writes tree decompositions. */
@NullMarked
package org.powerdom.shell.td;

import org.jspecify.annotations.NullMarked;
