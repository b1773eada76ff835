package io.lightnet.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import io.lightnet.internal.construction.Harness;
import io.lightnet.internal.engine.result.ResultPart;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Rows;
import io.lightnet.internal.graph.TestGraphs;
import io.lightnet.internal.graph.UnitGraphs;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RulingSetVerifierTest {
  private static final GraphPart PATH = UnitGraphs.chainOfCliques(5, 1, 0);
  private static final long[] BOTH_ENDS = {0, 0, 0, 1, 0, 1, 2, 0, 2, 3, 4, 1, 4, 4, 0};

  @Test
  void acceptsExactlyTheTrueSeparationAndRadius() {
    assertThat(check(4, 2, PATH, BOTH_ENDS).violation()).isNull();
    assertThat(check(4, 3, PATH, BOTH_ENDS).largest()).containsEntry("coveringRadius", 2.0);
    assertThat(violation(5, 2, PATH, BOTH_ENDS)).contains("rulers 0 and 4");
    assertThat(violation(4, 1, PATH, BOTH_ENDS)).contains("vertex 2 has no ruler within 1");
  }

  @Test
  void rejectsRowsThatAreUntrue() {
    assertThat(violation(4, 9, PATH, 0, 0, 0, 1, 0, 1, 2, 0, 2, 3, 0, 3, 4, 4, 0))
        .contains("vertex 3 is nearer to 4");
    assertThat(violation(4, 9, PATH, 0, 0, 0, 1, 0, 1, 2, 0, 1, 3, 4, 1, 4, 4, 0))
        .contains("vertex 2 has no path of 1 hops");
    assertThat(violation(4, 9, TestGraphs.without(PATH, 1, 2), BOTH_ENDS))
        .contains("vertex 2 has no path");
    assertThat(violation(4, 9, PATH, 0, 0, 0)).contains("one row for each vertex");
  }

  private static String violation(int separation, int radius, GraphPart forest, long... cells) {
    return check(separation, radius, forest, cells).violation().text(String::valueOf);
  }

  private static Finding check(int separation, int radius, GraphPart forest, long... cells) {
    List<Rows.Column> columns =
        Stream.of("vertex", "ruler", "hops")
            .map(name -> new Rows.Column(name, Rows.Kind.INTEGER))
            .toList();
    ResultPart result = new ResultPart(forest, new Rows(columns, cells));
    return Harness.verify(new RulingSetVerifier(separation, radius), PATH, result, 2);
  }
}
