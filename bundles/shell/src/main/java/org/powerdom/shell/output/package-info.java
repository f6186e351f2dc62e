/** Results, and how they are written as text or JSON. */
@NullMarked
package org.powerdom.shell.output;

import org.jspecify.annotations.NullMarked;
