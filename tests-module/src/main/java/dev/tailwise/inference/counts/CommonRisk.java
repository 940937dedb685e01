package dev.tailwise.inference.counts;

import java.util.List;

/**
 * Mantel and Haenszel's risk ratio of 2×2 strata, with Greenland and Robins's (1985) variance of
 * its logarithm. Unlike the odds ratio, it draws on strata in which all have the event.
 */
record CommonRisk(double ratio, double variance) {
  static CommonRisk of(List<Stratum> strata) {
    double first = 0;
    double second = 0;
    double spread = 0;
    for (Stratum stratum : strata) {
      long[][] table = stratum.observed();
      double a = (double) table[0][0];
      double b = (double) table[0][1];
      double c = (double) table[1][0];
      double d = (double) table[1][1];
      double n = Math.max(1, a + b + c + d);
      first += a * (c + d) / n;
      second += c * (a + b) / n;
      // This is (a + b)(c + d)(a + c) − acn, without the subtraction.
      spread += (a * d * (a + b) + b * c * (c + d)) / (n * n);
    }
    return new CommonRisk(first / second, spread / (first * second));
  }
}
