package dev.tailwise.chart.limits;

import java.util.Optional;

/** What a chart computes. The names are written to a baseline's file, so they must not change. */
public enum Kind {
  T2,
  MEWMA,
  GENERALIZED_VARIANCE,
  INDIVIDUALS,
  XBAR_R,
  XBAR_S,
  EWMA,
  P,
  NP,
  C,
  U;

  /** Returns what its companion chart shows, if it has one. */
  public Optional<Spread> spread() {
    return switch (this) {
      case INDIVIDUALS -> Optional.of(Spread.MOVING_RANGE);
      case XBAR_R -> Optional.of(Spread.RANGE);
      case XBAR_S -> Optional.of(Spread.STANDARD_DEVIATION);
      default -> Optional.empty();
    };
  }

  public boolean isOfOneVariable() {
    return takesRules() || this == EWMA;
  }

  public boolean takesRules() {
    return spread().isPresent() || isOfCounts();
  }

  public boolean isAveraged() {
    return this == MEWMA || this == EWMA;
  }

  public boolean isOfCounts() {
    return isBinomial() || this == C || this == U;
  }

  /** Returns whether it counts faulty items, and not faults. */
  public boolean isBinomial() {
    return this == P || this == NP;
  }

  /** Returns whether it charts a count over what that was counted among. */
  public boolean isOfShares() {
    return this == P || this == U;
  }
}
