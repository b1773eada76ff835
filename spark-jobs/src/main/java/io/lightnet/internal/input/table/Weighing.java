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
import java.util.Objects;

/**
 * The rule by which a table is read. Each question offers its candidate answers, and the best
 * supported ones are followed through the later questions. If one reading remains, it is taken,
 * with a note wherever there was a choice. If several remain, the table is refused with the flags
 * of each. Only what passes a {@link TrialRead} is offered.
 */
final class Weighing {
  private Weighing() {}

  /** Something that a table leaves open. */
  interface Question {
    /** At least one answer, given those to the earlier questions. */
    List<Candidate> candidates(TableFile table, Reading earlier) throws IOException;
  }

  /** An answer with its rivals, and the questions that are still open after it. */
  private record Choice(Candidate taken, List<Candidate> others, List<Question> later) {}

  private record Outcome(Reading reading, List<Choice> choices) {}

  static Reading settle(TableFile table, Reading plain, List<Question> questions)
      throws IOException {
    List<Outcome> outcomes = follow(table, new Outcome(plain, List.of()), questions);
    if (outcomes.size() > 1) {
      throw refusal(table, outcomes);
    }
    for (Choice choice : outcomes.get(0).choices) {
      table.source().notes.accept(note(table, choice));
    }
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
    List<Question> later = open.subList(1, open.size());
    Malformed fault = null;
    for (Candidate candidate : candidates.stream().filter(c -> c.support() == best).toList()) {
      List<Choice> choices = new ArrayList<>(sofar.choices);
      if (!candidate.meaning().isEmpty()) {
        choices.add(
            new Choice(
                candidate,
                candidates.stream().filter(c -> !c.meaning().equals(candidate.meaning())).toList(),
                later));
      }
      try {
        outcomes.addAll(follow(table, new Outcome(candidate.reading(), choices), later));
      } catch (Malformed deadEnd) {
        fault = deadEnd;
      }
    }
    // That one answer leads to a fault does not make its rival the right one.
    if (fault != null) {
      String offers = offers(table, outcomes);
      throw offers.isEmpty() ? fault : fault.and("; or give " + offers);
    }
    return outcomes;
  }

  private static String note(TableFile table, Choice choice) throws IOException {
    String own = choice.taken.evidence();
    String reason = own.isEmpty() ? "although " + choice.others.get(0).evidence() : "as " + own;
    List<String> others = new ArrayList<>();
    for (Candidate other : choice.others) {
      if (leadsToAReading(table, other, choice.later)) {
        others.add(other.flags() + " if " + other.meaning());
      }
    }
    return "It was assumed that "
        + choice.taken.meaning()
        + ", "
        + reason
        + "."
        + (others.isEmpty() ? "" : " Give " + String.join("; or ", others) + ".");
  }

  private static boolean leadsToAReading(TableFile table, Candidate answer, List<Question> later)
      throws IOException {
    try {
      return !offers(table, follow(table, new Outcome(answer.reading(), List.of()), later))
          .isEmpty();
    } catch (Malformed deadEnd) {
      return false;
    }
  }

  private static Malformed refusal(TableFile table, List<Outcome> outcomes) throws IOException {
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

    String offers = offers(table, outcomes);
    if (!offers.isEmpty()) {
      return new Malformed(
          doubt.line(), doubt.evidence() + ", so the reading is open; give " + offers);
    }
    Malformed first = Objects.requireNonNull(TrialRead.fault(table, outcomes.get(0).reading));
    Malformed last =
        Objects.requireNonNull(TrialRead.fault(table, outcomes.get(outcomes.size() - 1).reading));
    // A fault that the readings share is the row's own. Any other's cure would hold for only one.
    return first.reason().equals(last.reason())
        ? first
        : table.unsupported(
            doubt.evidence()
                + ", but no reading fits: in one of them, "
                + first.reason().split(";", 2)[0]);
  }

  private static String offers(TableFile table, List<Outcome> outcomes) throws IOException {
    List<String> offers = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      if (offers.size() < Limits.READINGS_SHOWN
          && TrialRead.fault(table, outcome.reading) == null) {
        offers.add(advice(outcome));
      }
    }
    return String.join("; or ", offers);
  }

  /** A later question refines an earlier one's flag, as the weight does the columns. */
  private static String advice(Outcome outcome) {
    Map<String, String> flags = new LinkedHashMap<>();
    List<String> meanings = new ArrayList<>();
    for (Choice choice : outcome.choices) {
      if (!choice.taken.flags().isEmpty()) {
        for (String flag : choice.taken.flags().split(" (?=--)", -1)) {
          flags.put(flag.replaceFirst(" .*", ""), flag);
        }
        meanings.add(choice.taken.meaning());
      }
    }
    return String.join(" ", flags.values()) + " if " + String.join(" and ", meanings);
  }
}
