/** The reader of PyPSA's folders of CSV sheets. */
@NullMarked
package org.powerdom.formats.pypsa;

import org.jspecify.annotations.NullMarked;
