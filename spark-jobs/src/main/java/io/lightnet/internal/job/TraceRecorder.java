package io.lightnet.internal.job;

import io.lightnet.BadInputException;
import io.lightnet.internal.code.Serialized;
import io.lightnet.internal.engine.Algorithm;
import io.lightnet.internal.engine.Inspection;
import io.lightnet.internal.engine.counting.CountingNetwork;
import io.lightnet.internal.engine.trace.Trace;
import io.lightnet.internal.engine.trace.TracedMessage;
import io.lightnet.internal.input.VertexLookUp;
import io.lightnet.internal.option.OptionDefinition;
import io.lightnet.internal.output.TraceTable;
import io.lightnet.internal.progress.DriverClient;
import io.lightnet.internal.progress.DriverEndpoint;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Collects a run's traced messages on the driver. Tasks send them as they arise, so the trace of a
 * run that fails reaches up to the failure.
 */
final class TraceRecorder {
  /** The driver holds them all, at some 200 bytes each. */
  private static final int MOST_MESSAGES = 1_000_000;

  private final SparkBackend site;
  private final Inspection wanted;

  /** A set, since Spark may repeat a task. */
  private final SortedSet<TracedMessage> messages = new TreeSet<>(TracedMessage.ORDER);

  private boolean full;

  TraceRecorder(SparkBackend site) {
    this.site = site;
    this.wanted = site.settings().inspection();
  }

  /** Runs an algorithm on an engine, and writes its trace to a path however the run ends. */
  @SuppressWarnings("try") // The endpoint only has to be open.
  <R> R record(String path, Algorithm algorithm, Function<Algorithm, R> engine) {
    TraceTable table = TraceTable.claim(path, site.spark().hadoopConfiguration());
    String endpoint = "lightnet-" + UUID.randomUUID();
    Trace trace = new Trace(wanted.rounds(), vertices(), new ToDriver(endpoint));
    try (Closeable written = () -> write(table, path);
        DriverEndpoint open = DriverEndpoint.answering(site.spark().sc(), endpoint, this::hear)) {
      return engine.apply(CountingNetwork.traced(algorithm, trace));
    } catch (IOException failure) {
      throw new UncheckedIOException("cannot write the trace " + path, failure);
    }
  }

  private int @Nullable [] vertices() {
    if (wanted.vertices() == null) {
      return null;
    }
    VertexLookUp lookUp =
        new VertexLookUp(
            site.loaded().names(),
            site.spark().hadoopConfiguration(),
            Map.of(),
            UnaryOperator.identity());
    OptionDefinition option =
        OptionDefinition.of("trace-vertices", "", OptionDefinition.Vertices.LIST);
    return IntStream.of(lookUp.apply(option, wanted.vertices())).sorted().toArray();
  }

  /** Answers with a byte once there is no more room. */
  private synchronized byte[] hear(byte[] turn) {
    if (!full) {
      Collections.addAll(messages, Serialized.read(turn, TracedMessage[].class));
    }
    full = messages.size() > MOST_MESSAGES;
    return new byte[full ? 1 : 0];
  }

  private synchronized void write(TraceTable table, String path) throws IOException {
    if (full) {
      return;
    }
    int[] ids =
        messages.stream()
            .flatMapToInt(message -> IntStream.of(message.from(), message.to()))
            .distinct()
            .sorted()
            .toArray();
    List<String> names = site.loaded().names().namesOf(ids);
    table.write(messages, id -> names.get(Arrays.binarySearch(ids, id)));
    site.notices()
        .accept(String.format(Locale.ROOT, "traced %,d messages in %s", messages.size(), path));
  }

  private static final class ToDriver implements Trace.Sink {
    private static final long serialVersionUID = 1;

    private final String endpoint;
    private transient @Nullable DriverClient driver;

    ToDriver(String endpoint) {
      this.endpoint = endpoint;
    }

    @Override
    public synchronized void accept(List<TracedMessage> turn) {
      if (driver == null) {
        driver = new DriverClient(endpoint);
      }
      byte[] answer = driver.ask(Serialized.bytes(turn.toArray(TracedMessage[]::new)));
      if (answer != null && answer.length > 0) {
        throw new BadInputException(
            String.format(
                Locale.ROOT,
                "a trace holds up to %,d messages; choose fewer with --trace-rounds or --trace-vertices",
                MOST_MESSAGES));
      }
    }
  }
}
