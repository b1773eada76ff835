package io.lightnet.internal.engine.barrier;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.spark.SparkConf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlotLimitTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      spark://h:1 | executor.cores=2 | 0
      spark://h:1 | cores.max=8 | 8
      spark://h:1 | cores.max=4 executor.cores=2 task.cpus=0.5 | 8
      spark://h:1 | dynamicAllocation.enabled=true dynamicAllocation.maxExecutors=3 | 0
      spark://h:1 | dynamicAllocation.enabled=true dynamicAllocation.maxExecutors=3 executor.cores=2 cores.max=9 | 6
      local-cluster[2,3,1024] | task.cpus=1 | 6
      yarn | task.cpus=1 | 2
      yarn | executor.instances=4 executor.cores=3 task.cpus=2 | 4
      yarn | executor.instances=4 dynamicAllocation.enabled=true | 0
      k8s://h | executor.cores=4 dynamicAllocation.enabled=true dynamicAllocation.maxExecutors=5 | 20
      """)
  void followsTheSettings(String master, String settings, int slots) {
    SparkConf conf = new SparkConf(false).setMaster(master);
    for (String setting : settings.split(" ")) {
      conf.set("spark." + setting.split("=")[0], setting.split("=")[1]);
    }
    assertThat(SlotLimit.of(conf)).isEqualTo(slots);
  }
}
