package io.lightnet.internal.engine.barrier.exchange;

import io.netty.bootstrap.Bootstrap;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.net.InetSocketAddress;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** A process's port, its connections and the one thread that serves them. */
public final class ExchangeServer implements AutoCloseable {
  private static final WriteBufferWaterMark UNSENT_BYTES =
      new WriteBufferWaterMark(4 * WireFormat.MAX_BYTES, 8 * WireFormat.MAX_BYTES);
  private static final long CLOSING_SECONDS = 5;

  private final EventLoopGroup thread =
      new NioEventLoopGroup(1, new DefaultThreadFactory("lightnet-exchange", true));
  private final Channel listener;
  private final InetSocketAddress address;
  private volatile Consumer<Channel> answer = WireFormat::close;

  /** Takes the first free port. Callers wait in its backlog until {@link #answerWith}. */
  public ExchangeServer(String host, String bindAddress, PortRange ports) {
    boolean bound = false;
    try {
      listener = bind(bindAddress, ports);
      bound = true;
    } finally {
      if (!bound) {
        close();
      }
    }
    // Each peer resolves the name itself: on its own host, a name often stands for loopback.
    address = InetSocketAddress.createUnresolved(host, boundTo().getPort());
  }

  /** Where peers reach this process. */
  public InetSocketAddress address() {
    return address;
  }

  /** Where this process listens, which may be a wildcard. */
  public InetSocketAddress boundTo() {
    return (InetSocketAddress) listener.localAddress();
  }

  private Channel bind(String bindAddress, PortRange ports) {
    ServerBootstrap server =
        new ServerBootstrap()
            .group(thread)
            .channel(NioServerSocketChannel.class)
            .option(ChannelOption.AUTO_READ, false)
            .childHandler(opening(channel -> answer.accept(channel)));
    Throwable refusal = null;
    for (int port = ports.first(); port <= ports.last(); port++) {
      ChannelFuture binding = server.bind(bindAddress, port).awaitUninterruptibly();
      if (binding.isSuccess()) {
        return binding.channel();
      }
      refusal = binding.cause();
    }
    throw new IllegalStateException(
        "the exchange cannot listen on %s at %s (%s); check spark.lightnet.bindAddress and %s"
            .formatted(bindAddress, ports, refusal, PortRange.SETTING));
  }

  /** Hands each connection that comes in to {@code setUp}. */
  void answerWith(Consumer<Channel> setUp) {
    answer = setUp;
    listener.config().setAutoRead(true);
  }

  /** Connects to a peer. {@code ended} hears when the attempt fails or the connection closes. */
  @SuppressWarnings("FutureReturnValueIgnored") // Adding a listener returns the same future.
  void call(InetSocketAddress peer, Consumer<Channel> setUp, Consumer<String> ended) {
    var calling =
        new Bootstrap()
            .group(thread)
            .channel(NioSocketChannel.class)
            .handler(opening(setUp))
            .connect(peer);
    calling.addListener(
        called -> {
          if (called.isSuccess()) {
            calling.channel().closeFuture().addListener(c -> ended.accept("the connection closed"));
          } else {
            ended.accept(called.cause().toString());
          }
        });
  }

  /** Closes the port and every connection, and ends the thread. */
  @Override
  public void close() {
    thread
        .shutdownGracefully(0, CLOSING_SECONDS, TimeUnit.SECONDS)
        .awaitUninterruptibly(CLOSING_SECONDS, TimeUnit.SECONDS);
  }

  private static ChannelInitializer<Channel> opening(Consumer<Channel> setUp) {
    return new ChannelInitializer<>() {
      @Override
      protected void initChannel(Channel channel) {
        channel.config().setOption(ChannelOption.TCP_NODELAY, true);
        channel.config().setWriteBufferWaterMark(UNSENT_BYTES);
        setUp.accept(channel);
      }
    };
  }
}
