/** The dynamic program over valid colorings. */
@NullMarked
package org.powerdom.solvers.coloringdp;

import org.jspecify.annotations.NullMarked;
