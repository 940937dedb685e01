package dev.tailwise.quality;

import dev.tailwise.inference.PValue;
import dev.tailwise.inference.assumption.ShapiroWilk;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.Residuals;
import dev.tailwise.summary.Transform;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Asks whether the values of a capability study are normal, whatever the steps of their gauge. */
final class Normality {
  private static final double LEVEL = 0.025;

  /** This stops a large sample from flagging a departure too small to matter. */
  private static final double SLIGHT_W = 0.995;

  private static final int FEWEST = 5;

  private Normality() {}

  /** Returns the p-value of Shapiro and Wilk's test, if it rejects. */
  static Optional<PValue> rejection(List<BigDecimal> values) {
    if (values.size() < FEWEST) {
      return Optional.empty();
    }
    double[] sample = untied(Residuals.standardised(List.of(thinned(values))));
    // The test sums exactly, and so is quicker on short numbers.
    Arrays.setAll(sample, i -> Math.rint(sample[i] * 0x1p40));
    return sample.length < FEWEST
        ? Optional.empty()
        : Degenerate.ifDefined(() -> ShapiroWilk.test(sample))
            .filter(test -> test.pValue().isBelow(LEVEL) && test.statistic() < SLIGHT_W)
            .map(test -> test.pValue());
  }

  /** Returns a scale on which the values pass that test, if there is one. */
  static Optional<Transform> scale(List<BigDecimal> values) {
    return Stream.of(Transform.LOG, Transform.SQRT, Transform.LOGIT)
        .filter(scale -> values.stream().allMatch(scale::accepts))
        .filter(scale -> rejection(thinned(values).stream().map(scale::apply).toList()).isEmpty())
        .findFirst();
  }

  private static List<BigDecimal> thinned(List<BigDecimal> values) {
    int count = Math.min(values.size(), ShapiroWilk.MAX_COUNT);
    return IntStream.range(0, count)
        .mapToObj(i -> values.get((int) ((long) i * values.size() / count)))
        .toList();
  }

  /**
   * Spreads equal values evenly over the step to the nearest other, as they lay before rounding.
   */
  private static double[] untied(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    double[] spread = sorted.clone();
    int start = 0;
    while (start < sorted.length) {
      int end = start + 1;
      while (end < sorted.length && sorted[end] == sorted[start]) {
        end++;
      }
      double step =
          Math.min(
              start > 0 ? sorted[start] - sorted[start - 1] : Double.POSITIVE_INFINITY,
              end < sorted.length ? sorted[end] - sorted[start] : Double.POSITIVE_INFINITY);
      for (int i = start; i < end && Double.isFinite(step); i++) {
        spread[i] += step * ((i - start + 0.5) / (end - start) - 0.5);
      }
      start = end;
    }
    return spread;
  }
}
