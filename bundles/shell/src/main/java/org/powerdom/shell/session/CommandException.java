package org.powerdom.shell.session;

/** A command cannot be carried out. The message is one sentence for the user. */
public final class CommandException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** An exception with this sentence. */
  public CommandException(String message) {
    super(message);
  }
}
