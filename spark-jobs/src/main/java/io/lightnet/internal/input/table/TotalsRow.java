package io.lightnet.internal.input.table;

import io.lightnet.internal.input.block.DoubtfulNames;
import io.lightnet.internal.input.block.EdgeBuffer;
import io.lightnet.internal.input.text.Malformed;

/** Notices a last row that brings in a new name, and whose weight is the sum of all others. */
final class TotalsRow {

  /** A spreadsheet may show a sum to three digits. */
  private static final double ROUNDING = 0.005;

  /** Two weights often add up to a third by chance. */
  private static final int LEAST_ROWS = 3;

  private double sum;
  private double last;

  /** A new name that is no small number has a key below all earlier ones. */
  private int lowestKey;

  /** The number of entries up to the last row that had only such names beside numbers. */
  private int entries = -1;

  /** Takes the edge that was just added. */
  void add(int u, int v, double weight, EdgeBuffer out) {
    if (Math.min(u, v) < lowestKey && (Math.max(u, v) < lowestKey || Math.max(u, v) >= 0)) {
      entries = out.entryCount();
      last = weight;
    }
    lowestKey = Math.min(lowestKey, Math.min(u, v));
    sum += weight;
  }

  /** Judges a whole file, given the weight of the rows that did not come here. */
  void judge(EdgeBuffer out, double otherWeight) {
    if (entries == out.entryCount()
        && entries > LEAST_ROWS
        && last > 0
        && Math.abs(sum + otherWeight - 2 * last) <= ROUNDING * last) {
      String seen = "the last row's weight is the sum of all others";
      if (out.hasName(DoubtfulNames::isTotal)) {
        throw new Malformed(seen + ", so it is a row of totals; remove it");
      }
      out.log().note("Warning: " + seen + ". If it is a row of totals, remove it.");
    }
  }
}
