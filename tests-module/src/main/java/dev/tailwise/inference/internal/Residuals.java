package dev.tailwise.inference.internal;

import dev.tailwise.distribution.Normal;
import dev.tailwise.distribution.StudentT;
import dev.tailwise.internal.Decimals;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** Deviations from group means, subtracted exactly and only then made doubles. */
public final class Residuals {
  /**
   * If the other values hold less than this fraction of a group's sum of squares, they are taken to
   * be equal.
   */
  private static final double ALL_VARIATION = 1e-13;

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
    int exponent = Digits.exponent(largest);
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

  /**
   * Returns residuals that are each scaled by their own group's spread, and are standard normal if
   * the data are normal.
   *
   * <p>A deviation over the group's SD cannot exceed (n − 1)/√n, so in small groups such ratios
   * have tails that are far too short. Over the SD of the <em>other</em> values it is Student's t
   * on n − 2 degrees of freedom, and the normal deviate with the same tail is returned. Groups
   * below the given size, and those in which all values but one are equal, are left out.
   */
  public static double[] scaledByGroup(Collection<List<BigDecimal>> groups, int smallestGroup) {
    return groups.stream()
        .filter(group -> group.size() >= smallestGroup)
        .map(group -> normalDeviates(standardised(List.of(group))))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private static double[] normalDeviates(double[] standardised) {
    double n = standardised.length;
    double[] deviates = new double[standardised.length];
    for (int i = 0; i < deviates.length; i++) {
      double share = n * Math.pow(standardised[i] / (n - 1), 2);
      if (share > 1 - ALL_VARIATION) {
        return new double[0];
      }
      double tail = StudentT.of(n - 2).sf(Math.sqrt((n - 2) * share / (1 - share)));
      deviates[i] =
          Math.copySign(
              Normal.standard().upperQuantile(Math.max(tail, Double.MIN_NORMAL)), standardised[i]);
    }
    return deviates;
  }
}
