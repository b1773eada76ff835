package io.lightnet.internal.engine.counting;

import io.lightnet.congest.MessageType;
import io.lightnet.congest.RoundCount;
import io.lightnet.internal.engine.Engine;
import io.lightnet.internal.engine.result.Communication;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Adds up rounds and messages, by kind and by phase.
 *
 * <p>Where the bandwidth is less than a full message, a round counts as often as its longest
 * message has pieces. Vertices reach that without knowing the length, by Awerbuch's synchronizer
 * alpha: each sends every neighbour its message in pieces, or one empty piece, and goes on once it
 * has heard from them all. By induction, none is ever later than this count.
 */
final class RoundCounter {
  /** The height while there is no tree. */
  private static final int UNKNOWN = -1;

  private static final int TAG_BITS = Integer.bitCount(MessageType.MAX_TAG);

  private final Map<String, Account> accounts = new LinkedHashMap<>();
  private final MessagesOverTime overTime = new MessagesOverTime();
  private String phase = "main";
  private int bandwidth = MessageType.MAX_WORDS * Long.SIZE;
  private long fullRounds;
  private long narrowRounds;
  private long messages;
  private long words;
  private int maxWords;
  private long treeHeight = UNKNOWN;

  private static final class Account {
    long active;
    long idle;
    long synchronization;
    long messages;

    /** The words of each barrier that came before the tree. */
    final IntArrayList unpaid = new IntArrayList();
  }

  void limitBandwidth(int bits) {
    bandwidth = bits;
  }

  void enter(String name) {
    phase = name;
  }

  String phase() {
    return phase;
  }

  /** The rounds so far as the protocols number them, which is at the full bandwidth. */
  long rounds() {
    return fullRounds;
  }

  long messages() {
    return messages;
  }

  /** Books a round in which a barrier's messages of so many words travel beside the protocol's. */
  void bookActiveRound(Engine.Traffic traffic, int barrierWords) {
    overTime.add(narrowRounds, traffic.messages());
    messages += traffic.messages();
    words += traffic.words();
    maxWords = Math.max(maxWords, traffic.maxWords());
    Account account = account();
    account.active += pass(1, Math.max(barrierWords, traffic.maxWords()));
    account.messages += traffic.messages();
  }

  void bookIdleRounds(long rounds, int barrierWords) {
    account().idle += pass(rounds, barrierWords);
  }

  /** Charges a way up and down the tree, for messages of so many words. */
  void bookSynchronization(int barrierWords) {
    Account account = account();
    account.unpaid.add(barrierWords);
    settle(account);
  }

  void bookSynchronizationRounds(long rounds, int barrierWords) {
    account().synchronization += pass(rounds, barrierWords);
  }

  long treeHeight() {
    return treeHeight;
  }

  void setTreeHeight(long height) {
    treeHeight = height;
    accounts.values().forEach(this::settle);
  }

  RoundCount count() {
    if (accounts.values().stream().anyMatch(account -> !account.unpaid.isEmpty())) {
      throw new IllegalStateException(
          "an aggregate, or noticing the end of a protocol, needs a tree: call BfsTree.grow first");
    }
    return new RoundCount(
        total(account -> account.active),
        total(account -> account.idle),
        total(account -> account.synchronization),
        messages,
        maxWords,
        phases().stream()
            .map(p -> new RoundCount.Phase(p.name(), p.rounds(), p.messages()))
            .toList());
  }

  /** Adds what was counted here to what the network knows. */
  Communication communication(
      boolean simulated,
      Communication.@Nullable Tree tree,
      Communication.@Nullable Busiest busiest) {
    Communication.Barriers charged =
        total(account -> account.synchronization) > 0
            ? Communication.Barriers.CHARGED
            : Communication.Barriers.NONE;
    return new Communication(
        bandwidth,
        simulated && tree != null ? Communication.Barriers.SIMULATED : charged,
        Long.SIZE * words + TAG_BITS * messages,
        tree,
        busiest,
        overTime.upTo(narrowRounds),
        phases());
  }

  private List<Communication.PhaseRounds> phases() {
    List<Communication.PhaseRounds> phases = new ArrayList<>();
    accounts.forEach(
        (name, own) ->
            phases.add(
                new Communication.PhaseRounds(
                    name, own.active, own.idle, own.synchronization, own.messages)));
    return phases;
  }

  private long total(ToLongFunction<Account> rounds) {
    return accounts.values().stream().mapToLong(rounds).sum();
  }

  /** Lets rounds pass whose longest message has so many words, and returns what they count as. */
  private long pass(long rounds, int longestMessage) {
    int pieces = Math.max(1, -Math.floorDiv(-longestMessage * Long.SIZE, bandwidth));
    long counted = Math.multiplyExact(rounds, pieces);
    narrowRounds = Math.addExact(narrowRounds, counted);
    fullRounds += rounds;
    return counted;
  }

  private void settle(Account account) {
    if (treeHeight != UNKNOWN) {
      account.unpaid.forEach(
          (int length) -> account.synchronization += pass(2 * treeHeight, length));
      account.unpaid.clear();
    }
  }

  private Account account() {
    return accounts.computeIfAbsent(phase, name -> new Account());
  }
}
