package dev.tailwise.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** Deviations from group means, subtracted exactly and only then made doubles. */
public final class Residuals {
  private Residuals() {}

  /**
   * Returns each value's deviation from its group's mean, in pooled standard deviations. A group of
   * one has none. If there is no variation within groups, the array is empty.
   */
  public static double[] standardised(Collection<List<BigDecimal>> groups) {
    List<BigDecimal[]> multiples = new ArrayList<>();
    BigDecimal largest = BigDecimal.ZERO;
    for (List<BigDecimal> group : groups) {
      if (group.size() > 1) {
        BigDecimal[] values = group.stream().map(Decimals::bounded).toArray(BigDecimal[]::new);
        BigDecimal sum = Arrays.stream(values).reduce(BigDecimal.ZERO, BigDecimal::add);
        // The deviation times n needs no division.
        for (int i = 0; i < values.length; i++) {
          values[i] = Decimals.times(values[i], values.length).subtract(sum);
          largest = largest.max(values[i].abs());
        }
        multiples.add(values);
      }
    }
    if (largest.signum() == 0) {
      return new double[0];
    }
    int exponent = Decimals.exponent(largest);
    double[] deviations =
        multiples.stream()
            .flatMapToDouble(
                group ->
                    Arrays.stream(group)
                        .mapToDouble(
                            m -> m.scaleByPowerOfTen(-exponent).doubleValue() / group.length))
            .toArray();
    double squares = Arrays.stream(deviations).map(d -> d * d).sum();
    double deviation = Math.sqrt(squares / (deviations.length - multiples.size()));
    return Arrays.stream(deviations).map(d -> d / deviation).toArray();
  }
}
