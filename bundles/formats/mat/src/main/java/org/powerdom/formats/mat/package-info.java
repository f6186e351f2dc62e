/** Reads MATPOWER cases from MAT files. */
@NullMarked
package org.powerdom.formats.mat;

import org.jspecify.annotations.NullMarked;
