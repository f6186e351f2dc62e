/** The flags that several commands share. */
@NullMarked
package org.powerdom.shell.options;

import org.jspecify.annotations.NullMarked;
