package io.lightnet.internal.catalogue;

import io.lightnet.Algorithm;
import io.lightnet.algorithm.Arguments;
import io.lightnet.algorithm.Construction;
import io.lightnet.algorithm.Option;
import io.lightnet.algorithm.Provider;
import io.lightnet.internal.code.CodeDigest;
import io.lightnet.internal.construction.Buildable;
import io.lightnet.internal.construction.CongestConstruction;
import io.lightnet.internal.construction.PathOptions;
import io.lightnet.internal.option.OptionDefinition;
import io.lightnet.internal.option.OptionValues;
import io.lightnet.internal.wrap.Wrappers;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A construction as the catalogue lists it.
 *
 * @param name the name on the command line
 * @param summary the guarantee, in one line; empty if none is on record
 * @param source the paper and section; empty likewise
 * @param options its own options, and those that every construction of its kind has
 * @param factory sets it up; throws {@code BadInputException} if the values do not fit together
 * @param origin the class that brought it here
 */
public record Entry(
    String name,
    String summary,
    String source,
    List<OptionDefinition> options,
    Function<Arguments, Buildable> factory,
    Class<?> origin) {
  private static final Option<Double> STRETCH =
      Option.atLeast("stretch", "the stretch to verify", 1);

  /** The entry of a provider, ours or a user's. */
  static Entry of(Provider provider) {
    Names.check(provider);
    return congest(
        provider.name(),
        provider.summary(),
        provider.source(),
        provider.options(),
        provider.getClass(),
        arguments -> {
          Construction made = provider.create(arguments);
          return made instanceof CongestConstruction full
              ? full
              : UserConstruction.of(provider.name(), made, null);
        });
  }

  /** The entry of an algorithm without a provider. Its only option is a stretch to verify. */
  public static Entry of(String name, Algorithm algorithm) {
    return congest(
        name,
        "",
        "",
        List.of(STRETCH),
        algorithm.getClass(),
        arguments ->
            UserConstruction.of(
                name, algorithm, arguments.has(STRETCH) ? arguments.get(STRETCH) : null));
  }

  private static Entry congest(
      String name,
      String summary,
      String source,
      List<Option<?>> own,
      Class<?> origin,
      Function<Arguments, CongestConstruction> factory) {
    return new Entry(
        name,
        summary,
        source,
        SharedOptions.after(own, true),
        arguments -> SharedOptions.onNetwork(factory.apply(arguments), arguments),
        origin);
  }

  /** Checks what the user typed, alone and in combination, without the graph. */
  public OptionValues parse(Map<String, String> typed) {
    OptionValues values =
        OptionValues.parse(name, options, PathOptions.withImpliedVariant(options, typed));
    create(values);
    return values;
  }

  /** Whether it has an option of a name. */
  public boolean has(String option) {
    return options.stream().anyMatch(own -> own.name().equals(option));
  }

  /** Sets the construction up. */
  public Buildable create(OptionValues values) {
    return factory.apply(Wrappers.wrap(Arguments.class, values));
  }

  /** The digest of a user's code; null for ours, which lightnet's version stands for. */
  public @Nullable String code() {
    return isOurs() ? null : CodeDigest.of(origin);
  }

  boolean isOurs() {
    return origin.getName().startsWith("io.lightnet.internal.construction.");
  }
}
