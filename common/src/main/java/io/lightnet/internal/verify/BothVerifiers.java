package io.lightnet.internal.verify;

/** Two checks of one result. */
public record BothVerifiers(Verifier first, Verifier second) implements Verifier {
  @Override
  public boolean needsWholeGraph() {
    return first.needsWholeGraph() || second.needsWholeGraph();
  }

  @Override
  public double estimateWork(Evidence evidence) {
    return first.estimateWork(evidence) + second.estimateWork(evidence);
  }

  @Override
  public Finding check(Evidence evidence, double fraction) {
    return first.check(evidence, fraction).merge(second.check(evidence, fraction));
  }
}
