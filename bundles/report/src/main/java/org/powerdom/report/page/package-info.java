/** The plan as one interactive page that works offline. */
@NullMarked
package org.powerdom.report.page;

import org.jspecify.annotations.NullMarked;
