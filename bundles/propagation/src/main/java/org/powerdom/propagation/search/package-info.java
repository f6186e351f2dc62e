/** What solvers search with. It is no API: each bundle that uses it has a private copy. */
@NullMarked
package org.powerdom.propagation.search;

import org.jspecify.annotations.NullMarked;
