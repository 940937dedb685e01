package dev.tailwise.special;

/**
 * A 2 × 2 table of counts, and its hypergeometric probabilities given the margins. The counts are
 * whole, their total is at most 2^53, and no margin is zero.
 *
 * <p>The mass is a product of four Poisson terms, each about its cell's expected count, so no large
 * factorials cancel.
 *
 * @param a the top left count, which is the random variable
 * @param b the top right count
 * @param c the bottom left count
 * @param d the bottom right count
 */
public record FourfoldTable(double a, double b, double c, double d) {
  /**
   * With a variance above this and a log ratio of successive terms within {@link #GENTLE_SLOPE} of
   * 0, a tail has too many terms to add one by one.
   */
  private static final double WIDE_VARIANCE = 1e5;

  private static final double GENTLE_SLOPE = 0.04;

  /** Three times what is needed within the two limits above. */
  private static final int MAX_TERMS = 10_000;

  /** {@return the probability of this table} */
  public double mass() {
    return isSmall() ? ways(0) / allWays() : times(1, false);
  }

  /** {@return the logarithm of {@link #mass}} */
  public double logMass() {
    return isSmall() ? Math.log(mass()) : times(1, true);
  }

  /** Returns P(A ≤ a) or P(A &gt; a), where a is not the greatest count possible. */
  public double tail(Tail tail) {
    if (isSmall() && !tail.isLog()) {
      double sum = 0;
      int step = tail.isUpper() ? 1 : -1;
      for (int t = Math.max(step, 0); t <= Math.min(b, c) && -t <= Math.min(a, d); t += step) {
        sum += ways(t);
      }
      return sum / allWays();
    }
    // Here the next table is this one's mirror image.
    if ((b == a + 1 && c == d + 1) || (c == a + 1 && b == d + 1)) {
      return tail.fromLower(0.5);
    }
    boolean upper = (a + 0.5) * (d + 0.5) > (b - 0.5) * (c - 0.5);
    FourfoldTable first =
        upper ? new FourfoldTable(a + 1, b - 1, c - 1, d + 1) : new FourfoldTable(b, a, d, c);
    double sum = first.tailOverMass();
    if (tail == (upper ? Tail.LOG_UPPER : Tail.LOG_LOWER)) {
      return first.times(sum, true);
    }
    return upper
        ? tail.fromUpper(first.times(sum, false))
        : tail.fromLower(first.times(sum, false));
  }

  private double total() {
    return a + b + c + d;
  }

  /** Whether the ways to draw can be counted exactly, which rounds a probability correctly. */
  private boolean isSmall() {
    return total() <= BinomialSum.MAX_TRIALS;
  }

  private double ways(int shift) {
    return (double)
        (BinomialSum.choose((long) (a + b), (long) a + shift)
            * BinomialSum.choose((long) (c + d), (long) c - shift));
  }

  private double allWays() {
    return (double) BinomialSum.choose((long) total(), (long) (a + c));
  }

  /** The mass times a factor, or the logarithm of that. */
  private double times(double factor, boolean asLog) {
    double[] cells = {a, b, c, d};
    double[] rows = {a + b, c + d};
    double[] columns = {a + c, b + d};
    double scaled =
        factor
            * BinomialTerm.peak(a, b)
            * BinomialTerm.peak(c, d)
            / BinomialTerm.peak(a + c, b + d);
    double result = asLog ? Math.log(scaled) : scaled;
    for (int i = 0; i < cells.length; i++) {
      DoubleDouble expected = DoubleDouble.product(rows[i / 2], columns[i % 2]).divide(total());
      if (asLog) {
        result -= Deviance.of(cells[i], expected.hi(), expected.lo());
      } else {
        result *= Deviance.decay(cells[i], expected.hi(), expected.lo());
      }
    }
    return result;
  }

  /** P(A ≥ a) / P(A = a), for an a above the mean. */
  private double tailOverMass() {
    if (1 / a + 1 / b + 1 / c + 1 / d < 1 / WIDE_VARIANCE) {
      DoubleDouble diagonal = DoubleDouble.product(a, d).add((a + d) / 2).add(0.25);
      DoubleDouble other = DoubleDouble.product(b, c).add((b + c) / 2).add(0.25);
      double slope = Math.log1p(other.subtract(diagonal).hi() / diagonal.hi());
      if (slope > -GENTLE_SLOPE) {
        return byEulerMaclaurin(slope);
      }
    }
    double term = 1;
    double sum = 1;
    double compensation = 0;
    for (int t = 0; t < MAX_TERMS; t++) {
      term *= (b - t) * (c - t) / ((a + t + 1) * (d + t + 1));
      double next = sum + term;
      compensation += term - (next - sum);
      sum = next;
      if (term < 1e-19 * sum) {
        return sum + compensation;
      }
    }
    throw Convergence.failure("The hypergeometric sum", total(), a);
  }

  /**
   * The sum as an integral with end corrections. With m = count + 1/2 for each cell and e = ±t/m,
   * Stirling's series gives log(mass(a + t) / mass(a)) = t × slope − Σ m ((1 + e) log(1 + e) − e) −
   * Σ e / (24 m (1 + e)), which is expanded in powers of t.
   */
  private double byEulerMaclaurin(double slope) {
    double[] series = new double[14];
    series[1] = slope;
    for (double reciprocal :
        new double[] {-1 / (a + 0.5), 1 / (b + 0.5), 1 / (c + 0.5), -1 / (d + 0.5)}) {
      double inverse = Math.abs(reciprocal);
      double power = 1;
      for (int n = 1; n < series.length; n++) {
        power *= reciprocal;
        series[n] += power * (inverse / 24 - (n == 1 ? 0 : 1 / (inverse * n * (n - 1))));
      }
    }
    double g1 = series[1];
    double g2 = 2 * series[2];
    double g3 = 6 * series[3];
    double third = g1 * g1 * g1 + 3 * g1 * g2 + g3;
    double fifth = g1 * (g1 * g1 * (g1 * g1 + 10 * g2) + 15 * g2 * g2 + 10 * g1 * g3);
    double end = 90 / (Math.sqrt(g1 * g1 - 90 * g2) - g1);
    double logIntegral =
        LogIntegral.over(u -> Elementary.polynomial(series, u * end), 0, 0.25, 0.5, 1);
    return end * Math.exp(logIntegral) + (0.5 - g1 / 12 + third / 720 - fifth / 30240);
  }
}
