/** Unboxed collections for hot loops. They are copied into each bundle that uses them. */
@NullMarked
package org.powerdom.collections;

import org.jspecify.annotations.NullMarked;
