/** The paper's structures: tree decompositions, strong regions and valid colorings. */
@NullMarked
package org.powerdom.shell.commands.structure;

import org.jspecify.annotations.NullMarked;
