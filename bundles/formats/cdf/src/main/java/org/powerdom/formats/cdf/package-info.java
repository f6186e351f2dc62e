/** Reads the IEEE Common Data Format. */
@NullMarked
package org.powerdom.formats.cdf;

import org.jspecify.annotations.NullMarked;
