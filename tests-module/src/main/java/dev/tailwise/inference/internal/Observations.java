package dev.tailwise.inference.internal;

import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.SortedValues;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** Steps shared by the tests that need single observations rather than summaries. */
public final class Observations {
  private static final BigDecimal HALF = BigDecimal.valueOf(5, 1);

  private Observations() {}

  /** {@return the exact values of doubles, which must be finite} */
  public static List<BigDecimal> exact(double[] values) {
    return Arrays.asList(Decimals.exact(values));
  }

  /** {@return the shortest decimals that print the doubles, which must be finite} */
  public static List<BigDecimal> shortest(double[] values) {
    return Arrays.stream(values)
        .mapToObj(value -> Decimals.shortest(value, "an observation"))
        .toList();
  }

  /** {@return a copy of the values, each checked by {@link Decimals#bounded}} */
  public static BigDecimal[] checked(List<BigDecimal> values) {
    BigDecimal[] copy = values.toArray(new BigDecimal[0]);
    Arrays.setAll(copy, i -> Decimals.bounded(copy[i]));
    return copy;
  }

  /** {@return a checked copy of the values, in ascending order} */
  public static BigDecimal[] sorted(List<BigDecimal> values) {
    return SortedValues.of(Arrays.asList(checked(values))).toArray(BigDecimal[]::new);
  }

  /** {@return the exact median of one or more values in order} */
  public static BigDecimal median(BigDecimal[] sorted) {
    return midpoint(sorted[(sorted.length - 1) / 2], sorted[sorted.length / 2]);
  }

  /** {@return the exact mean of two numbers} */
  public static BigDecimal midpoint(BigDecimal a, BigDecimal b) {
    return a.compareTo(b) == 0 ? a : half(a.add(b));
  }

  /** {@return exactly half of a number} */
  public static BigDecimal half(BigDecimal value) {
    return value.multiply(HALF);
  }
}
