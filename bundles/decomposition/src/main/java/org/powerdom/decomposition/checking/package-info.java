/**
 * Checks that bags decompose a network. It is no API: each bundle that uses it has a private copy.
 */
@NullMarked
package org.powerdom.decomposition.checking;

import org.jspecify.annotations.NullMarked;
