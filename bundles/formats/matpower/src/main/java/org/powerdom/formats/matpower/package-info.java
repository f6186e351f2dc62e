/** Reads MATPOWER case files. */
@NullMarked
package org.powerdom.formats.matpower;

import org.jspecify.annotations.NullMarked;
