/** Reading, making and writing networks. */
@NullMarked
package org.powerdom.shell.commands.networks;

import org.jspecify.annotations.NullMarked;
