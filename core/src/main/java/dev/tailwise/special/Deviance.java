package dev.tailwise.special;

/**
 * D(a, m) = a log(a/m) + m − a, the exponent of a Poisson term with count a and mean m (Loader
 * 2000). It is computed to about 1e-18 of itself, so exp(−D) is good to the last digits of a double
 * even where D is 700.
 */
final class Deviance {
  private Deviance() {}

  /** Returns D(a, m + mLo), for a ≥ 0 and m &gt; 0. */
  static double of(double a, double m, double mLo) {
    return evaluate(a, m, mLo, false);
  }

  /** Returns exp(−D(a, m + mLo)). */
  static double decay(double a, double m, double mLo) {
    return evaluate(a, m, mLo, true);
  }

  /**
   * Returns exp(−D(a, m + mLo) − D(b, k + kLo)) where the two means add up to a + b, so that only
   * the logarithms are left. Their error stays below 1e-16 for a + b up to 1e5.
   */
  static double jointDecay(double a, double m, double mLo, double b, double k, double kLo) {
    double firstLog = SplitLog.head(a) - SplitLog.head(m);
    double secondLog = SplitLog.head(b) - SplitLog.head(k);
    double first = a * firstLog;
    double second = b * secondLog;
    double head = first + second;
    double rest =
        Fused.multiplyAdd(a, firstLog, -first)
            + Fused.multiplyAdd(b, secondLog, -second)
            + Elementary.sumError(first, second, head);
    rest = Fused.quickest(a, SplitLog.rest(a) - SplitLog.rest(m) - mLo / m, rest);
    rest = Fused.quickest(b, SplitLog.rest(b) - SplitLog.rest(k) - kLo / k, rest);
    return finish(head, rest, true);
  }

  private static double evaluate(double a, double m, double mLo, boolean asDecay) {
    if (a == 0) {
      return finish(m, mLo, asDecay);
    }
    // The logarithms' error grows with a. From here outwards exp(−D) underflows before it shows.
    return Math.abs(m - a) < a / 32
        ? bySeries(a, m, mLo, asDecay)
        : byLogarithms(a, m, mLo, asDecay);
  }

  /** With d = m − a and v = d / (m + a), D = d v − 2a (v³/3 + v⁵/5 + …). */
  private static double bySeries(double a, double m, double mLo, boolean asDecay) {
    double d = (m - a) + mLo;
    double dLo = Elementary.sumError(m - a, mLo, d);
    double total = m + a;
    double totalLo = Elementary.sumError(m, a, total) + mLo;
    double v = d / total;
    double vLo = (Fused.multiplyAdd(-v, total, d) + Fused.quickest(-v, totalLo, dLo)) / total;
    double first = d * v;
    double firstLo = Fused.multiplyAdd(d, v, -first) + Fused.quickest(d, vLo, dLo * v);
    double s = v * v;
    double series =
        Fused.quickest(
            s,
            Fused.quickest(
                s, Fused.quickest(s, Fused.quickest(s, 1.0 / 11, 1.0 / 9), 1.0 / 7), 1.0 / 5),
            1.0 / 3);
    return finish(
        first, Fused.quickest(-2 * a * s, Fused.quickest(v, series, vLo), firstLo), asDecay);
  }

  private static double byLogarithms(double a, double m, double mLo, boolean asDecay) {
    double log = SplitLog.head(m) - SplitLog.head(a);
    double logLo = SplitLog.rest(m) - SplitLog.rest(a) + mLo / m;
    double d = m - a;
    double product = a * log;
    double head = d - product;
    double errors = Elementary.sumError(m, -a, d) + Elementary.sumError(d, -product, head) + mLo;
    return finish(
        head, Fused.quickest(-a, logLo, errors - Fused.multiplyAdd(a, log, -product)), asDecay);
  }

  private static double finish(double head, double rest, boolean asDecay) {
    double sum = head + rest;
    return asDecay ? Elementary.exp(-sum, (sum - head) - rest) : sum;
  }
}
