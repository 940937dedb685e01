package dev.tailwise.distribution;

import dev.tailwise.special.LogIntegral;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;

/**
 * The largest absolute standardized difference between a treatment's mean and the control's. The
 * integrals over the control are even, and use the variables of {@link Arm}.
 */
final class ManyToOne implements LargestContrast {
  /** Bonferroni's bound is too large by less than the count, whatever the correlations. */
  static final double BONFERRONI_FROM = 0x1p24;

  private static final Normal NORMAL = Normal.standard();

  private final List<Arm> arms;
  private final int treatments;
  private final ControlGrid grid;

  ManyToOne(List<Arm> arms) {
    this.arms = arms;
    grid = new ControlGrid(arms);
    treatments = (int) arms.stream().mapToDouble(Arm::times).sum();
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

  @Override
  public double bonferroniFrom() {
    return BONFERRONI_FROM;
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
      sum += arm.times() * logInside(arm, y, w);
    }
    return sum;
  }

  private double logAnyOutside(double y, double w) {
    double any = 0;
    for (Arm arm : arms) {
      double edge = arm.edge(y, w);
      double one = Math.min(1, NORMAL.cdf(edge) + NORMAL.sf(edge + width(arm, w)));
      any += (1 - any) * (arm.times() == 1 ? one : -Math.expm1(arm.times() * Math.log1p(-one)));
    }
    if (any > 1e-280) {
      return Math.log(any);
    }
    LogSum sum = new LogSum();
    for (Arm arm : arms) {
      double edge = arm.edge(y, w);
      sum.add(NORMAL.logCdf(edge), arm.times());
      sum.add(NORMAL.logSf(edge + width(arm, w)), arm.times());
    }
    return sum.log();
  }

  private double logConditionalDensity(double y, double w) {
    double logAllInside = 0;
    LogSum hazard = new LogSum();
    for (Arm arm : arms) {
      double edge = arm.edge(y, w);
      double logInside = logInside(arm, y, w);
      double farOverNear = Math.exp(-width(arm, w) * arm.lambda() * (w + y) / arm.sigma());
      hazard.add(
          NORMAL.logDensity(edge) - logInside, arm.times() * (1 + farOverNear) / arm.sigma());
      logAllInside += arm.times() * logInside;
    }
    return logAllInside + hazard.log();
  }

  private double overControl(double w, DoubleUnaryOperator logConditional) {
    if (grid.suits(w)) {
      return grid.logMean(w, logConditional, true);
    }
    return LogIntegral.over(
        y -> Math.log(2) + NORMAL.logDensity(w + y) + logConditional.applyAsDouble(y), cuts(w));
  }

  /** Each arm has a peak of width σ at z = λw. */
  private double[] cuts(double w) {
    TreeSet<Double> cuts = new TreeSet<>(List.of(-w, end(w)));
    for (Arm arm : arms) {
      arm.cutAround(arm.peak(w), cuts);
    }
    return cuts.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** The y at which z² = w² + 90, beyond which an integrand is negligible. */
  static double end(double w) {
    return 90 / (Math.sqrt(w * w + 90) + w);
  }

  /** The difference is within ±w when a standard normal is at most this far above the edge. */
  private static double width(Arm arm, double w) {
    return 2 * w / arm.sigma();
  }

  private static double logInside(Arm arm, double y, double w) {
    return NormalInterval.logMass(arm.edge(y, w), width(arm, w));
  }
}
