package io.lightnet.internal.verify;

import java.util.function.Function;

/** Two checks of one result. */
public record BothVerifiers(Verifier first, Verifier second) implements Verifier {
  @Override
  public Finding check(Evidence evidence) {
    return both(evidence, verifier -> verifier.check(evidence));
  }

  @Override
  public Finding checkDirected(Evidence evidence) {
    return both(evidence, verifier -> verifier.checkDirected(evidence));
  }

  private Finding both(Evidence evidence, Function<Verifier, Finding> check) {
    Finding finding = check.apply(first);
    // Only the first check's breach is named, in whichever partition it lies.
    return evidence.homes().any(finding.violation() != null)
        ? finding
        : finding.merge(check.apply(second));
  }
}
