package org.powerdom.shell.invocation;

/** The services present now. Commands ask at each call, so the shell outlives any of them. */
public interface Services {
  /**
   * The service of this type.
   *
   * @throws org.powerdom.shell.session.CommandException if there is none
   */
  <T> T get(Class<T> type);
}
