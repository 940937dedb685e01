package dev.tailwise.chart.points;

/** Whether a point was used for the estimate that it is compared with, which decides its limit. */
public enum Role {
  /** A Phase I point that was used for the estimate. */
  IN_ESTIMATE,
  /** A Phase I point that the user left out of the estimate. It never signals. */
  EXCLUDED,
  /** A Phase I point that a robust estimate left out. It can signal. */
  OUTLYING,
  /** A Phase II point. */
  NEW;

  /** Returns whether the point has an effect on later ones. */
  public boolean isRemembered() {
    return this == IN_ESTIMATE || this == NEW;
  }
}
