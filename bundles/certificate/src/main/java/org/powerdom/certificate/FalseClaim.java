package org.powerdom.certificate;

/** Ends a verification. Its message is the reason, as a phrase. */
final class FalseClaim extends Exception {
  private static final long serialVersionUID = 1;

  FalseClaim(String reason) {
    super(reason);
  }
}
