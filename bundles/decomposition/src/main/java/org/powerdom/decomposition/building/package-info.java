/** Builds decompositions. It is no API: each bundle that uses it has a private copy. */
@NullMarked
package org.powerdom.decomposition.building;

import org.jspecify.annotations.NullMarked;
