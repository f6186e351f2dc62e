/** Certificates as JSON, and their verification. */
@NullMarked
package org.powerdom.certificate;

import org.jspecify.annotations.NullMarked;
