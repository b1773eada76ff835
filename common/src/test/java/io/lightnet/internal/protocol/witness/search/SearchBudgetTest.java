package io.lightnet.internal.protocol.witness.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SearchBudgetTest {
  private static final long OPEN = 10_000;

  private long messages;
  private double paths;

  /** Runs steps in which each search has the given cost and chance of finding a path. */
  private void search(SearchBudget budget, int steps, long cost, double chance) {
    for (int step = 0; step < steps; step++) {
      budget.review(messages, (long) paths, OPEN, 1);
      messages += (long) (budget.share() * OPEN * cost);
      paths += budget.share() * OPEN * chance;
    }
  }

  @Test
  void fruitlessSearchesOnALargeGraphShrinkToASampleAndComeBackWhenTheyPay() {
    SearchBudget budget = new SearchBudget(1_000_000, 8_000_000);

    search(budget, 1000, 100, 0.001);
    assertThat(budget.share()).isBetween(0.001, 0.1);
    assertThat(messages).isLessThan(1000 * OPEN * 100 / 20);

    search(budget, 20, 20, 0.5);
    assertThat(budget.share()).isOne();
  }

  @Test
  void aSmallGraphGetsEverySearch() {
    SearchBudget budget = new SearchBudget(2500, 60_000);

    search(budget, 1000, 100, 0.001);

    assertThat(messages).isEqualTo(1000 * OPEN * 100);
  }
}
