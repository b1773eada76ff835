package io.lightnet.internal.engine.counting;

import io.lightnet.congest.Local;
import io.lightnet.congest.MessageType;
import io.lightnet.congest.ModelViolation;
import io.lightnet.congest.Network;
import io.lightnet.congest.Protocol;
import io.lightnet.congest.State;
import io.lightnet.congest.State.DoubleVar;
import io.lightnet.congest.State.Flag;
import io.lightnet.congest.State.IntVar;
import io.lightnet.congest.State.LongVar;
import io.lightnet.congest.State.PortInts;
import io.lightnet.congest.State.PortLongs;
import io.lightnet.congest.State.PortSet;
import io.lightnet.congest.State.Var;
import io.lightnet.congest.Vertex;
import io.lightnet.internal.engine.Algorithm;
import io.lightnet.internal.engine.CountedVertex;
import io.lightnet.internal.engine.Engine;
import io.lightnet.internal.engine.Engine.Run;
import io.lightnet.internal.engine.Engine.Traffic;
import io.lightnet.internal.engine.Progress;
import io.lightnet.internal.engine.result.Communication;
import io.lightnet.internal.engine.result.Execution;
import io.lightnet.internal.engine.result.Outcome;
import io.lightnet.internal.engine.result.RunSummary;
import io.lightnet.internal.engine.simulate.Simulation;
import io.lightnet.internal.engine.trace.Trace;
import io.lightnet.internal.graph.Hashing;
import io.lightnet.internal.sync.Aggregate;
import io.lightnet.internal.sync.SyncTree;
import io.lightnet.internal.sync.Synchronizer;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Drives an engine's supersteps for an algorithm, and counts the rounds as they pass. */
public final class CountingNetwork implements Synchronizer {

  private static final long NO_LIMIT = Traffic.NO_ALARM - 1;
  private static final int PULSE_WORDS = Simulation.pulseWords();

  private final Engine engine;
  private final int vertexCount;
  private final long seed;
  private final Progress progress;
  private final RoundCounter counter = new RoundCounter();
  private final DiameterBounds diameter = new DiameterBounds();
  private int slots;
  private long operations;
  private long supersteps;
  private long crossingMessages;
  private @Nullable SyncTree tree;
  private @Nullable Trace trace;
  private Communication.@Nullable Busiest busiest;

  /** Set in a simulation, and only there. */
  private @Nullable Consumer<Network> growTree;

  /** Whether the vertices have halted one by one, and have yet to learn that all have. */
  private boolean endUnnoticed;

  /** Puts a fresh count on an engine that holds no state yet. */
  public CountingNetwork(Engine engine, int vertexCount, long seed, Progress progress) {
    this.engine = engine;
    this.vertexCount = vertexCount;
    this.seed = Hashing.mix(0, seed);
    this.progress = progress;
  }

  /** An algorithm that runs like another, with some of its messages recorded. */
  public static Algorithm traced(Algorithm algorithm, Trace trace) {
    return network -> {
      ((CountingNetwork) network).trace = trace;
      return algorithm.build(network);
    };
  }

  /** Runs an algorithm. */
  public Outcome run(Algorithm algorithm) {
    Outcome outcome = algorithm.build(this);
    busiest = counter.messages() == 0 ? null : Congestion.busiest(engine);
    return outcome.withRows(outcome.columns(), guard().labeller(outcome.labeller()));
  }

  /** The cost so far, with an outcome's facts. */
  public RunSummary summary(Outcome outcome) {
    return new RunSummary(
        counter.count(),
        counter.communication(simulates(), diameter.withHeight(counter.treeHeight()), busiest),
        outcome.facts());
  }

  /** What the engine has done so far, given the arcs of each of its partitions. */
  public Execution execution(long[] arcs) {
    return Execution.of(arcs, supersteps, crossingMessages);
  }

  @Override
  public int vertexCount() {
    return vertexCount;
  }

  @Override
  public void phase(String name) {
    counter.enter(name);
    report(0, 0);
  }

  @Override
  public Flag newFlag() {
    return allocate(new Flag(slots++));
  }

  @Override
  public IntVar newInt(int initial) {
    return allocate(new IntVar(slots++, initial));
  }

  @Override
  public LongVar newLong(long initial) {
    return allocate(new LongVar(slots++, initial));
  }

  @Override
  public DoubleVar newDouble(double initial) {
    return allocate(new DoubleVar(slots++, initial));
  }

  @Override
  public <T> Var<T> newVar() {
    return allocate(new Var<>(slots++));
  }

