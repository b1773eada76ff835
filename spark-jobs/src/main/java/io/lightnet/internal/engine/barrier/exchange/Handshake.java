package io.lightnet.internal.engine.barrier.exchange;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPipeline;
import io.netty.handler.codec.ByteToMessageDecoder;
import io.netty.handler.codec.LengthFieldBasedFrameDecoder;
import io.netty.handler.timeout.IdleStateHandler;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Opens a connection. Each end sends a greeting (a magic number, its process number and a random
 * challenge) and then signs both greetings, so the secret itself never crosses the network. A
 * connection that fails to do so in time is closed, and nobody else hears of it.
 */
final class Handshake extends ByteToMessageDecoder {
  private static final Logger LOG = LoggerFactory.getLogger(Handshake.class);

  /** "LNX" and the version of the wire format. */
  private static final int MAGIC = 0x4c4e5801;

  private static final int CHALLENGE_BYTES = 32;
  private static final int GREETING_BYTES = 2 * Integer.BYTES + CHALLENGE_BYTES;
  private static final int HEARTBEATS_PER_PATIENCE = 4;

  private final ExchangeConfig config;
  private final String ownRole;
  private final String peerRole;
  private final byte[] ownGreeting;
  private final ObjIntConsumer<Channel> admit;
  private byte @Nullable [] peerGreeting;
  private @Nullable Future<?> deadline;

  /** Prepares one end; {@code admit} gets the framed channel and the peer's process number. */
  Handshake(ExchangeConfig config, int process, boolean calling, ObjIntConsumer<Channel> admit) {
    this.config = config;
    this.ownRole = calling ? "caller" : "listener";
    this.peerRole = calling ? "listener" : "caller";
    this.admit = admit;
    this.ownGreeting =
        ByteBuffer.allocate(GREETING_BYTES)
            .putInt(MAGIC)
            .putInt(process)
            .put(ExchangeConfig.randomBytes(CHALLENGE_BYTES))
            .array();
  }

  @Override
  public void channelActive(ChannelHandlerContext context) {
    WireFormat.post(context.channel(), Unpooled.wrappedBuffer(ownGreeting));
    deadline =
        context
            .executor()
            .schedule(
                () -> drop(context.channel(), "it was too slow"),
                config.patience().toNanos(),
                TimeUnit.NANOSECONDS);
  }

  @Override
  protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> out) {
    if (peerGreeting == null) {
      if (in.readableBytes() >= Integer.BYTES && in.getInt(in.readerIndex()) != MAGIC) {
        in.skipBytes(in.readableBytes());
        drop(context.channel(), "it does not speak the exchange's protocol");
      } else if (in.readableBytes() >= GREETING_BYTES) {
        peerGreeting = take(in, GREETING_BYTES);
        byte[] proof = config.sign("proof of " + ownRole, ownGreeting, peerGreeting);
        WireFormat.post(context.channel(), Unpooled.wrappedBuffer(proof));
      }
    } else if (in.readableBytes() >= ExchangeConfig.SIGNATURE_BYTES) {
      byte[] expected = config.sign("proof of " + peerRole, peerGreeting, ownGreeting);
      if (MessageDigest.isEqual(expected, take(in, ExchangeConfig.SIGNATURE_BYTES))) {
        succeed(context.pipeline(), peerGreeting);
      } else {
        in.skipBytes(in.readableBytes());
        drop(context.channel(), "it does not hold the run's secret");
      }
    }
  }

  @Override
  protected void handlerRemoved0(ChannelHandlerContext context) {
    if (deadline != null) {
      deadline.cancel(false);
    }
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    drop(context.channel(), cause.toString());
  }

  private void succeed(ChannelPipeline pipeline, byte[] greeting) {
    long patience = config.patience().toNanos();
    pipeline.addLast(
        new IdleStateHandler(patience, patience / HEARTBEATS_PER_PATIENCE, 0, TimeUnit.NANOSECONDS),
        new LengthFieldBasedFrameDecoder(
            WireFormat.MAX_BYTES + FrameCipher.TAG_BYTES, 0, Integer.BYTES, 0, Integer.BYTES));
    if (config.encrypted()) {
      pipeline.addLast(
          new FrameCipher(
              config.sign("key of " + ownRole, ownGreeting, greeting),
              config.sign("key of " + peerRole, greeting, ownGreeting)));
    }
    admit.accept(pipeline.channel(), ByteBuffer.wrap(greeting).getInt(Integer.BYTES));
    pipeline.remove(this);
  }

  static void drop(Channel channel, String reason) {
    LOG.warn("dropped a connection with {}: {}", channel.remoteAddress(), reason);
    WireFormat.close(channel);
  }

  private static byte[] take(ByteBuf in, int length) {
    byte[] bytes = new byte[length];
    in.readBytes(bytes);
    return bytes;
  }
}
