/** Tables saved from a spreadsheet. */
@NullMarked
package org.powerdom.formats.sheets;

import org.jspecify.annotations.NullMarked;
