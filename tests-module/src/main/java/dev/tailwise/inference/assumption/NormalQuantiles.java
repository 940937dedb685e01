package dev.tailwise.inference.assumption;

import dev.tailwise.distribution.Normal;
import dev.tailwise.internal.Require;
import java.util.Arrays;

/**
 * The points of a normal Q–Q plot: standardised values in ascending order, each beside the normal
 * score of its rank. Normal data lie near the diagonal. Immutable.
 */
public final class NormalQuantiles {
  private final double[] values;

  private NormalQuantiles(double[] values) {
    this.values = values;
  }

  /**
   * {@return the points of values that are already standardised}
   *
   * @param standardised the values, in any order
   * @throws IllegalArgumentException if there are none, or one is not finite
   */
  public static NormalQuantiles of(double... standardised) {
    Require.that(standardised.length > 0, "a Q–Q plot needs at least 1 value");
    return new NormalQuantiles(
        Arrays.stream(standardised)
            .map(value -> Require.finite(value, "a value"))
            .sorted()
            .toArray());
  }

  /** {@return the standardised values, ascending} */
  public double[] values() {
    return values.clone();
  }

  /** {@return Blom's (1958) normal scores Φ⁻¹((i − 3/8) / (n + 1/4)), for i from 1 to n} */
  public double[] normalScores() {
    double[] scores = new double[values.length];
    Arrays.setAll(scores, i -> Normal.standard().quantile((i + 0.625) / (values.length + 0.25)));
    return scores;
  }
}
