package io.lightnet.internal.engine.barrier.exchange;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where the partitions of an attempt run. Processes are numbered by their first partitions.
 *
 * @param homes for each partition, the address of its process
 */
public record PartitionOwners(List<InetSocketAddress> homes) {
  int partitions() {
    return homes.size();
  }

  List<InetSocketAddress> processes() {
    return homes.stream().distinct().toList();
  }

  int[] partitionsAt(InetSocketAddress process) {
    return IntStream.range(0, homes.size()).filter(p -> homes.get(p).equals(process)).toArray();
  }
}
