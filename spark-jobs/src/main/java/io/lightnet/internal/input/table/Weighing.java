package io.lightnet.internal.input.table;

import io.lightnet.internal.input.table.Candidate.Support;
import io.lightnet.internal.input.text.Limits;
import io.lightnet.internal.input.text.Malformed;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The rule by which a table is read. Each question offers its candidate answers, and the best
 * supported ones are followed through the later questions. If one reading remains, it is taken,
 * with a note wherever there was a choice. If several remain, the table is refused with the flags
 * of each.
 */
final class Weighing {
  private Weighing() {}

  /** Something that a table leaves open. */
  interface Question {
    /** At least one answer, given those to the earlier questions. */
    List<Candidate> candidates(TableFile table, Reading earlier) throws IOException;
  }

  private record Choice(Candidate taken, List<Candidate> others) {}

  private record Outcome(Reading reading, List<Choice> choices) {}

  static Reading settle(TableFile table, List<Question> questions) throws IOException {
    List<Outcome> outcomes = follow(table, new Outcome(Reading.plain(table), List.of()), questions);
    if (outcomes.size() > 1) {
      throw refusal(outcomes);
    }
    outcomes.get(0).choices.forEach(choice -> table.source().notes.accept(note(choice)));
    return outcomes.get(0).reading;
  }

  private static List<Outcome> follow(TableFile table, Outcome sofar, List<Question> open)
      throws IOException {
    if (open.isEmpty() || sofar.reading.shape() != Shape.EDGES) {
      return List.of(sofar);
    }
    List<Candidate> candidates = open.get(0).candidates(table, sofar.reading);
    Support best =
        candidates.stream().map(Candidate::support).max(Comparator.naturalOrder()).orElseThrow();
    List<Outcome> outcomes = new ArrayList<>();
    Malformed fault = null;
    for (Candidate candidate : candidates.stream().filter(c -> c.support() == best).toList()) {
      List<Choice> choices = new ArrayList<>(sofar.choices);
      if (!candidate.meaning().isEmpty()) {
        choices.add(
            new Choice(
                candidate,
                candidates.stream()
                    .filter(c -> !c.meaning().equals(candidate.meaning()))
                    .toList()));
      }
      try {
        outcomes.addAll(
            follow(table, new Outcome(candidate.reading(), choices), open.subList(1, open.size())));
      } catch (Malformed deadEnd) {
        fault = deadEnd;
      }
    }
    // That one answer leads to a fault does not make its rival the right one.
    if (fault != null) {
      throw outcomes.isEmpty() ? fault : fault.and("; or " + offers(outcomes));
    }
    return outcomes;
  }

  private static String note(Choice choice) {
    String own = choice.taken.evidence();
    String reason = own.isEmpty() ? "although " + choice.others.get(0).evidence() : "as " + own;
    String others =
        choice.others.stream()
            .map(c -> c.flags() + " if " + c.meaning())
            .collect(Collectors.joining("; or "));
    return "It was assumed that "
        + choice.taken.meaning()
        + ", "
        + reason
        + "."
        + (others.isEmpty() ? "" : " Give " + others + ".");
  }

  private static Malformed refusal(List<Outcome> outcomes) {
    Candidate doubt =
        outcomes.stream()
            .flatMap(outcome -> outcome.choices.stream())
            .filter(
                choice ->
                    choice.others.stream()
                        .anyMatch(other -> other.support() == choice.taken.support()))
            .map(Choice::taken)
            .filter(taken -> !taken.evidence().isEmpty())
            .findFirst()
            .orElseThrow();

    return new Malformed(
        doubt.line(),
        doubt.evidence()
            + ", so the table has "
            + outcomes.size()
            + " readings; give "
            + offers(outcomes));
  }

  private static String offers(List<Outcome> outcomes) {
    return outcomes.stream()
        .limit(Limits.READINGS_SHOWN)
        .map(Weighing::advice)
        .collect(Collectors.joining("; or "));
  }

  /** A later question refines an earlier one's flag, as the weight does the columns. */
  private static String advice(Outcome outcome) {
    Map<String, String> flags = new LinkedHashMap<>();
    List<String> meanings = new ArrayList<>();
    for (Choice choice : outcome.choices) {
      if (!choice.others.isEmpty()) {
        for (String flag : choice.taken.flags().split(" (?=--)", -1)) {
          flags.put(flag.replaceFirst(" .*", ""), flag);
        }
        meanings.add(choice.taken.meaning());
      }
    }
    return String.join(" ", flags.values()) + " if " + String.join(" and ", meanings);
  }
}
