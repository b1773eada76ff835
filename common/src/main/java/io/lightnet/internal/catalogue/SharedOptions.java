package io.lightnet.internal.catalogue;

import io.lightnet.algorithm.Arguments;
import io.lightnet.algorithm.Option;
import io.lightnet.internal.construction.CongestConstruction;
import io.lightnet.internal.option.OptionDefinition;
import io.lightnet.internal.option.OptionValues;
import io.lightnet.internal.wrap.Wrappers;
import java.util.List;
import java.util.stream.Stream;

/**
 * The options that constructions have beside their own. They have no defaults, so one that is left
 * out stays out of reports and of the keys of stored runs.
 *
 * <p>A provider may be older than one of them, and have an option of the same name. It then keeps
 * its own, and lacks ours.
 */
public final class SharedOptions {
  /** Left out, it means {@code charge}. */
  public static final OptionDefinition SYNCHRONIZATION =
      OptionDefinition.of(
          "synchronization",
          "charge rounds for aggregates and ends (the default), or carry them out by messages",
          new OptionDefinition.Choice(List.of("charge", "simulate")));

  /** The bits of a message. */
  public static final OptionDefinition BANDWIDTH =
      OptionDefinition.of(
          "bandwidth",
          "Counts the rounds for messages of N bits (default: 384).",
          new OptionDefinition.Whole(1, Integer.MAX_VALUE));

  /** Whether ids are a random order of the names. */
  public static final OptionDefinition SHUFFLE_IDS =
      OptionDefinition.of(
          "shuffle-ids",
          "Gives the vertices their ids in an order that the seed decides, and not by name.",
          new OptionDefinition.YesOrNo());

  /** The size of the sample for the stretch of pairs. */
  public static final OptionDefinition PAIR_SOURCES =
      OptionDefinition.of(
          "pair-sources",
          "Measures the stretch of pairs from N vertices (default: what a work budget allows).",
          new OptionDefinition.Whole(0, Integer.MAX_VALUE));

  /** Those that the help of {@code build} explains once, and not for each construction. */
  public static final List<OptionDefinition> GENERAL =
      List.of(BANDWIDTH, SHUFFLE_IDS, PAIR_SOURCES);

  private SharedOptions() {}

  /** A construction's own options, and then those of these that apply to it. */
  static List<OptionDefinition> after(List<Option<?>> own, boolean hasRounds) {
    Stream<OptionDefinition> shared =
        hasRounds
            ? Stream.concat(Stream.of(SYNCHRONIZATION), GENERAL.stream())
            : Stream.of(SHUFFLE_IDS, PAIR_SOURCES);
    return Stream.concat(
            own.stream().map(option -> Wrappers.open(option, OptionDefinition.class)),
            shared.filter(ours -> own.stream().noneMatch(o -> o.name().equals(ours.name()))))
        .toList();
  }

  /** A construction on the network that the values describe. */
  static CongestConstruction onNetwork(CongestConstruction construction, Arguments arguments) {
    OptionValues values = Wrappers.open(arguments, OptionValues.class);
    boolean simulates = "simulate".equals(values.of(SYNCHRONIZATION));
    Integer bandwidth = (Integer) values.of(BANDWIDTH);
    return simulates || bandwidth != null
        ? new NetworkSetting(construction, simulates, bandwidth)
        : construction;
  }
}
