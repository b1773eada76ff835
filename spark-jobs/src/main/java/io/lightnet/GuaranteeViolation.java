package io.lightnet;

/** Verification found that a result breaks its guarantee. The message names the place. */
public final class GuaranteeViolation extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** A violation, described by its message. */
  public GuaranteeViolation(String message) {
    super(message);
  }
}
