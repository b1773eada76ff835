package io.lightnet.internal.verify.pairs;

import static io.lightnet.congest.Vertex.NONE;

import io.lightnet.internal.verify.parts.Homes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;

/**
 * Works through an {@link Agenda} in passes, in step with the peers. A pass fetches the lists that
 * the last one missed, and then tries a window of sources. When the region is full it is emptied,
 * and if little was done in it the window shrinks. A source that the whole region cannot serve is
 * given up.
 */
final class Passes {
  /** The most pairs in the window. A pass then takes some milliseconds, far more than its swaps. */
  private static final int WIDEST = 1 << 15;

  /** A search has this many tries before the region grows by more than the lists that it missed. */
  private static final int PLAIN_TRIES = 3;

  /** After those, the further layers double with each try, this many times. */
  private static final int MOST_DOUBLINGS = 8;

  /** The lists of the sources to come may take this share of the room. */
  private static final double AHEAD = 0.25;

  private final Pairs pairs;
  private final Agenda agenda;
  private final Region region;
  private final Homes homes;
  private final double roomAhead;
  private final List<PairSource> pending = new ArrayList<>();
  private final List<PairSource> tooLarge = new ArrayList<>();
  private int window = WIDEST;
  private long settledInRegion;

  // The places in the agenda up to which sources have been taken and lists have been wanted.
  private int taken;
  private int wanted;
  private double bytesAhead;

  Passes(Pairs pairs, Agenda agenda, Region region, Homes homes, long room) {
    this.pairs = pairs;
    this.agenda = agenda;
    this.region = region;
    this.homes = homes;
    roomAhead = AHEAD * room;
  }

  /**
   * Tries each source until it has no open pair, and returns those that were given up.
   *
   * @param goOn hears the share done after each pass in every partition, and may end the work
   */
  List<PairSource> run(Consumer<PairSource> attempt, DoublePredicate goOn) {
    int layers = 0;
    while (homes.any(!pending.isEmpty() || taken < agenda.ids().length)) {
      wantListsAhead();
      takeSources();
      region.fetch(layers);
      int mostMisses = tryWindow(attempt);
      layers =
          mostMisses <= PLAIN_TRIES
              ? 0
              : 1 << Math.min(MOST_DOUBLINGS, mostMisses - PLAIN_TRIES - 1);
      if (region.isFull() && !pending.isEmpty()) {
        startAfresh();
      } else if (settledInRegion > 8L * window) {
        window = Math.min(WIDEST, 2 * window);
      }
      if (!goOn.test((double) taken / Math.max(1, agenda.ids().length))) {
        return List.of();
      }
    }
    return tooLarge;
  }

  private void wantListsAhead() {
    for (; window == WIDEST && wanted < agenda.ids().length && bytesAhead < roomAhead; wanted++) {
      region.want(region.slotOf(agenda.ids()[wanted]));
      bytesAhead += Region.bytesFor(1, agenda.arcs()[wanted]);
    }
  }

  private void takeSources() {
    long inWindow = pending.stream().mapToLong(source -> source.open).sum();
    int from = taken;
    for (; taken < agenda.ids().length && inWindow < window; taken++) {
      inWindow += agenda.pairs()[taken];
      bytesAhead -= taken < wanted ? Region.bytesFor(1, agenda.arcs()[taken]) : 0;
    }
    wanted = Math.max(wanted, taken);
    pairs.fetch(
        taken - from,
        i -> agenda.pairs()[from + i] == 0 ? NONE : agenda.ids()[from + i],
        i -> agenda.pairs()[from + i],
        pending::add);
  }

  /** Tries the sources in the window, and returns the most tries that any has had in vain. */
  private int tryWindow(Consumer<PairSource> attempt) {
    int mostMisses = 0;
    long tried = 0;
    for (int i = 0; i < pending.size() && tried < window; i++) {
      PairSource source = pending.get(i);
      int before = source.open;
      attempt.accept(source);
      tried += before;
      settledInRegion += before - source.open;
      mostMisses = Math.max(mostMisses, source.open > 0 ? ++source.misses : 0);
    }
    pending.removeIf(source -> source.open == 0);
    return mostMisses;
  }

  private void startAfresh() {
    if (settledInRegion == 0 && window == 1) {
      tooLarge.add(pending.remove(0));
    } else if (settledInRegion < window) {
      window = Math.max(1, window / 4);
    }
    region.clear();
    pending.forEach(source -> source.misses = 0);
    settledInRegion = 0;
    wanted = taken;
    bytesAhead = 0;
  }
}
