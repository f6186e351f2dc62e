/** The component that offers the installed readers as one service. */
@NullMarked
package org.powerdom.formats.internal;

import org.jspecify.annotations.NullMarked;
