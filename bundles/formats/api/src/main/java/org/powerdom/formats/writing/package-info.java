/** What our writers share. It is no API: each user has a private copy. */
@NullMarked
package org.powerdom.formats.writing;

import org.jspecify.annotations.NullMarked;
