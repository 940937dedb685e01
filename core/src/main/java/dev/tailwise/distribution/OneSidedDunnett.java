package dev.tailwise.distribution;

import dev.tailwise.special.LogIntegral;
import dev.tailwise.special.Tail;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The distribution of Dunnett's one-sided statistic, the largest signed Tᵢ where Tᵢ compares the
 * mean of treatment i with that of one control, using a pooled variance (Dunnett 1955). The
 * smallest Tᵢ is distributed as its negative. The groups may differ in size, and only the ratios of
 * their sizes matter. The support is the whole line. The mean is defined for more than 1 degree of
 * freedom, and the variance is finite for more than 2.
 *
 * <p>The first calls on an instance fill a small table, so keep one instance for all the
 * comparisons of an experiment. No result depends on earlier calls. A quantile very near zero has
 * absolute, not relative, accuracy.
 *
 * @see Dunnett
 */
public final class OneSidedDunnett extends ContinuousDistribution {
  private static final RecentTables<List<Arm>, SignedContrastTable> TABLES =
      new RecentTables<>(arms -> new SignedContrastTable(new SignedManyToOne(arms)));

  private final long controlSize;
  private final long[] treatmentSizes;
  private final SignedManyToOne contrast;
  private final SignedContrastTable table;
  private final ScaleEstimate scale;

  private OneSidedDunnett(long controlSize, long[] treatmentSizes, double degreesOfFreedom) {
    this.controlSize = controlSize;
    this.treatmentSizes = treatmentSizes;
    List<Arm> arms = Arm.of(controlSize, treatmentSizes);
    this.contrast = new SignedManyToOne(arms);
    this.scale = ScaleEstimate.of(degreesOfFreedom);
    this.table = TABLES.of(arms);
  }

  /**
   * Returns the distribution of Dunnett's one-sided statistic.
   *
   * @param controlSize the number of observations of the control, at least 1
   * @param treatmentSizes the number for each of one or more treatments, each at least 1
   * @param degreesOfFreedom any real number from 1e-100 to 1e300, or infinity for a known variance
   * @throws IllegalArgumentException if a parameter is outside its range
   */
  public static OneSidedDunnett of(
      long controlSize, long[] treatmentSizes, double degreesOfFreedom) {
    return new OneSidedDunnett(controlSize, treatmentSizes.clone(), degreesOfFreedom);
  }

  /** {@return the number of observations of the control} */
  public long controlSize() {
    return controlSize;
  }

  /** {@return a copy of the number of observations of each treatment} */
  public long[] treatmentSizes() {
    return treatmentSizes.clone();
  }

  /** {@return the degrees of freedom of the estimated variance, which may be infinite} */
  public double degreesOfFreedom() {
    return scale.df();
  }

  @Override
  double lowerEnd() {
    return Double.NEGATIVE_INFINITY;
  }

  @Override
  double tail(Tail tail, double x) {
    boolean upper = x >= 0 && table.logSf(x * scale.roughMedian()) < -Math.log(2);
    return SmallerTail.of(
        tail,
        upper,
        side -> {
          DoubleUnaryOperator logTail = side.isUpper() ? table::logSf : table::logCdf;
          return x == 0 ? logTail.applyAsDouble(0) : logMean(logTail, x, 0);
        });
  }

  @Override
  public double density(double x) {
    return Math.exp(logDensity(x));
  }

  @Override
  public double logDensity(double x) {
    return Double.isInfinite(Arguments.point(x))
        ? Double.NEGATIVE_INFINITY
        : logMean(table::logDensity, x, 1);
  }

  /** log E[S^power g(x S)]. */
  private double logMean(DoubleUnaryOperator logG, double x, int power) {
    double steepness = table.steepness(x);
    // Where the product overflows, the mode is inversely proportional to it.
    double centre =
        Double.isFinite(x * steepness)
            ? scale.conditionalMode(x * steepness, 0)
            : scale.conditionalMode(x, 0) / steepness;
    double w = x * centre;
    DoubleUnaryOperator logTerm =
        v -> power * v + logG.applyAsDouble(w * Math.min(Math.exp(v), Double.MAX_VALUE));
    return power * Math.log(centre) + scale.logMean(logTerm, centre, w * steepness);
  }

  @Override
  double inverse(Tail tail, double p) {
    // Bonferroni's bound for the upper tail, and a single comparison for the lower.
    double single = tail.isUpper() ? Math.max(p / treatmentSizes.length, Double.MIN_VALUE) : p;
    Distribution one = scale.isExact() ? Normal.standard() : StudentT.of(scale.df());
    double distance = Math.max(0.1, one.upperQuantile(single));
    return QuantileSolver.solveOnLine(this, tail, p, side -> distance);
  }

  @Override
  public double mean() {
    return scale.df() > 1 ? scale.meanOfRatio(contrast.mean()) : Double.NaN;
  }

  @Override
  public double variance() {
    double mean = contrast.mean();
    double logVariance =
        LogIntegral.over(
            w -> 2 * Math.log(Math.abs(w - mean)) + table.logDensity(w), SignedManyToOne.bulk());
    return scale.varianceOfRatio(mean, Math.exp(logVariance));
  }

  @Override
  public String toString() {
    return "OneSidedDunnett("
        + controlSize
        + ", "
        + Arrays.toString(treatmentSizes)
        + ", "
        + degreesOfFreedom()
        + ")";
  }
}
