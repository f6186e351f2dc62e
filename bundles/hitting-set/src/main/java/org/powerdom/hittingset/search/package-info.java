/** The search for a cheapest hitting set whose rows are too many to list. */
@NullMarked
package org.powerdom.hittingset.search;

import org.jspecify.annotations.NullMarked;
