package io.lightnet;

import io.lightnet.congest.Network;
import io.lightnet.internal.Failures;
import io.lightnet.internal.api.RunOptions;
import io.lightnet.internal.api.SessionRun;
import io.lightnet.internal.construction.Arguments;
import io.lightnet.internal.construction.CongestConstruction;
import io.lightnet.internal.construction.Guarantee;
import io.lightnet.internal.construction.Option;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.job.MemoryNeed;
import io.lightnet.internal.job.Plan;
import io.lightnet.internal.job.VerifyMode;
import io.lightnet.internal.verify.StretchVerifier;
import io.lightnet.internal.verify.Verifier;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.apache.commons.lang3.SerializationException;
import org.apache.commons.lang3.SerializationUtils;
import org.jspecify.annotations.Nullable;

/** A caller's algorithm as a construction, with the stretch that the caller claims for it. */
record OwnConstruction(Algorithm algorithm, @Nullable Double stretch)
    implements CongestConstruction {
  private static final Option STRETCH =
      Option.of("stretch", "the stretch to verify", new Option.AtLeast(1));

  static SessionRun run(String name, Algorithm algorithm, RunOptions options) {
    Plan plan = plan(name, algorithm, options.own());
    VerifyMode mode =
        plan.construction().guarantee(0) == null ? VerifyMode.NONE : options.verifyMode();
    return new SessionRun(options, job -> plan, new MemoryNeed(name, plan.construction()), mode);
  }

  private static Plan plan(String name, Algorithm algorithm, Map<String, String> typed) {
    Arguments arguments = Arguments.parse(name, List.of(STRETCH), typed);
    Double stretch = arguments.has(STRETCH) ? arguments.real(STRETCH) : null;
    byte[] serialized;
    try {
      serialized = SerializationUtils.serialize(algorithm);
    } catch (SerializationException e) {
      throw new BadInputException(
          name + " holds something that cannot be sent to tasks: " + Failures.describe(e), e);
    }
    return new Plan(
        name,
        Map.copyOf(arguments.values()),
        new OwnConstruction(algorithm, stretch),
        name + " " + UUID.nameUUIDFromBytes(serialized));
  }

  @Override
  public Outcome build(Network network) {
    return algorithm.run(network).toOutcome();
  }

  @Override
  public @Nullable Guarantee guarantee(int vertexCount) {
    return stretch == null ? null : Guarantee.ofStretch(stretch);
  }

  @Override
  public Verifier verifier(int vertexCount, Map<String, Number> facts) {
    return new StretchVerifier(Objects.requireNonNull(stretch, "no stretch was claimed"));
  }
}
