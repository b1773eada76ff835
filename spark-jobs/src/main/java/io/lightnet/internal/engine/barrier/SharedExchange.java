package io.lightnet.internal.engine.barrier;

import io.lightnet.internal.engine.barrier.exchange.ExchangeConfig;
import io.lightnet.internal.engine.barrier.exchange.ExchangeServer;
import io.lightnet.internal.engine.barrier.exchange.NetworkExchange;
import io.lightnet.internal.engine.barrier.exchange.PartitionOwners;
import io.lightnet.internal.engine.transport.Exchange;
import io.lightnet.internal.engine.transport.MemoryExchange;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The exchange that the tasks of one attempt share within one JVM. The last to leave closes it. */
final class SharedExchange implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(SharedExchange.class);
  private static final int SECONDS_TO_BIND = 10;
  private static final Pattern BIND_ADDRESS = Pattern.compile(" --bind-address (\\S+)");
  private static final Map<String, SharedExchange> OPEN = new HashMap<>();

  private final String attempt;
  private final StageSpec stage;
  private final MemoryExchange memory;
  private final @Nullable ExchangeServer server;
  private volatile @Nullable NetworkExchange network;
  private int present;

  private SharedExchange(String attempt, StageSpec stage) {
    this.attempt = attempt;
    this.stage = stage;
    this.memory = new MemoryExchange(stage.partitions());
    if (stage.config() == null) {
      server = null;
    } else {
      String host = SparkEnv.get().blockManager().blockManagerId().host();
      server = new ExchangeServer(host, bindAddress(host), stage.ports());
      LOG.info(
          "the exchange listens on {}, {}, bound to {}",
          NetworkExchange.text(server.address()),
          stage.config().encrypted() ? "encrypted" : "in the clear",
          server.boundTo().getAddress().getHostAddress());
    }
  }

  /** Joins the exchange of the running task's attempt. */
  static SharedExchange join(StageSpec stage, Rendezvous rendezvous) throws InterruptedException {
    String attempt = stage.name() + "/" + rendezvous.attempt();
    for (int tries = 1; ; tries++) {
      try {
        synchronized (OPEN) {
          SharedExchange shared =
              OPEN.computeIfAbsent(attempt, key -> new SharedExchange(key, stage));
          shared.present++;
          return shared;
        }
      } catch (IllegalStateException noPort) {
        // The attempt before this one may still hold the range's last port.
        if (tries == SECONDS_TO_BIND) {
          throw noPort;
        }
        TimeUnit.SECONDS.sleep(1);
      }
    }
  }

  /** Learns where the other tasks run, and starts to connect. Every task calls it once. */
  void findPeers(Rendezvous rendezvous) throws InterruptedException {
    ExchangeConfig config = stage.config();
    if (server == null || config == null) {
      return;
    }
    List<InetSocketAddress> byTask =
        rendezvous.gather(NetworkExchange.text(server.address())).stream()
            .map(SharedExchange::address)
            .toList();
    PartitionOwners owners =
        new PartitionOwners(
            IntStream.range(0, stage.partitions())
                .mapToObj(partition -> byTask.get(stage.taskOf(partition)))
                .toList());
    synchronized (this) {
      if (network == null) {
        network = new NetworkExchange(server, config.forAttempt(attempt), owners);
        LOG.info("the rendezvous is over");
      }
    }
  }

  /** The line of a partition of this JVM. It may wait for connections. */
  Exchange member(int partition) {
    NetworkExchange across = network;
    return across != null ? across.member(partition) : memory.member(partition);
  }

  /** Makes every swap in this JVM throw. */
  void abort() {
    memory.abort();
    NetworkExchange across = network;
    if (across != null) {
      across.abort("another task of this executor has stopped");
    }
  }

  @Override
  public void close() {
    synchronized (OPEN) {
      if (--present > 0) {
        return;
      }
      OPEN.remove(attempt);
    }
    if (server != null) {
      server.close();
      LOG.info("the exchange is closed");
    }
  }

  /** The address that the cluster's manager told this executor to bind, or else the setting's. */
  private static String bindAddress(String host) {
    Matcher told = BIND_ADDRESS.matcher(System.getProperty("sun.java.command", ""));
    SparkConf conf = SparkEnv.get().conf();
    // The second name is that of releases up to 0.2.0. Spark itself reads neither.
    return told.find()
        ? told.group(1)
        : conf.get("spark.lightnet.bindAddress", conf.get("spark.executor.bindAddress", host));
  }

  private static InetSocketAddress address(String text) {
    int colon = text.lastIndexOf(':');
    return InetSocketAddress.createUnresolved(
        text.substring(0, colon), Integer.parseInt(text.substring(colon + 1)));
  }
}
