package io.lightnet.internal.protocol.witness.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lightnet.internal.protocol.witness.Effort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchBudgetTest {
  private static final long OPEN = 10_000;

  private long messages;

  /** Runs steps in which each search has the given cost and chance of finding a path. */
  private void search(SearchBudget budget, int steps, long cost, double chance) {
    for (int step = 0; step < steps; step++) {
      double searches = budget.share() * OPEN;
      long sent = (long) (searches * cost);
      budget.review(new Searches.Totals(OPEN, sent, Math.round(searches * chance), 0));
      messages += sent;
    }
  }

  @Test
  void fruitlessSearchesOnALargeGraphShrinkToASampleAndComeBackWhenTheyPay() {
    SearchBudget budget = new SearchBudget(1_000_000, 8_000_000, Effort.NORMAL);

    search(budget, 1000, 100, 0.001);
    assertThat(budget.share()).isBetween(0.001, 0.1);
    assertThat(messages).isLessThan(1000 * OPEN * 100 / 20);
    assertThat(budget.searchedShare(1000 * OPEN)).isEqualTo(messages / 1e9, within(1e-4));

    search(budget, 20, 20, 0.5);
    assertThat(budget.share()).isOne();
  }

  @ParameterizedTest
  @CsvSource({"2500,NORMAL", "1000000,HIGH"})
  void aSmallGraphAndHighEffortGetEverySearch(int vertices, Effort effort) {
    SearchBudget budget = new SearchBudget(vertices, 24L * vertices, effort);

    search(budget, 1000, 100, 0.001);

    assertThat(messages).isEqualTo(1000 * OPEN * 100);
    assertThat(budget.searchedShare(1001 * OPEN)).isOne();
  }

  @Test
  void aSmallWaveDoesNotRaiseTheShareOfTheLargeOneAfterIt() {
    SearchBudget budget = new SearchBudget(1_000_000, 8_000_000, Effort.NORMAL);

    search(budget, 1000, 100, 0.001);
    budget.review(new Searches.Totals(10, 100, 0, 0));

    assertThat(budget.share()).isLessThan(0.1);
  }
}
