/** A plan as a CSV sheet. */
@NullMarked
package org.powerdom.report.sheet;

import org.jspecify.annotations.NullMarked;
