/** The only code that sees OR-Tools. It runs in a class loader of its own. */
@NullMarked
package org.powerdom.ortools.engine;

import org.jspecify.annotations.NullMarked;
