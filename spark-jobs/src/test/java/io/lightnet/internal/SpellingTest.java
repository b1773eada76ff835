package io.lightnet.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingTest {

  private static final List<String> NAMES =
      List.of("--radius", "--epsilon", "--k", "mst", "light-spanner");

  @ParameterizedTest
  @CsvSource({
    "--epsilom=2, --epsilon",
    "--eps, --epsilon",
    "mts, mst",
    "Light_Spanner, light-spanner"
  })
  void suggestsTheNameThatASlipMissed(String typed, String meant) {
    assertThat(Spelling.suggestion(typed, NAMES)).isEqualTo("; did you mean " + meant + "?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--bandwidth", "my.Mpvx", "my.mpvx", "--x", "net", ""})
  void suggestsNothingForAnotherWord(String typed) {
    assertThat(Spelling.suggestion(typed, NAMES)).isEqualTo(".");
  }
}
