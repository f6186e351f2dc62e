/** Tables saved from a spreadsheet. */
@Capability(namespace = "powerdom.readers", name = "sheets")
@NullMarked
package org.powerdom.formats.sheets;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Capability;
