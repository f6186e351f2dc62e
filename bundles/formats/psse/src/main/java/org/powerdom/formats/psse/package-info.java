/** Reads PSS/E RAW and RAWX files. */
@NullMarked
package org.powerdom.formats.psse;

import org.jspecify.annotations.NullMarked;
