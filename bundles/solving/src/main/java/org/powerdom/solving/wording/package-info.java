/** What the commands and the reports say alike. It is no API: each has a private copy. */
@NullMarked
package org.powerdom.solving.wording;

import org.jspecify.annotations.NullMarked;
