package io.lightnet.internal.construction.nearadditive.paper;

import io.lightnet.BadInputException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * The thresholds of the phases, which every vertex works out from n and the parameters.
 * docs/near-additive-spanner.md derives them.
 */
public record Schedule(double epsilon, int kappa, double rho) implements Serializable {
  /** Keeps a product such as 3 * (1/3) on the right side of a whole number. */
  private static final double ROUNDING = 1e-9;

  /** Refuses parameters that do not fit together. */
  public static Schedule checked(double epsilon, int kappa, double rho) {
    if (kappa * rho + ROUNDING < 1) {
      throw new BadInputException(
          "--rho must be at least 1/kappa, which is 1/" + kappa + "; raise --rho or --kappa");
    }
    Schedule schedule = new Schedule(epsilon, kappa, rho);
    if (!Double.isFinite(schedule.beta())) {
      throw new BadInputException(
          "beta overflows with these parameters; raise --rho or --epsilon, or lower --kappa");
    }
    return schedule;
  }

  /** The index of the concluding phase, the paper's l. */
  int lastPhase() {
    return lastExponentialPhase() + roundUp((kappa + 1) / (kappa * rho)) - 1;
  }

  /** The additive term of the guarantee. */
  public double beta() {
    return scale(lastPhase()).surplus;
  }

  /** Bounds the hops in the spanner from a centre of a phase to the members of its cluster. */
  double clusterRadius(int phase) {
    return scale(phase).radius;
  }

  /** The phases that have work on n vertices: those in which a component can have two centres. */
  public List<Phase> phases(int n) {
    List<Phase> phases = new ArrayList<>();
    for (int i = 0, centres = n; centres > 1; i++) {
      int reach = (int) Math.min(scale(i).reach(), n - 1);
      double exponent = i <= lastExponentialPhase() ? (double) (1 << i) / kappa : rho;
      int popularity = i == lastPhase() ? centres : roundUp(StrictMath.pow(n, exponent));
      phases.add(new Phase(i, reach, popularity, centres, levels()));
      // The balls round the rulers are disjoint. Each holds more centres than the popularity and,
      // unless it is alone in its component, more vertices than the reach.
      centres = (int) Math.min(centres / (popularity + 1L), n / (reach + 1));
    }
    return phases;
  }

  private int lastExponentialPhase() {
    return Math.getExponent(kappa * rho + ROUNDING);
  }

  /** The digits of an id in the ruling set, the paper's c. */
  private int levels() {
    return roundUp(1 / rho);
  }

  private Scale scale(int phase) {
    Scale scale = new Scale(0, 0, 1);
    for (int i = 0; i < phase; i++) {
      double radius = scale.radius + 2 * levels() * scale.reach();
      double surplus = 2 * scale.surplus + 6 * radius;
      scale = new Scale(radius, surplus, Math.ceil(lastPhase() * surplus / epsilon));
    }
    return scale;
  }

  private static int roundUp(double value) {
    return (int) Math.ceil(value - ROUNDING);
  }

  /**
   * The distances of one phase.
   *
   * @param radius bounds a cluster's radius
   * @param surplus the additive term for paths whose vertices all settle by this phase
   * @param segment the length of the pieces of a path that each pay the surplus once
   */
  private record Scale(double radius, double surplus, double segment) {
    double reach() {
      return segment + 2 * radius;
    }
  }
}
