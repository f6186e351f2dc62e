/**
 * Integer programs, and CP-SAT to solve them. No type of OR-Tools shows through. It is no API, but
 * shared with the bundles named here.
 */
@Export(
    attribute =
        "x-friends:=\"org.powerdom.certificate,org.powerdom.hittingset.cpsat,org.powerdom.solvers.ilp\"")
@Version("0.1.0")
@NullMarked
package org.powerdom.ortools;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
