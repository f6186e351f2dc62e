/** The reader of XIIDM, the XML grid format of PowSyBl. */
@NullMarked
package org.powerdom.formats.xiidm;

import org.jspecify.annotations.NullMarked;
