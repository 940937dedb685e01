package dev.tailwise.distribution;

import dev.tailwise.special.LogIntegral;
import dev.tailwise.special.NormalTail;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * W, the largest signed standardized difference between a treatment's mean and the control's. Each
 * value costs an integral over the control, in the variables of {@link Arm}; {@link
 * SignedContrastTable} makes them cheap.
 */
final class SignedManyToOne {
  private static final Normal NORMAL = Normal.standard();

  /** The lower tail's integrand is neglected where its log is this far below that of its peak. */
  private static final double NEGLIGIBLE = 50;

  /** The normal density falls by that much within this distance of its peak. */
  private static final double REACH = 10;

  private final List<Arm> arms;
  private final ControlGrid grid;

  SignedManyToOne(List<Arm> arms) {
    this.arms = arms;
    grid = new ControlGrid(arms);
  }

  /** {@return the number of treatments} */
  double count() {
    return arms.stream().mapToDouble(Arm::times).sum();
  }

  /** {@return log P(W ≤ w)} */
  double logCdf(double w) {
    return overControl(w, y -> logAllBelow(y, w), this::lowerTailCuts);
  }

  /** {@return log P(W &gt; w), for w ≥ 0} */
  double logSf(double w) {
    return overControl(w, y -> logAnyAbove(y, w), SignedManyToOne::upperTailCuts);
  }

  /** {@return the log of the density} */
  double logDensity(double w) {
    return overControl(w, y -> logConditionalDensity(y, w), this::densityCuts);
  }

  /**
   * Returns E[W] as the integral of P(D ≤ w &lt; W), where D is one of the differences and has mean
   * 0. Nothing cancels, however nearly the differences coincide.
   */
  double mean() {
    if (count() == 1) {
      return 0;
    }
    Arm first = arms.get(0);
    List<Arm> rest = new ArrayList<>(arms.subList(1, arms.size()));
    if (first.times() > 1) {
      rest.add(new Arm(first.lambda(), first.sigma(), first.times() - 1));
    }
    SignedManyToOne others = new SignedManyToOne(rest);
    DoubleUnaryOperator logBetween =
        w ->
            overControl(
                w,
                y -> NORMAL.logSf(first.edge(y, w)) + others.logAnyAbove(y, w),
                SignedManyToOne::upperTailCuts);
    return Math.exp(LogIntegral.over(logBetween, bulk()));
  }

  /** {@return cuts over the values of W that matter to its moments} */
  static double[] bulk() {
    return IntStream.rangeClosed(-5, 7).mapToDouble(i -> 2.0 * i).toArray();
  }

  private double logAllBelow(double y, double w) {
    double sum = 0;
    for (Arm arm : arms) {
      sum += arm.times() * NORMAL.logSf(arm.edge(y, w));
    }
    return sum;
  }

  private double logAnyAbove(double y, double w) {
    double any = -Math.expm1(logAllBelow(y, w));
    if (any > 1e-280) {
      return Math.log(any);
    }
    LogSum sum = new LogSum();
    for (Arm arm : arms) {
      sum.add(NORMAL.logCdf(arm.edge(y, w)), arm.times());
    }
    return sum.log();
  }

  private double logConditionalDensity(double y, double w) {
    LogSum hazard = new LogSum();
    for (Arm arm : arms) {
      hazard.add(logHazard(arm.edge(y, w)), arm.times() / arm.sigma());
    }
    return logAllBelow(y, w) + hazard.log();
  }

  /** log(φ(x) / P(Z &gt; x)), without the difference of two large logarithms. */
  private static double logHazard(double x) {
    return x > 0
        ? Math.log(NormalTail.DENSITY_AT_ZERO / NormalTail.scaled(x))
        : NORMAL.logDensity(x) - NORMAL.logSf(x);
  }

  /**
   * Integrates on the grid, or else between the outermost cuts. Above zero each arm adds a peak;
   * below zero it adds a step, where its edge is 0.
   */
  private double overControl(
      double w, DoubleUnaryOperator logConditional, DoubleFunction<NavigableSet<Double>> outline) {
    if (grid.suits(w)) {
      return grid.logMean(w, logConditional, false);
    }
    NavigableSet<Double> cuts = outline.apply(w);
    for (Arm arm : arms) {
      arm.cutAround(w > 0 ? arm.peak(w) : -arm.peak(w) / arm.lambda(), cuts);
    }
    return LogIntegral.over(
        y -> NORMAL.logDensity(w + y) + logConditional.applyAsDouble(y),
        cuts.stream().mapToDouble(Double::doubleValue).toArray());
  }

  private NavigableSet<Double> densityCuts(double w) {
    NavigableSet<Double> cuts = lowerTailCuts(w);
    if (w > 0) {
      cuts.add(ManyToOne.end(w));
    }
    return cuts;
  }

  private static NavigableSet<Double> upperTailCuts(double w) {
    return new TreeSet<>(
        List.of(Math.min(-w, 0) - REACH, -w, w > 0 ? ManyToOne.end(w) : REACH - w));
  }

  /**
   * The lower tail's integrand is log-concave: these are its one peak and the end of each flank.
   */
  private NavigableSet<Double> lowerTailCuts(double w) {
    double leastWidth = 1 / Math.sqrt(Arm.precision(arms));
    double mode = mode(w, leastWidth / 8);
    DoubleUnaryOperator logIntegrand = y -> NORMAL.logDensity(w + y) + logAllBelow(y, w);
    double floor = logIntegrand.applyAsDouble(mode) - NEGLIGIBLE;
    NavigableSet<Double> cuts = new TreeSet<>(List.of(mode));
    for (int side = -1; side <= 1; side += 2) {
      double distance = REACH * leastWidth;
      while (distance < REACH && logIntegrand.applyAsDouble(mode + side * distance) > floor) {
        distance *= 2;
      }
      cuts.add(mode + side * distance);
    }
    return cuts;
  }

  /** The y at that peak, by bisection. It lies below z = 0. */
  private double mode(double w, double tolerance) {
    double high = -w;
    double low = high - 1;
    while (slope(low, w) < 0) {
      low -= high - low;
    }
    double middle = (low + high) / 2;
    while (high - low > tolerance && middle > low && middle < high) {
      if (slope(middle, w) < 0) {
        high = middle;
      } else {
        low = middle;
      }
      middle = (low + high) / 2;
    }
    return low;
  }

  /** The derivative of the log of the lower tail's integrand. */
  private double slope(double y, double w) {
    double slope = -(w + y);
    for (Arm arm : arms) {
      slope -= arm.times() * arm.lambda() / arm.sigma() * Math.exp(logHazard(arm.edge(y, w)));
    }
    return slope;
  }
}
