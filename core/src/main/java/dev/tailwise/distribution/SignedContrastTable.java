package dev.tailwise.distribution;

import dev.tailwise.special.LogInterpolant;

/**
 * The tails and density of a {@link SignedManyToOne} on the whole line, interpolated on each side
 * of zero as {@link ContrastTable} does on one.
 */
final class SignedContrastTable {
  private static final Normal NORMAL = Normal.standard();

  /** From this far below zero, the logs are proportional to w² to full precision. */
  private static final double QUADRATIC_FROM = 0x1p36;

  private final double count;
  private final LogInterpolant logSf;
  private final LogInterpolant logCdfAbove;
  private final LogInterpolant logCdfBelow;
  private final LogInterpolant logDensityAbove;
  private final LogInterpolant logDensityBelow;
  private final double lowerSteepness;

  SignedContrastTable(SignedManyToOne contrast) {
    count = contrast.count();
    logSf = new LogInterpolant(contrast::logSf, 1);
    logCdfAbove = new LogInterpolant(contrast::logCdf, 4);
    logCdfBelow = new LogInterpolant(w -> contrast.logCdf(-w), 4);
    logDensityAbove = new LogInterpolant(contrast::logDensity, 4);
    logDensityBelow = new LogInterpolant(w -> contrast.logDensity(-w), 4);
    lowerSteepness = Math.sqrt(-2 * contrast.logCdf(-QUADRATIC_FROM)) / QUADRATIC_FROM;
  }

  /** Returns the c for which the tail on the side of w falls as exp(−(cw)² / 2), far out. */
  double steepness(double w) {
    return w < 0 ? lowerSteepness : 1;
  }

  double logCdf(double w) {
    if (w < 0) {
      return w > -QUADRATIC_FROM ? logCdfBelow.at(-w) : farBelow(w);
    }
    return w < ContrastTable.CDF_IS_ONE_FROM ? logCdfAbove.at(w) : 0;
  }

  double logSf(double w) {
    if (w < 0) {
      // The lower tail is at most 1/2 here.
      return Math.log1p(-Math.exp(logCdf(w)));
    }
    return w < ManyToOne.BONFERRONI_FROM ? logSf.at(w) : Math.log(count) + NORMAL.logSf(w);
  }

  double logDensity(double w) {
    if (w < 0) {
      return w > -QUADRATIC_FROM ? logDensityBelow.at(-w) : farBelow(w);
    }
    return w < ManyToOne.BONFERRONI_FROM
        ? logDensityAbove.at(w)
        : Math.log(count) + NORMAL.logDensity(w);
  }

  private double farBelow(double w) {
    return NORMAL.logDensity(lowerSteepness * w);
  }
}
