package io.lightnet.internal.verify;

/** Two checks of one result. */
public record BothVerifiers(Verifier first, Verifier second) implements Verifier {
  @Override
  public Finding check(Evidence evidence) {
    Finding finding = first.check(evidence);
    // Only the first check's breach is named, in whichever partition it lies.
    return evidence.homes().any(finding.violation() != null)
        ? finding
        : finding.merge(second.check(evidence));
  }
}
