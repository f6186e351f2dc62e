package org.powerdom.decomposition.building;

/** A decomposition is past a limit. The message is a clause that states the limit. */
public final class TooWideException extends RuntimeException {
  private static final long serialVersionUID = 1;

  TooWideException(String message) {
    super(message);
  }
}
