/**
 * The paper's families of graphs, seeded random families, and the reductions to power domination.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.powerdom.generators;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
