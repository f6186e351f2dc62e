/** Java's XML parsers, set up for users' files. It is no API: each user has a private copy. */
@NullMarked
package org.powerdom.formats.xml;

import org.jspecify.annotations.NullMarked;
