/** The readers of CGMES and UCTE-DEF, and the checks that come before PowSyBl sees a file. */
@NullMarked
package org.powerdom.formats.powsybl;

import org.jspecify.annotations.NullMarked;
