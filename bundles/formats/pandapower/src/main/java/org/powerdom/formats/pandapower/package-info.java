/** The reader of pandapower's JSON files. */
@NullMarked
package org.powerdom.formats.pandapower;

import org.jspecify.annotations.NullMarked;
