package dev.tailwise.distribution;

import dev.tailwise.special.LogIntegral;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;

/**
 * The largest standardized difference between a treatment's mean and the control's.
 *
 * <p>Difference i is λᵢZ + σᵢEᵢ with λᵢ² = nᵢ / (nᵢ + n₀) and σᵢ² = 1 − λᵢ², so the differences are
 * independent given the control's Z (Dunnett, 1955). The integrals over Z are even, and run over y
 * = z − w, which still resolves the steep edge near z = w when a σᵢ is tiny.
 */
final class ManyToOne implements LargestContrast {
  private static final Normal NORMAL = Normal.standard();

  /** The treatments of one size. */
  private record Arm(double lambda, double sigma, double times) {
    /** Given z = w + y, the difference is within ±w when a standard normal is just above this. */
    double edge(double y, double w) {
      return (lambda * y - sigma * sigma / (1 + lambda) * w) / sigma;
    }

    double width(double w) {
      return 2 * w / sigma;
    }

    double logInside(double y, double w) {
      return NormalInterval.logMass(edge(y, w), width(w));
    }
  }

  private final List<Arm> arms;
  private final int treatments;

  ManyToOne(long controlSize, long[] treatmentSizes) {
    treatments = treatmentSizes.length;
    arms =
        Arrays.stream(treatmentSizes)
            .boxed()
            .collect(Collectors.groupingBy(Long::doubleValue, Collectors.counting()))
            .entrySet()
            .stream()
            .map(size -> arm(controlSize, size.getKey(), size.getValue()))
            .sorted(Comparator.comparingDouble(Arm::sigma).thenComparingDouble(Arm::lambda))
            .toList();
  }

  private static Arm arm(long controlSize, double size, long times) {
    double both = size + controlSize;
    return new Arm(Math.sqrt(size / both), Math.sqrt(controlSize / both), (double) times);
  }

  @Override
  public double count() {
    return treatments;
  }

  @Override
  public int rank() {
    return treatments;
  }

  @Override
  public double standardDeviation() {
    return 1;
  }

  /** The bound is too large by less than the count, whatever the correlations. */
  @Override
  public double bonferroniFrom() {
    return 0x1p24;
  }

  @Override
  public double logCdf(double w) {
    return overControl(w, y -> logAllInside(y, w));
  }

  @Override
  public double logSf(double w) {
    return overControl(w, y -> logAnyOutside(y, w));
  }

  @Override
  public double logDensity(double w) {
    return overControl(w, y -> logConditionalDensity(y, w));
  }

  private double logAllInside(double y, double w) {
    double sum = 0;
    for (Arm arm : arms) {
      sum += arm.times * arm.logInside(y, w);
    }
    return sum;
  }

  private double logAnyOutside(double y, double w) {
    double any = -Math.expm1(logAllInside(y, w));
    if (any > 1e-280) {
      return Math.log(any);
    }
    LogSum sum = new LogSum();
    for (Arm arm : arms) {
      double edge = arm.edge(y, w);
      sum.add(NORMAL.logCdf(edge), arm.times);
      sum.add(NORMAL.logSf(edge + arm.width(w)), arm.times);
    }
    return sum.log();
  }

  private double logConditionalDensity(double y, double w) {
    double logAllInside = 0;
    LogSum hazard = new LogSum();
    for (Arm arm : arms) {
      double edge = arm.edge(y, w);
      double logInside = arm.logInside(y, w);
      double farOverNear = Math.exp(-arm.width(w) * arm.lambda * (w + y) / arm.sigma);
      hazard.add(NORMAL.logDensity(edge) - logInside, arm.times * (1 + farOverNear) / arm.sigma);
      logAllInside += arm.times * logInside;
    }
    return logAllInside + hazard.log();
  }

  private double overControl(double w, DoubleUnaryOperator logConditional) {
    return LogIntegral.over(
        y -> Math.log(2) + NORMAL.logDensity(w + y) + logConditional.applyAsDouble(y), cuts(w));
  }

  /** Each arm has a peak of width σ at z = λw; beyond z² = w² + 90 the integrand is negligible. */
  private double[] cuts(double w) {
    double end = 90 / (Math.sqrt(w * w + 90) + w);
    TreeSet<Double> cuts = new TreeSet<>(List.of(-w, end));
    for (Arm arm : arms) {
      double peak = -arm.sigma * arm.sigma / (1 + arm.lambda) * w;
      double gap = 3 * arm.sigma;
      for (double cut : new double[] {peak, peak - 10 * arm.sigma, peak + 10 * arm.sigma}) {
        if (cut > -w && cut < end && cuts.subSet(cut - gap, cut + gap).isEmpty()) {
          cuts.add(cut);
        }
      }
    }
    return cuts.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
