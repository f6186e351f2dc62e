/** The service that chooses among the outputs. */
@NullMarked
package org.powerdom.report.service;

import org.jspecify.annotations.NullMarked;
