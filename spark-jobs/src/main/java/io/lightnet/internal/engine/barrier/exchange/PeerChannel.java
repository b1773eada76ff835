package io.lightnet.internal.engine.barrier.exchange;

import io.lightnet.internal.engine.transport.WordBuffer;
import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.timeout.IdleState;
import io.netty.handler.timeout.IdleStateEvent;
import java.net.InetSocketAddress;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * The connection to one other process, which all partitions of this one share. Netty's thread
 * always reads, so two ends that both send large batches cannot block each other.
 */
final class PeerChannel extends SimpleChannelInboundHandler<ByteBuf> {
  private static final long POLL_MILLIS = 50;

  private final Channel channel;
  private final InetSocketAddress peer;
  private final int[] receivers;
  private final ReceivedBatches arrivals;
  private final Consumer<String> lost;
  private final AtomicLong queued = new AtomicLong();

  PeerChannel(
      Channel channel,
      InetSocketAddress peer,
      int[] receivers,
      ReceivedBatches arrivals,
      Consumer<String> lost) {
    this.channel = channel;
    this.peer = peer;
    this.receivers = receivers;
    this.arrivals = arrivals;
    this.lost = lost;
  }

  /** Sends a partition's batches for the other process. The last local sender flushes for all. */
  void send(int sender, WordBuffer[] batches, int localSenders) {
    ByteBuf frame = WireFormat.begin(channel);
    for (int receiver : receivers) {
      WordBuffer batch = batches[receiver];
      int from = 0;
      do {
        if (WireFormat.room(frame) <= 0) {
          sendFull(WireFormat.end(frame));
          frame = WireFormat.begin(channel);
        }
        int words = Math.min(batch.size() - from, WireFormat.room(frame));
        boolean last = from + words == batch.size();
        new WireFormat.Piece(sender, receiver, words, last).write(frame, batch, from);
        from += words;
      } while (from < batch.size());
    }
    if (localSenders == 1) {
      WireFormat.post(channel, WireFormat.end(frame));
    } else {
      WireFormat.queue(channel, WireFormat.end(frame));
      if (queued.incrementAndGet() % localSenders == 0) {
        channel.flush();
      }
    }
  }

  /** Waits while the socket is behind, so that a large batch is never copied whole. */
  private void sendFull(ByteBuf frame) {
    ChannelFuture written = channel.writeAndFlush(frame);
    while (!channel.isWritable() && !written.awaitUninterruptibly(POLL_MILLIS)) {
      arrivals.throwIfBroken();
    }
    arrivals.throwIfBroken();
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, ByteBuf frame) {
    while (frame.isReadable()) {
      arrivals.take(WireFormat.Piece.read(frame), frame);
    }
  }

  @Override
  public void userEventTriggered(ChannelHandlerContext context, Object event) {
    if (event instanceof IdleStateEvent idle) {
      if (idle.state() == IdleState.READER_IDLE) {
        fail("it has been silent for longer than spark.network.timeout");
      } else {
        WireFormat.post(channel, WireFormat.end(WireFormat.begin(channel)));
      }
    }
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    fail("it closed the connection");
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    fail(cause.toString());
  }

  private void fail(String reason) {
    lost.accept("lost the executor at " + NetworkExchange.text(peer) + ": " + reason);
    WireFormat.close(channel);
  }
}
