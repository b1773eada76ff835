package io.lightnet.internal.construction;

import io.lightnet.algorithm.Guarantee;
import io.lightnet.internal.verify.StretchVerifier;
import io.lightnet.internal.verify.Verifier;
import java.util.Map;

/** A construction that keeps all distances within a factor. */
public interface Spanner extends CongestConstruction {
  /** The factor. */
  double stretch();

  @Override
  default Guarantee guarantee(int vertexCount) {
    return Guarantee.ofStretch(stretch());
  }

  @Override
  default Verifier verifier(int vertexCount, Map<String, Number> facts) {
    return new StretchVerifier(stretch());
  }
}
