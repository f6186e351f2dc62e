/** The step of the build that writes Karaf's features.xml. */
@NullMarked
package org.powerdom.features.karaf;

import org.jspecify.annotations.NullMarked;
