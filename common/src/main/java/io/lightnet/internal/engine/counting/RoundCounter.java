package io.lightnet.internal.engine.counting;

import io.lightnet.congest.RoundCount;
import io.lightnet.internal.engine.Engine;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Adds up rounds and messages, by kind and by phase. */
final class RoundCounter {
  /** The height while there is no tree. */
  private static final int UNKNOWN = -1;

  private final Map<String, Account> accounts = new LinkedHashMap<>();
  private String phase = "main";
  private long active;
  private long idle;
  private long synchronization;
  private long messages;
  private int maxWords;
  private long treeHeight = UNKNOWN;

  private static final class Account {
    long rounds;
    long messages;
    long unpaidSynchronizations;
  }

  void enter(String name) {
    phase = name;
  }

  String phase() {
    return phase;
  }

  long rounds() {
    return Math.addExact(Math.addExact(active, idle), synchronization);
  }

  long messages() {
    return messages;
  }

  void bookActiveRound(Engine.Traffic traffic) {
    active++;
    messages += traffic.messages();
    maxWords = Math.max(maxWords, traffic.maxWords());
    Account account = account();
    account.rounds++;
    account.messages += traffic.messages();
  }

  void bookIdleRounds(long rounds) {
    idle = Math.addExact(idle, rounds);
    account().rounds += rounds;
  }

  void bookSynchronization() {
    Account account = account();
    account.unpaidSynchronizations++;
    settle(account);
  }

  void bookSynchronizationRounds(long rounds) {
    account().rounds += rounds;
    synchronization += rounds;
  }

  long treeHeight() {
    return treeHeight;
  }

  void setTreeHeight(long height) {
    treeHeight = height;
    accounts.values().forEach(this::settle);
  }

  RoundCount count() {
    if (accounts.values().stream().anyMatch(account -> account.unpaidSynchronizations > 0)) {
      throw new IllegalStateException(
          "an aggregate, or noticing the end of a protocol, needs a tree: call BfsTree.grow first");
    }
    List<RoundCount.Phase> phases =
        accounts.entrySet().stream()
            .map(e -> new RoundCount.Phase(e.getKey(), e.getValue().rounds, e.getValue().messages))
            .toList();
    return new RoundCount(active, idle, synchronization, messages, maxWords, phases);
  }

  private void settle(Account account) {
    if (treeHeight != UNKNOWN) {
      long rounds = 2 * treeHeight * account.unpaidSynchronizations;
      account.unpaidSynchronizations = 0;
      account.rounds += rounds;
      synchronization += rounds;
    }
  }

  private Account account() {
    return accounts.computeIfAbsent(phase, name -> new Account());
  }
}
