/** Decides where the nodes of a network are drawn. */
@NullMarked
package org.powerdom.report.layout;

import org.jspecify.annotations.NullMarked;
