package io.lightnet.internal.input.table;

import io.lightnet.internal.input.block.NameSet;
import io.lightnet.internal.input.table.Candidate.Support;
import io.lightnet.internal.input.text.Slice;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/** The question whether 100000 and 1e+05, or 7 and 07, are one vertex. */
enum NumberSpellings {
  /** Names are compared as they are written. */
  DISTINCT,
  /**
   * Among plain numbers, one with a point or an exponent is that number, as R and pandas mean it.
   */
  FLOATS,
  /** Every spelling of a whole number is that number. */
  ALL;

  private static final String NUMBERS = "the spellings of a number are one vertex";
  private static final String TEXTS = "names are compared as they are written";

  static List<Candidate> candidates(TableFile table, Reading earlier) {
    List<String> names = earlier.ends();
    if (earlier.numericNames() != null
        || names.stream().allMatch(NameSet::isNumber)
        || !names.stream().allMatch(name -> ALL.value(Slice.of(name)).isPresent())) {
      return Candidate.only(earlier);
    }
    Map<Long, String> seen = new HashMap<>();
    Optional<String> twice =
        names.stream()
            .filter(
                name ->
                    !seen.computeIfAbsent(ALL.value(Slice.of(name)).orElseThrow(), value -> name)
                        .equals(name))
            .findFirst();
    Optional<String> floating =
        names.stream().filter(name -> FLOATS.value(Slice.of(name)).isPresent()).findFirst();
    boolean mixed =
        floating.isPresent() && (twice.isPresent() || names.stream().anyMatch(NameSet::isNumber));
    if (!mixed && twice.isEmpty()) {
      return Candidate.only(earlier);
    }
    // Leading zeros are part of many a code, but no program writes a point in some names alone.
    String evidence =
        Slice.quoted(mixed ? floating.get() : twice.get())
            + " is a whole number, spelt unlike other names";
    long line = earlier.heading().firstLine();
    return List.of(
        new Candidate(
            earlier.withNumericNames(true),
            mixed ? Support.CLEAR : Support.UNLIKELY,
            NUMBERS,
            "--numeric-names",
            evidence,
            line),
        new Candidate(
            earlier.withNumericNames(false),
            Support.PLAUSIBLE,
            TEXTS,
            "--no-numeric-names",
            "",
            line));
  }

  /** The rule for the whole file. */
  static NumberSpellings of(Reading reading) {
    Boolean stated = reading.numericNames();
    if (stated != null) {
      return stated ? ALL : DISTINCT;
    }
    return reading.ends().stream().allMatch(NameSet::isNumber) ? FLOATS : DISTINCT;
  }

  /** The number that a name stands for under this rule, if any. */
  OptionalLong value(Slice name) {
    if (this == DISTINCT || (this == FLOATS && name.indexOf('.') < 0 && name.indexOf('+') < 1)) {
      return OptionalLong.empty();
    }
    double value = name.number();
    if (value != Math.rint(value) || Math.abs(value) >= 0x1p63) {
      return OptionalLong.empty();
    }
    return OptionalLong.of(
        Math.abs(value) < 0x1p53 ? (long) value : new BigDecimal(name.text()).longValue());
  }
}
