/** The tables of a MATPOWER case and what they mean, whichever kind of file holds them. */
@NullMarked
package org.powerdom.formats.matpower.tables;

import org.jspecify.annotations.NullMarked;
