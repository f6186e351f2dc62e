/** All code that names a class of PowSyBl. It runs in the class loader of PowSyBl's jars. */
@NullMarked
package org.powerdom.formats.powsybl.engine;

import org.jspecify.annotations.NullMarked;
