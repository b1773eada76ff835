package io.lightnet.internal.engine.barrier;

import io.lightnet.internal.engine.barrier.exchange.ExchangeConfig;
import io.lightnet.internal.engine.barrier.exchange.PortRange;
import io.lightnet.internal.progress.DriverEndpoint;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What the driver tells every task of the stage.
 *
 * @param name the name of the run, and of its {@link DriverEndpoint}
 * @param partitions the number of the graph's partitions
 * @param tasks the number of tasks; if there are fewer than partitions, some run several
 * @param barrier whether Spark starts the tasks together; if not, they meet at the driver
 * @param config the config of the network exchange, or null if all tasks share one JVM
 * @param ports where the network exchange may listen
 */
record StageSpec(
    String name,
    int partitions,
    int tasks,
    boolean barrier,
    @Nullable ExchangeConfig config,
    PortRange ports)
    implements Serializable {
  /** The task that runs a partition. */
  int taskOf(int partition) {
    return partition * tasks / partitions;
  }
}
