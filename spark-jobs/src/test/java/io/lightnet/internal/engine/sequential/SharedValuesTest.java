package io.lightnet.internal.engine.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lightnet.internal.cli.Shell;
import io.lightnet.internal.graph.Shards;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SharedValuesTest {
  @RegisterExtension static final Shell SHELL = new Shell();

  @Test
  void tasksReadEitherFormUntilItIsClosed() {
    JavaSparkContext spark = SHELL.spark();
    for (Shards.Shared<Integer> shared :
        List.of(SharedValues.of(spark, 10), new SharedValues.Broadcasted<>(spark.broadcast(10)))) {
      assertThat(spark.parallelize(List.of(1, 2), 2).map(x -> x + shared.value()).collect())
          .containsExactly(11, 12);
      shared.close();
      assertThatThrownBy(shared::value).isInstanceOf(Exception.class);
    }
  }
}
