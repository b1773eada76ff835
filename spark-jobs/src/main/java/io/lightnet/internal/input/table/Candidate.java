package io.lightnet.internal.input.table;

import java.util.List;

/**
 * One answer to a question about a table.
 *
 * @param reading the reading with this answer
 * @param meaning the answer, as a clause
 * @param flags the flags with which the user gives this answer
 * @param evidence what speaks for it, as a clause; empty for the answer that needs no reason
 * @param line where the evidence is
 */
record Candidate(
    Reading reading, Support support, String meaning, String flags, String evidence, long line) {
  /** How much speaks for an answer. One that is ruled out is no candidate. */
  enum Support {
    /** Worth a mention. */
    UNLIKELY,
    /** As much as for the plain answer. */
    PLAUSIBLE,
    /** More than for the plain answer. */
    CLEAR
  }

  /** What was seen in favour of an answer, before it is known what the answer is called. */
  record Evidence(Support support, String text) {}

  /** The only answer, which needs no word. */
  static List<Candidate> only(Reading reading) {
    return List.of(new Candidate(reading, Support.CLEAR, "", "", "", 0));
  }
}
