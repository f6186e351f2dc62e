/** What the page, the drawing and the sheet all show of a plan. */
@NullMarked
package org.powerdom.report;

import org.jspecify.annotations.NullMarked;
