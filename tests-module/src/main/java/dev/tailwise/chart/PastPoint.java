package dev.tailwise.chart;

import dev.tailwise.chart.estimating.Profile;
import dev.tailwise.text.Digits;

/**
 * What a baseline remembers of a Phase I point, so that a chart can show both phases. Immutable.
 */
public final class PastPoint {
  private final Profile.Past past;

  PastPoint(Profile.Past past) {
    this.past = past;
  }

  /** {@return the point's name} */
  public String label() {
    return past.label();
  }

  /** {@return the charted statistic} */
  public double statistic() {
    return past.statistic();
  }

  /** {@return the upper control limit that it had} */
  public double upperLimit() {
    return past.limit();
  }

  /** {@return whether it was left out of the estimate} */
  public boolean isExcluded() {
    return past.excluded();
  }

  @Override
  public String toString() {
    return label() + ": " + Digits.significant(statistic(), 4);
  }

  /** {@return whether the other has the same label and values} */
  @Override
  public boolean equals(Object other) {
    return other instanceof PastPoint that && past.equals(that.past);
  }

  @Override
  public int hashCode() {
    return past.hashCode();
  }
}
