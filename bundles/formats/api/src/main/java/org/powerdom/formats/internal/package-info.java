/** The components that offer the installed readers and writers as services. */
@NullMarked
package org.powerdom.formats.internal;

import org.jspecify.annotations.NullMarked;
