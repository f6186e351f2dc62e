/** What turns a class with picocli annotations into a Gogo command. */
@NullMarked
package org.powerdom.shell.invocation;

import org.jspecify.annotations.NullMarked;
