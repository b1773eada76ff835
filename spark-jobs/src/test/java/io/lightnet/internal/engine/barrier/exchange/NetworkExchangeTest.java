package io.lightnet.internal.engine.barrier.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lightnet.internal.engine.Algorithm;
import io.lightnet.internal.engine.Churn;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.result.PartResult;
import io.lightnet.internal.engine.transport.Exchange;
import io.lightnet.internal.engine.transport.WordBuffer;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.IdRanges;
import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each server stands for a process, and all of them listen on loopback. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class NetworkExchangeTest {
  private static final Duration PATIENT = Duration.ofMinutes(1);

  private final List<ExchangeServer> boards = new ArrayList<>();

  @AfterEach
  void closeAll() {
    boards.forEach(ExchangeServer::close);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void givesTheResultOfOneProcess(boolean encrypted) {
    GraphPart graph = Churn.graph(200, 900, 3);
    Algorithm churn = new Churn(4, 40);
    IdRanges ranges = new IdRanges(200, 5);
    List<PartResult> parts =
        atEveryPartition(
            ExchangeConfig.fresh(encrypted, PATIENT),
            owners(0, 1, 0, 2, 1),
            line ->
                InProcess.runPart(
                    graph.slice(ranges, line.self()), line, churn, 1, Progress.SILENT));
    assertThat(parts.get(4).summary()).isEqualTo(parts.get(0).summary());
    assertThat(InProcess.join(graph, parts))
        .usingRecursiveComparison()
        .isEqualTo(InProcess.run(graph, churn, 1));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void batchesFarLargerThanAnyBufferCrossInBothDirections(boolean encrypted) {
    int frame = WireFormat.MAX_BYTES / Long.BYTES;
    int[] sizes = {0, frame - 3, frame - 2, frame - 1, frame, encrypted ? 200_000 : 2_000_000, 1};
    atEveryPartition(
        ExchangeConfig.fresh(encrypted, PATIENT),
        owners(0, 1, 1),
        line -> {
          for (int size : sizes) {
            WordBuffer[] batches = new WordBuffer[3];
            Arrays.setAll(batches, to -> batch(line.self(), to, size));
            WordBuffer[] received = line.swap(batches);
            for (int from = 0; from < 3; from++) {
              long[] expected = batch(from, line.self(), size).array();
              assertThat(received[from].size()).isEqualTo(size);
              assertThat(Arrays.mismatch(received[from].array(), 0, size, expected, 0, size))
                  .isEqualTo(-1);
            }
          }
          return true;
        });
  }

  @Test
  void dropsStrangersAndGoesOn() throws Exception {
    ExchangeConfig config = ExchangeConfig.fresh(false, PATIENT);
    PartitionOwners owners = owners(0, 1);
    NetworkExchange first = new NetworkExchange(boards.get(0), config, owners);
    assertDropped(boards.get(0).address());
    for (ExchangeConfig wrong :
        List.of(ExchangeConfig.fresh(false, PATIENT), config.forAttempt("an earlier one"))) {
      CompletableFuture<String> ended = new CompletableFuture<>();
      board()
          .call(
              boards.get(0).address(),
              channel -> channel.pipeline().addLast(new Handshake(wrong, 1, true, (c, p) -> {})),
              ended::complete);
      assertThat(ended.get()).isEqualTo("the connection closed");
    }
    NetworkExchange second = new NetworkExchange(boards.get(1), config, owners);
    Exchange line = first.member(0);
    assertDropped(boards.get(0).address());
    CompletableFuture.runAsync(() -> second.member(1).swap(pair(7)));
    assertThat(line.swap(pair(1))[1].size()).isEqualTo(7);
  }

  @Test
  void noticesAPeerThatDiesAndFreesItsPort() {
    ExchangeConfig config = ExchangeConfig.fresh(false, PATIENT);
    PartitionOwners owners = owners(0, 1);
    NetworkExchange first = new NetworkExchange(boards.get(0), config, owners);
    new NetworkExchange(boards.get(1), config, owners).member(1);
    Exchange line = first.member(0);
    InetSocketAddress gone = boards.get(1).address();
    boards.get(1).close();
    assertThatThrownBy(() -> line.swap(pair(1)))
        .isInstanceOf(PeerLostException.class)
        .hasMessageContaining(":" + gone.getPort());
    assertThatThrownBy(() -> new Socket(gone.getHostString(), gone.getPort()).close())
        .isInstanceOf(ConnectException.class);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4_000_000})
  void noticesAPeerThatFreezesWhileItWaitsOrSends(int words) {
    Exchange line =
        lineToMock(Duration.ofSeconds(2), channel -> channel.config().setAutoRead(false));
    assertThatThrownBy(() -> line.swap(pair(words)))
        .isInstanceOf(PeerLostException.class)
        .hasMessageContaining("silent");
  }

  @Test
  void aPeerThatComputesForLongIsNotTakenForDead() {
    List<Integer> sizes =
        atEveryPartition(
            ExchangeConfig.fresh(false, Duration.ofSeconds(2)),
            owners(0, 1),
            line -> {
              if (line.self() == 1) {
                new CompletableFuture<>().completeOnTimeout(0, 3, TimeUnit.SECONDS).join();
              }
              return line.swap(pair(5))[1 - line.self()].size();
            });
    assertThat(sizes).containsExactly(5, 5);
  }

  @Test
  void refusesAFrameAboveTheBound() {
    Exchange line =
        lineToMock(
            PATIENT,
            channel -> {
              ByteBuf length = channel.alloc().buffer().writeInt(Integer.MAX_VALUE - 8);
              WireFormat.post(channel, length);
            });
    assertThatThrownBy(() -> line.swap(pair(1)))
        .isInstanceOf(PeerLostException.class)
        .hasMessageContaining("TooLongFrame");
  }

  @Test
  void givesUpOnAPeerThatNeverCalls() {
    PartitionOwners owners = owners(0, 1);
    ExchangeConfig hasty = ExchangeConfig.fresh(false, Duration.ofMillis(200));
    assertThatThrownBy(() -> new NetworkExchange(boards.get(0), hasty, owners).member(0))
        .isInstanceOf(PeerLostException.class)
        .hasMessageContaining("did not connect");
  }

  /** Partition 0 of two, whose peer shakes hands and then does only what the test says. */
  private Exchange lineToMock(Duration patience, Consumer<Channel> behaviour) {
    ExchangeConfig config = ExchangeConfig.fresh(false, patience);
    PartitionOwners owners = owners(0, 1);
    NetworkExchange real = new NetworkExchange(boards.get(0), config, owners);
    Handshake handshake = new Handshake(config, 1, true, (channel, p) -> behaviour.accept(channel));
    boards
        .get(1)
        .call(boards.get(0).address(), channel -> channel.pipeline().addLast(handshake), r -> {});
    return real.member(0);
  }

  private static void assertDropped(InetSocketAddress address) throws IOException {
    try (Socket stranger = new Socket(address.getHostString(), address.getPort())) {
      stranger.getOutputStream().write("hello\n".getBytes(StandardCharsets.US_ASCII));
      // The read ends only when the other side hangs up.
      assertThat(stranger.getInputStream().readAllBytes().length).isLessThanOrEqualTo(40);
    } catch (SocketException reset) {
      assertThat(reset).isNotInstanceOf(ConnectException.class);
    }
  }

  private <T> List<T> atEveryPartition(
      ExchangeConfig config, PartitionOwners owners, Function<Exchange, T> work) {
    List<NetworkExchange> processes =
        boards.stream().map(board -> new NetworkExchange(board, config, owners)).toList();
    List<CompletableFuture<T>> running = new ArrayList<>();
    for (int p = 0; p < owners.partitions(); p++) {
      int partition = p;
      NetworkExchange home = processes.get(owners.processes().indexOf(owners.homes().get(p)));
      running.add(
          CompletableFuture.supplyAsync(
                  () -> {
                    Exchange line = home.member(partition);
                    T result = work.apply(line);
                    line.leave();
                    return result;
                  },
                  task -> new Thread(task).start())
              .whenComplete(
                  (result, failure) -> {
                    if (failure != null) {
                      processes.forEach(process -> process.abort(failure.toString()));
                    }
                  }));
    }
    return running.stream().map(CompletableFuture::join).toList();
  }

  /** Opens the servers; the arguments name each partition's process. */
  private PartitionOwners owners(int... processOf) {
    IntStream.of(processOf).distinct().forEach(process -> board());
    return new PartitionOwners(
        IntStream.of(processOf).mapToObj(p -> boards.get(p).address()).toList());
  }

  private ExchangeServer board() {
    boards.add(new ExchangeServer("127.0.0.1", "127.0.0.1", PortRange.ANY));
    return boards.get(boards.size() - 1);
  }

  private static WordBuffer[] pair(int size) {
    return new WordBuffer[] {batch(0, 0, size), batch(0, 1, size)};
  }

  private static WordBuffer batch(int from, int to, int size) {
    WordBuffer batch = new WordBuffer();
    LongStream.range(0, size).forEach(i -> batch.add(i * 0x9E3779B97F4A7C15L + 7 * from + to));
    return batch;
  }
}
