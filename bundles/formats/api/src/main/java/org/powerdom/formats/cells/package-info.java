/** Names and numbers as people write them. It is no API: each user has a private copy. */
@NullMarked
package org.powerdom.formats.cells;

import org.jspecify.annotations.NullMarked;
