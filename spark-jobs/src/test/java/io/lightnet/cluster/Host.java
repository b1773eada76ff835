package io.lightnet.cluster;

import java.util.List;
import java.util.stream.Stream;

/** Where a process runs: an address, and the words before a command that take it there. */
record Host(String address, List<String> prefix) {
  static final Host LOOPBACK = new Host("127.0.0.1", List.of());

  List<String> run(List<String> command) {
    return Stream.concat(prefix.stream(), command.stream()).toList();
  }
}
