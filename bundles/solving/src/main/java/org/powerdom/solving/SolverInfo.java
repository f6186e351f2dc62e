package org.powerdom.solving;

/**
 * A solver that is present.
 *
 * @param name the name that users choose it by
 * @param guarantee how far from the optimum an answer can be
 * @param accepts the problems that it takes
 * @param bundle the symbolic name of its bundle; with no framework, the name of its class
 * @param bundleId the framework's number for that bundle; with no framework, -1
 * @param version the version of that bundle
 */
public record SolverInfo(
    String name, String guarantee, String accepts, String bundle, long bundleId, String version) {}