  @Override
  public PortSet newPortSet() {
    return allocate(new PortSet(slots++));
  }

  @Override
  public PortInts newPortInts(int initial) {
    return allocate(new PortInts(slots++, initial));
  }

  @Override
  public PortLongs newPortLongs(long initial) {
    return allocate(new PortLongs(slots++, initial));
  }

  @Override
  public void release(State... variables) {
    for (State variable : variables) {
      // The tree outlives the scope in which it was grown, as later synchronizations run over it.
      if (tree == null || !tree.uses(variable)) {
        engine.release(variable);
      }
    }
  }

  @Override
  public void forEach(@Nullable Flag among, Local.Step step) {
    engine.forEach(among, guard().step(step), nextSalt());
  }

  @Override
  public void runUntilQuiet(Protocol protocol) {
    runAtMost(protocol, NO_LIMIT);
  }

  @Override
  public boolean runAtMost(Protocol protocol, long rounds) {
    noticeEnd();
    Run run = new Run(protocol, nextSalt(), rounds, false);
    if (simulates()) {
      return !simulation().watch(run, vertex -> 0).cutOff();
    }
    boolean quiet = execute(run, PULSE_WORDS, () -> false);
    counter.bookSynchronization(PULSE_WORDS);
    counter.bookSynchronizationRounds(quiet ? 0 : 1, PULSE_WORDS);
    return quiet;
  }

  @Override
  public void runUntilHalted(Protocol protocol, Flag halted) {
    noticeEnd();
    UntilHalted local = new UntilHalted(protocol, halted);
    // An alarm that a vertex set before it halted must not add rounds.
    execute(
        new Run(local, nextSalt(), NO_LIMIT, false),
        0,
        () -> local.firstRunning(engine) == Vertex.NONE);
    int running = local.firstRunning(engine);
    if (running != Vertex.NONE) {
      throw new ModelViolation(
          "protocol %s fell quiet, but vertex %d has not halted; a protocol whose vertices cannot tell their own end needs runUntilQuiet"
              .formatted(protocol.name(), running));
    }
    endUnnoticed = true;
  }

  @Override
  public long runAndSum(Protocol protocol, Local.LongValue value) {
    noticeEnd();
    Run run = new Run(protocol, nextSalt(), NO_LIMIT, false);
    if (simulates()) {
      return simulation().watch(run, value).sum();
    }
    execute(run, PULSE_WORDS, () -> false);
    counter.bookSynchronization(PULSE_WORDS);
    counter.bookSynchronizationRounds(1, PULSE_WORDS);
    return engine.sum(null, guard().longValue(value), run.salt());
  }

  @Override
  public void runToEcho(Protocol protocol) {
    execute(new Run(protocol, nextSalt(), NO_LIMIT, false));
  }

  @Override
  public void runExactly(Protocol protocol, long rounds) {
    noticeEnd();
    execute(new Run(protocol, nextSalt(), rounds, true));
  }

  @Override
  public void synchronizeOver(IntVar depth) {
    ForestCheck.require(engine, this, depth);
    counter.setTreeHeight(largest(depth));
    diameter.spanning(height());
  }

  @Override
  public long synchronizeOver(IntVar parent, PortSet children, IntVar depth, IntVar known) {
    counter.setTreeHeight(largest(known));
    SyncTree grown = new SyncTree(parent, children, depth, height());
    tree = grown;
    diameter.breadthFirst(height());
    if (engine.sum(null, vertex -> grown.leavesOut(vertex) ? 1 : 0, 0) == 0) {
      diameter.spanning(height());
    }
    return height();
  }

  @Override
  public long height() {
    return Math.max(0, counter.treeHeight());
  }

  @Override
  public PortSet requiredEdges() {
    PortSet required = newPortSet();
    forEach(
        vertex -> {
          for (int port = 0; port < vertex.degree(); port++) {
            if (((CountedVertex) vertex).isRequired(port)) {
              vertex.add(required, port);
            }
          }
        });
    return required;
  }

  @Override
  public void simulate(Consumer<Network> treeGrower) {
    growTree = treeGrower;
  }

  @Override
  public void limitBandwidth(int bits) {
    counter.limitBandwidth(bits);
  }

  @Override
  public boolean simulates() {
    return growTree != null;
  }

  @Override
  public long announce(Local.LongValue atRoot) {
    noticeEnd();
    SyncTree roots = tree();
    long sum = engine.sum(null, v -> roots.isRoot(v) ? atRoot.at(v) : 0, nextSalt());
    if (simulates()) {
      simulation().tell(sum);
    } else {
      counter.bookSynchronizationRounds(roots.height(), 1);
    }
    return sum;
  }

