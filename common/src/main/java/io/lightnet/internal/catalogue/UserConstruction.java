package io.lightnet.internal.catalogue;

import io.lightnet.Algorithm;
import io.lightnet.BadInputException;
import io.lightnet.algorithm.Construction;
import io.lightnet.algorithm.Guarantee;
import io.lightnet.algorithm.LocalVerifier;
import io.lightnet.algorithm.RoundBound;
import io.lightnet.congest.Network;
import io.lightnet.internal.code.Parcel;
import io.lightnet.internal.construction.CongestConstruction;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.verify.BothVerifiers;
import io.lightnet.internal.verify.LocalCheck;
import io.lightnet.internal.verify.Verifier;
import io.lightnet.internal.wrap.Wrappers;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An algorithm that has only the public interfaces, as a run needs it.
 *
 * @param claimed the stretch that an option claims, in place of any guarantee of its own
 */
record UserConstruction(Parcel<Algorithm> algorithm, @Nullable Double claimed)
    implements CongestConstruction {
  /** Takes an algorithm, or refuses one that cannot be sent to tasks. */
  static UserConstruction of(String name, Algorithm algorithm, @Nullable Double claimed) {
    try {
      return new UserConstruction(new Parcel<>(algorithm), claimed);
    } catch (IllegalStateException failure) {
      throw new BadInputException(
          name + " holds something that cannot be sent to tasks: " + failure.getCause(), failure);
    }
  }

  @Override
  public Outcome build(Network network) {
    return Wrappers.open(
        Objects.requireNonNull(algorithm.copy().run(network), "the algorithm returned no Output"),
        Outcome.class);
  }

  @Override
  public @Nullable Guarantee guarantee(int vertexCount) {
    if (claimed != null) {
      return Guarantee.ofStretch(claimed);
    }
    return algorithm.get() instanceof Construction own ? own.guarantee(vertexCount) : null;
  }

  @Override
  public @Nullable RoundBound roundBound() {
    return algorithm.get() instanceof Construction own ? own.roundBound() : null;
  }

  @Override
  public boolean needsUnitWeights() {
    return algorithm.get() instanceof Construction own && own.needsUnitWeights();
  }

  @Override
  public @Nullable Verifier verifier(int vertexCount, Map<String, Number> facts) {
    LocalVerifier given = algorithm.get() instanceof Construction own ? own.verifier() : null;
    Verifier local = given == null ? null : new LocalCheck(new Parcel<>(given));
    Guarantee promise = guarantee(vertexCount);
    if (promise == null) {
      return local;
    }
    // No comparison with NaN fails, so such a promise would pass every check.
    if (!(promise.stretch() >= 1
        && promise.additive() >= 0
        && Double.isFinite(promise.stretch() + promise.additive()))) {
      throw new BadInputException(
          "a guarantee needs a finite stretch of at least 1 and additive term of at least 0, and this is "
              + promise);
    }
    Verifier distances = Verifier.ofDistances(promise.stretch(), promise.additive());
    return local == null ? distances : new BothVerifiers(distances, local);
  }
}
