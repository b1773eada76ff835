package io.lightnet.internal.engine.resume;

import io.lightnet.BadInputException;
import io.lightnet.congest.Local;
import io.lightnet.congest.State;
import io.lightnet.congest.State.Flag;
import io.lightnet.internal.engine.Algorithm;
import io.lightnet.internal.engine.Engine;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.counting.CountingNetwork;
import io.lightnet.internal.engine.partition.InProcess;
import io.lightnet.internal.engine.partition.PartitionEngine;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.engine.result.PartResult;
import io.lightnet.internal.engine.transport.Exchange;
import io.lightnet.internal.graph.GraphPart;
import io.lightnet.internal.graph.Hashing;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs one partition with checkpoints, which may fall between any two rounds.
 *
 * <p>An algorithm's Java stack cannot be saved, but the algorithm is deterministic and learns only
 * from the engine's answers. So a checkpoint is the engine's state and a journal of those answers.
 * To resume, the algorithm runs from its start against the journal, which takes no superstep, and
 * meets the restored engine where the journal ends.
 */
public final class ResumableRun implements Engine {
  private final PartitionEngine engine;
  private final CheckpointStore store;
  private final CheckpointClock clock;
  private final Progress progress;
  private final Journal journal = new Journal();
  private long position = CheckpointStore.START;
  private long resumeAt = CheckpointStore.START;

  /** A digest of the variables made and the progress reported, which a replay must reproduce. */
  private long course;

  private long savedCourse;

  private ResumableRun(
      PartitionEngine engine, CheckpointStore store, Duration interval, Progress progress) {
    this.engine = engine;
    this.store = store;
    this.clock = new CheckpointClock(engine.peers(), interval);
    this.progress = progress;
  }

  /** Like {@link InProcess#runPart}, but from the newest checkpoint that is whole everywhere. */
  public static PartResult runPart(
      GraphPart part,
      Exchange exchange,
      Algorithm algorithm,
      long seed,
      Progress progress,
      CheckpointStore store,
      Duration interval) {
    PartitionEngine engine = new PartitionEngine(part, exchange);
    ResumableRun run = new ResumableRun(engine, store, interval, progress);
    run.restoreNewest();
    CountingNetwork network = new CountingNetwork(run, part.vertexCount(), seed, run::reached);
    Outcome outcome = network.run(algorithm);
    if (run.replaying()) {
      throw strayed();
    }
    return engine.finish(network, outcome);
  }

  @Override
  public void allocate(State variable) {
    course = Hashing.mix(course, variable.getClass().getName().hashCode());
    if (!replaying()) {
      engine.allocate(variable);
    }
  }

  @Override
  public void release(State variable) {
    if (!replaying()) {
      engine.release(variable);
    }
  }

  @Override
  public void forEach(@Nullable Flag among, Local.Step step, long salt) {
    course = Hashing.mix(course, salt);
    if (!replaying()) {
      engine.forEach(among, step, salt);
    }
  }

  @Override
  public long sum(@Nullable Flag among, Local.LongValue value, long salt) {
    return answer(() -> engine.sum(among, value, salt));
  }

  @Override
  public double max(@Nullable Flag among, Local.DoubleValue value, long salt) {
    return Double.longBitsToDouble(
        answer(() -> Double.doubleToRawLongBits(engine.max(among, value, salt))));
  }

  @Override
  public Traffic start(Run run) {
    course = Hashing.mix(course, run.salt());
    return replaying() ? recallTraffic(0) : note(engine.start(run), 0);
  }

  @Override
  public Traffic step(Run run, long round) {
    return replaying() ? recallTraffic(round) : note(engine.step(run, round), round);
  }

  private boolean replaying() {
    return position < resumeAt;
  }

  private void reached(Progress.Status status) {
    long rounds = status.rounds();
    course = Hashing.mix(Hashing.mix(course, status.phase().hashCode()), rounds);
    position++;
    if (position == resumeAt) {
      if (course != savedCourse || journal.hasNext()) {
        throw strayed();
      }
      store.established(position, rounds, true);
      clock.restart();
    }
    if (!replaying()) {
      progress.reached(status);
    }
    if (position > resumeAt && clock.isDue()) {
      if (everywhere(store.write(position, this::save) ? 1 : 0).getMin() == 1) {
        store.established(position, rounds, false);
      }
      clock.restart();
    }
  }

  private void restoreNewest() {
    long own = store.newestUpTo(Long.MAX_VALUE);
    for (var all = everywhere(own); all.getMin() != all.getMax(); all = everywhere(own)) {
      own = own == all.getMin() ? own : store.newestUpTo(all.getMin());
    }
    resumeAt = own;
    if (own != CheckpointStore.START) {
      store.read(own, this::restore);
    }
  }

  private LongSummaryStatistics everywhere(long own) {
    return Arrays.stream(engine.peers().share(own)).summaryStatistics();
  }

  private void save(ObjectOutputStream out) throws IOException {
    out.writeLong(course);
    journal.save(out);
    engine.save(out);
  }

  private void restore(ObjectInputStream in) throws IOException, ClassNotFoundException {
    savedCourse = in.readLong();
    journal.restore(in);
    engine.restore(in);
  }

  private long answer(LongSupplier live) {
    if (replaying()) {
      return recall();
    }
    long answer = live.getAsLong();
    journal.add(answer);
    return answer;
  }

  private Traffic note(Traffic traffic, long round) {
    journal.add(traffic.messages());
    journal.add(traffic.crossing());
    journal.add(traffic.words());
    journal.add(traffic.maxWords());
    journal.add(traffic.nextAlarm() == Traffic.NO_ALARM ? 0 : traffic.nextAlarm() - round);
    return traffic;
  }

  private Traffic recallTraffic(long round) {
    long messages = recall();
    long crossing = recall();
    long words = recall();
    int maxWords = (int) recall();
    long wait = recall();
    return new Traffic(
        messages, crossing, words, maxWords, wait == 0 ? Traffic.NO_ALARM : round + wait);
  }

  private long recall() {
    if (!journal.hasNext()) {
      throw strayed();
    }
    return journal.next();
  }

  private static BadInputException strayed() {
    return new BadInputException(
        "the construction does not retrace the steps of its checkpoint, so its code has changed or"
            + " is not deterministic; empty the checkpoint folder to start afresh");
  }
}
