package io.lightnet.internal.construction.greedy;

import io.lightnet.internal.construction.Construction;
import io.lightnet.internal.construction.Entry;
import io.lightnet.internal.construction.Guarantee;
import io.lightnet.internal.construction.Option;
import io.lightnet.internal.verify.StretchVerifier;
import io.lightnet.internal.verify.Verifier;
import java.util.List;
import java.util.Map;

/**
 * The construction {@code greedy}, which has no engine and no rounds: see {@link GreedySpanner}.
 */
public record Greedy(double stretch) implements Construction {
  private static final Option STRETCH =
      Option.of("stretch", "the stretch to keep", new Option.AtLeast(1)).mandatory();

  /** The catalogue's entry. */
  public static final Entry ENTRY =
      new Entry(
          "greedy",
          "the greedy spanner: a sequential baseline, with no rounds",
          "Elkin, Filtser and Neiman, section 1.1",
          List.of(STRETCH),
          arguments -> new Greedy(arguments.real(STRETCH)));

  @Override
  public Guarantee guarantee(int vertexCount) {
    return Guarantee.ofStretch(stretch);
  }

  @Override
  public Verifier verifier(int vertexCount, Map<String, Number> facts) {
    return new StretchVerifier(stretch);
  }
}