  @Override
  public long sum(@Nullable Flag among, Local.LongValue value) {
    return aggregate(List.of(new Aggregate.Sum(among, value)))[0];
  }

  @Override
  public double max(@Nullable Flag among, Local.DoubleValue value) {
    return Double.longBitsToDouble(aggregate(List.of(new Aggregate.Max(among, value)))[0]);
  }

  @Override
  public long[] aggregate(List<Aggregate> words) {
    if (words.size() > MessageType.MAX_WORDS) {
      throw new ModelViolation(words.size() + " aggregates do not fit into one message");
    }
    noticeEnd();
    List<Aggregate> guarded = words.stream().map(guard()::aggregate).toList();
    if (simulates()) {
      return simulation().aggregate(guarded, this::nextSalt);
    }
    counter.bookSynchronization(words.size());
    return guarded.stream().mapToLong(this::readOff).toArray();
  }

  private long readOff(Aggregate word) {
    if (word instanceof Aggregate.Sum sum) {
      return engine.sum(sum.among(), sum.value(), nextSalt());
    }
    Aggregate.Max max = (Aggregate.Max) word;
    return Double.doubleToLongBits(engine.max(max.among(), max.value(), nextSalt()));
  }

  /** Pays for the barrier that must lie between a local algorithm and any further message. */
  private void noticeEnd() {
    if (!endUnnoticed) {
      return;
    }
    endUnnoticed = false;
    if (simulates()) {
      simulation().aggregate(List.of(new Aggregate.Sum(null, vertex -> 0)), () -> 0);
    } else {
      counter.bookSynchronization(1);
    }
  }

  private long largest(IntVar depth) {
    return (long) Math.max(0, engine.max(null, vertex -> vertex.get(depth), nextSalt()));
  }

  private Guard guard() {
    return new Guard(counter.phase(), counter.rounds());
  }

  private Simulation simulation() {
    return new Simulation(engine, this, tree(), this::execute);
  }

  private SyncTree tree() {
    if (tree == null && growTree != null) {
      // The algorithm must see the same random numbers and the same height as where it is charged.
      long operationsBefore = operations;
      long heightBefore = counter.treeHeight();
      growTree.accept(this);
      operations = operationsBefore;
      counter.setTreeHeight(heightBefore);
    }
    return Objects.requireNonNull(tree, "the vertices need a BFS tree first");
  }

  private boolean execute(Run run) {
    return execute(run, 0, () -> false);
  }

  /**
   * Runs supersteps up to the last round, and says whether the protocol fell quiet by then.
   *
   * @param barrierWords those of the pulses that would run beside it if its end were simulated
   * @param over asked while no message is under way, and says whether to ignore the alarms
   */
  private boolean execute(Run given, int barrierWords, BooleanSupplier over) {
    Run guarded = given.with(guard().protocol(given.protocol()));
    Run run = trace == null ? guarded : trace.of(guarded, counter.phase(), counter.rounds());
    if (run.lastRound() < 0 || run.lastRound() > NO_LIMIT) {
      throw new IllegalArgumentException("a protocol cannot run " + run.lastRound() + " rounds");
    }
    long round = 0;
    Traffic traffic = engine.start(run);
    while (true) {
      supersteps++;
      long next = traffic.messages() > 0 ? round + 1 : traffic.nextAlarm();
      if (next > run.lastRound()) {
        boolean quiet = next == Traffic.NO_ALARM;
        counter.bookIdleRounds(run.strict() || !quiet ? run.lastRound() - round : 0, barrierWords);
        return quiet;
      }
      if (traffic.messages() > 0) {
        counter.bookActiveRound(traffic, barrierWords);
        crossingMessages += traffic.crossing();
      } else if (over.getAsBoolean()) {
        return true;
      } else {
        counter.bookIdleRounds(next - round, barrierWords);
      }
      round = next;
      traffic = engine.step(run, round);
      report(round, run.strict() ? run.lastRound() : 0);
    }
  }

  private void report(long done, long scheduled) {
    progress.reached(
        new Progress.Status(
            counter.phase(), counter.rounds(), counter.messages(), done, scheduled));
  }

  private <S extends State> S allocate(S variable) {
    engine.allocate(variable);
    return variable;
  }

  private long nextSalt() {
    return Hashing.mix(seed, operations++);
  }
}
