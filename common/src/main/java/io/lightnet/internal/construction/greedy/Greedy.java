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
 *
 * @param hubsFirst whether equal weights go by the degrees of their ends, and not by their ids
 */
public record Greedy(double stretch, boolean hubsFirst) implements Construction {
  private static final Option STRETCH =
      Option.of("stretch", "the stretch to keep", new Option.AtLeast(1)).mandatory();
  private static final Option TIES =
      Option.of(
          "ties",
          "the order of equal weights: by name if left out, or hubs first",
          new Option.Choice(List.of("name", "degree")));

  /** The catalogue's entry. */
  public static final Entry ENTRY =
      new Entry(
          "greedy",
          "the greedy spanner: a sequential baseline, with no rounds",
          "Elkin, Filtser and Neiman, section 1.1",
          List.of(STRETCH, TIES),
          arguments ->
              new Greedy(
                  arguments.real(STRETCH),
                  arguments.has(TIES) && arguments.word(TIES).equals("degree")));

  @Override
  public Guarantee guarantee(int vertexCount) {
    return Guarantee.ofStretch(stretch);
  }

  @Override
  public Verifier verifier(int vertexCount, Map<String, Number> facts) {
    return new StretchVerifier(stretch);
  }
}
