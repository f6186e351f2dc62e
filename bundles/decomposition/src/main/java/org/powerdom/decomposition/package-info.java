/**
 * Tree decompositions of a network's underlying undirected graph. Bags are given by number, and
 * asking about a number that is no bag throws an {@link IndexOutOfBoundsException}.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.powerdom.decomposition;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
