package io.lightnet.cluster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Three hosts in network namespaces of their own, joined by a bridge in the first, and to nothing
 * else.
 */
final class Namespaces implements AutoCloseable {
  private final List<String> names = new CopyOnWriteArrayList<>();
  private final List<Host> hosts = new ArrayList<>();
  private final Path log;

  Namespaces(Path log) throws InterruptedException {
    this.log = log;
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    for (int i = 0; i < 3; i++) {
      String name = "lightnet-" + ProcessHandle.current().pid() + "-" + i;
      String address = "10.77.0." + (i + 1);
      ip("netns add " + name);
      names.add(name);
      String hub = "-n " + names.get(0) + " link ";
      if (i == 0) {
        ip(hub + "add lan type bridge");
      } else {
        ip(hub + "add port" + i + " type veth peer name lan netns " + name);
        ip(hub + "set port" + i + " master lan up");
      }
      ip("-n " + name + " address add " + address + "/24 dev lan");
      ip("-n " + name + " link set lan up");
      ip("-n " + name + " link set lo up");
      hosts.add(new Host(address, List.of("ip", "netns", "exec", name)));
    }
  }

  List<Host> hosts() {
    return hosts;
  }

  @Override
  public void close() {
    try {
      while (!names.isEmpty()) {
        Child.succeeds(log, "ip", "netns", "delete", names.remove(0));
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void ip(String words) throws InterruptedException {
    if (!Child.succeeds(log, ("ip " + words).split(" "))) {
      String why = Child.read(log).strip();
      close();
      throw new Expect.Skipped(
          "network namespaces need root and iproute2; 'ip " + words + "' failed. " + why);
    }
  }
}
