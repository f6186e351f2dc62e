/** A plan as a still SVG drawing. */
@NullMarked
package org.powerdom.report.drawing;

import org.jspecify.annotations.NullMarked;
