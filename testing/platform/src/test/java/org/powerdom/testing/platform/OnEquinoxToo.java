package org.powerdom.testing.platform;

/** The category of the Pax Exam tests that the build runs twice: on Felix, and on Equinox. */
public interface OnEquinoxToo {}
