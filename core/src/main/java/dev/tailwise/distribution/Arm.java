package dev.tailwise.distribution;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.stream.Collectors;

/**
 * The treatments of one size, in a comparison of several with one control.
 *
 * <p>The standardized difference between a treatment's mean and the control's is λZ + σE with λ² =
 * n / (n + n₀) and σ² = 1 − λ², so the differences are independent given the control's Z (Dunnett,
 * 1955). Integrals over Z run over y = z − w, which still resolves the steep edge near z = w when σ
 * is tiny.
 *
 * @param times the number of treatments of this size
 */
record Arm(double lambda, double sigma, double times) {
  /** Checks the sizes and groups the equal ones, in an order that does not depend on theirs. */
  static List<Arm> of(long controlSize, long[] treatmentSizes) {
    if (treatmentSizes.length == 0) {
      throw new IllegalArgumentException("there must be at least one treatment");
    }
    requireObservations("the control", controlSize);
    for (int i = 0; i < treatmentSizes.length; i++) {
      requireObservations("treatment " + (i + 1), treatmentSizes[i]);
    }
    return Arrays.stream(treatmentSizes)
        .boxed()
        .collect(Collectors.groupingBy(Long::doubleValue, Collectors.counting()))
        .entrySet()
        .stream()
        .map(size -> ofSize(controlSize, size.getKey(), size.getValue()))
        .sorted(Comparator.comparingDouble(Arm::sigma).thenComparingDouble(Arm::lambda))
        .toList();
  }

  /** Returns 1 over the variance that the control's Z has, given all the differences. */
  static double precision(List<Arm> arms) {
    double precision = 1;
    for (Arm arm : arms) {
      precision += arm.times * Math.pow(arm.lambda / arm.sigma, 2);
    }
    return precision;
  }

  private static Arm ofSize(long controlSize, double size, long times) {
    double both = size + controlSize;
    return new Arm(Math.sqrt(size / both), Math.sqrt(controlSize / both), (double) times);
  }

  private static void requireObservations(String group, long size) {
    if (size < 1) {
      throw new IllegalArgumentException(
          "the size of " + group + " must be at least 1, but is " + size);
    }
  }

  /** Given z = w + y, the difference is below w when a standard normal is above this. */
  double edge(double y, double w) {
    return (lambda * y + peak(w)) / sigma;
  }

  /** The y at which z = λw, the control most likely to have brought the difference to w. */
  double peak(double w) {
    return -sigma * sigma / (1 + lambda) * w;
  }

  /** Cuts the range of an integral at and around a feature of width σ, unless it is cut there. */
  void cutAround(double centre, NavigableSet<Double> cuts) {
    double gap = 3 * sigma;
    for (double cut : new double[] {centre, centre - 10 * sigma, centre + 10 * sigma}) {
      if (cut > cuts.first() && cut < cuts.last() && cuts.subSet(cut - gap, cut + gap).isEmpty()) {
        cuts.add(cut);
      }
    }
  }
}
