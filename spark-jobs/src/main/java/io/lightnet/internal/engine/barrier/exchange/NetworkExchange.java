package io.lightnet.internal.engine.barrier.exchange;

import io.lightnet.internal.engine.transport.Exchange;
import io.lightnet.internal.engine.transport.MemoryExchange;
import io.lightnet.internal.engine.transport.WordBuffer;
import io.netty.channel.Channel;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * One process's share of an exchange. Its own partitions swap in memory, and one connection to each
 * other process carries the rest. Once a peer is lost, swaps throw {@link PeerLostException}.
 */
public final class NetworkExchange {
  private static final long POLL_MILLIS = 50;

  private final ExchangeConfig config;
  private final PartitionOwners owners;
  private final List<InetSocketAddress> processes;
  private final int process;
  private final int[] locals;
  private final MemoryExchange memory;
  private final ReceivedBatches arrivals;
  private final Map<Integer, PeerChannel> links = new ConcurrentHashMap<>();
  private final CountDownLatch missingLinks;

  /** Starts to connect: a process calls those before it in the owners, and answers the others. */
  public NetworkExchange(ExchangeServer server, ExchangeConfig config, PartitionOwners owners) {
    this.config = config;
    this.owners = owners;
    processes = owners.processes();
    process = processes.indexOf(server.address());
    locals = owners.partitionsAt(server.address());
    memory = new MemoryExchange(locals.length);
    arrivals = new ReceivedBatches(owners.partitions(), locals);
    missingLinks = new CountDownLatch(processes.size() - 1);
    server.answerWith(channel -> greet(channel, false));
    for (InetSocketAddress peer : processes.subList(0, process)) {
      server.call(
          peer,
          channel -> greet(channel, true),
          reason -> abort("lost the executor at " + text(peer) + ": " + reason));
    }
  }

  /** Waits until every process is connected, and returns the line of a partition of this one. */
  public Exchange member(int partition) {
    long deadline = System.nanoTime() + config.patience().toNanos();
    try {
      while (!missingLinks.await(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        if (System.nanoTime() - deadline > 0) {
          abort("an executor did not connect within spark.network.timeout");
        }
        arrivals.throwIfBroken();
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the run was cancelled");
    }
    return new Member(partition);
  }

  /** Makes every waiting and later swap in this process throw. */
  public void abort(String reason) {
    arrivals.breakOff(reason);
    memory.abort();
  }

  /** An address as HOST:PORT. */
  public static String text(InetSocketAddress address) {
    return address.getHostString() + ":" + address.getPort();
  }

  private void greet(Channel channel, boolean calling) {
    if (missingLinks.getCount() == 0) {
      Handshake.drop(channel, "all peers are connected already");
    } else {
      channel.pipeline().addLast(new Handshake(config, process, calling, this::admit));
    }
  }

  private void admit(Channel channel, int peer) {
    if (peer == process || peer < 0 || peer >= processes.size() || links.containsKey(peer)) {
      Handshake.drop(channel, "no process " + peer + " is expected");
      return;
    }
    InetSocketAddress address = processes.get(peer);
    PeerChannel link =
        new PeerChannel(channel, address, owners.partitionsAt(address), arrivals, this::abort);
    channel.pipeline().addLast(link);
    links.put(peer, link);
    missingLinks.countDown();
  }

  private final class Member implements Exchange {
    private final int self;
    private final int slot;
    private final Exchange inMemory;
    private final PeerChannel[] outward = links.values().toArray(new PeerChannel[0]);
    private final WordBuffer[][] forLocals = new WordBuffer[2][locals.length];
    private final WordBuffer[] received = new WordBuffer[owners.partitions()];
    private long swaps;

    Member(int self) {
      this.self = self;
      this.slot = arrivals.seatOf(self);
      this.inMemory = memory.member(slot);
    }

    @Override
    public int self() {
      return self;
    }

    @Override
    public int partitions() {
      return received.length;
    }

    @Override
    public WordBuffer[] swap(WordBuffer[] batches) {
      long swap = swaps++;
      arrivals.recycle(slot, swap);
      for (PeerChannel link : outward) {
        link.send(self, batches, locals.length);
      }
      WordBuffer[] near = swapInMemory(batches, forLocals[(int) (swap & 1)]);
      System.arraycopy(arrivals.await(slot, swap), 0, received, 0, received.length);
      for (int i = 0; i < locals.length; i++) {
        received[locals[i]] = near[i];
      }
      return received;
    }

    /** One more swap. Whoever gets through it and hangs up knows that all have done the last. */
    @Override
    public void leave() {
      WordBuffer[] nothing = new WordBuffer[received.length];
      Arrays.fill(nothing, new WordBuffer());
      try {
        swap(nothing);
      } catch (PeerLostException hungUp) {
        // This partition has all that it needs.
      }
    }

    private WordBuffer[] swapInMemory(WordBuffer[] batches, WordBuffer[] bySlot) {
      for (int i = 0; i < locals.length; i++) {
        bySlot[i] = batches[locals[i]];
      }
      try {
        return inMemory.swap(bySlot);
      } catch (CancellationException aborted) {
        arrivals.throwIfBroken();
        throw aborted;
      }
    }
  }
}
