package dev.tailwise.chart.limits;

import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.internal.Bisection;

/**
 * The exact null distribution of |S|/|S₀|, for a subgroup's covariance S and the baseline's S₀.
 *
 * <p>A Wishart determinant is a product of chi-squares, so the ratio's logarithm Y has a moment
 * generating function M(s) made of gamma functions. P(Y &gt; y) is the integral of
 * M(s)·e^(−sy)/(2πi·s) up a vertical line. On the line through the integrand's saddle point little
 * cancels, and the trapezoidal rule converges geometrically.
 */
public final class DeterminantRatioDistribution implements NullDistribution {
  private static final int MAX_NODES = 200_000;
  private static final double NEGLIGIBLE = 1e-13;

  /** With the nearest pole this many steps away, the rule's error is about e^(−2π·5), or 2e-14. */
  private static final double STEPS_TO_POLE = 5;

  /**
   * If the subgroup is part of the estimate, M(s) decays only as a power of s. Below this power the
   * integral converges too slowly.
   */
  private static final int LEAST_DECAY = 4;

  private final int variables;
  private final double subgroupDf;
  private final double baselineDf;
  private final boolean inEstimate;

  /** The baseline's degrees of freedom are infinite if its covariance is known. */
  public DeterminantRatioDistribution(
      int variables, double subgroupDf, double baselineDf, boolean inEstimate) {
    Degenerate.unless(
        !inEstimate || variables * (baselineDf - subgroupDf) / 2 >= LEAST_DECAY,
        Reason.TOO_FEW_OBSERVATIONS,
        "too few subgroups for a chart of the generalized variance");
    this.variables = variables;
    this.subgroupDf = subgroupDf;
    this.baselineDf = baselineDf;
    this.inEstimate = inEstimate;
  }

  @Override
  public double limit(double alpha) {
    double high = 2;
    while (high < 1e150 && pValue(high).value() >= alpha) {
      high *= high;
    }
    double low = 0.5;
    while (low > 1e-150 && pValue(low).value() < alpha) {
      low *= low;
    }
    return Bisection.edge(ratio -> pValue(ratio).value() >= alpha, low, high);
  }

  @Override
  public PValue pValue(double ratio) {
    if (Double.isInfinite(ratio)) {
      return PValue.of(0);
    }
    double y = Math.log(ratio);
    if (ratio == 0 || (inEstimate && y >= variables * Math.log(baselineDf / subgroupDf))) {
      return PValue.of(ratio == 0 ? 1 : 0);
    }
    boolean independent = !inEstimate && Double.isFinite(baselineDf);
    double pole = independent ? (baselineDf - variables + 1) / 2 : 1e15;
    double saddle =
        Bisection.edge(
            s -> exponent(s * (1 + 1e-6), 0, y).real() < exponent(s, 0, y).real(),
            1e-4,
            pole * (1 - 1e-5));
    double peak = exponent(saddle, 0, y).real();
    double step = Math.min(saddle, pole - saddle) / STEPS_TO_POLE;
    // A narrow peak needs finer steps than the poles do.
    while (peak - exponent(saddle, step, y).real() > 0.1) {
      step /= 2;
    }
    double sum = 0.5;
    for (int node = 1; node <= MAX_NODES; node++) {
      Complex term = exponent(saddle, node * step, y);
      double size = Math.exp(term.real() - peak);
      sum += size * Math.cos(term.imaginary());
      if (size < NEGLIGIBLE * sum) {
        break;
      }
    }
    return PValue.ofLog(Math.min(0, peak + Math.log(sum * step / Math.PI)));
  }

  /** Returns log(M(s)·e^(−sy)/s) at s = x + it. */
  private Complex exponent(double x, double t, double y) {
    Complex s = new Complex(x, t);
    boolean known = Double.isInfinite(baselineDf);
    Complex sum =
        s.times(variables * Math.log((known ? 2 : baselineDf) / subgroupDf) - y).minus(s.log());
    for (int i = 0; i < variables; i++) {
      sum = sum.plus(s.logGammaRatio((subgroupDf - i) / 2));
      if (inEstimate) {
        sum = sum.minus(s.logGammaRatio((baselineDf - i) / 2));
      } else if (!known) {
        sum = sum.plus(s.times(-1).logGammaRatio((baselineDf - i) / 2));
      }
    }
    return sum;
  }
}
