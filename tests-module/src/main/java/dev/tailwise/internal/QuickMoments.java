package dev.tailwise.internal;

import org.jspecify.annotations.Nullable;

/**
 * The mean and the sum of squared deviations of an array, from one quick pass of {@link SplitSums}.
 * Data that do not suit it, as at extreme scales, give unknown moments.
 */
public record QuickMoments(int count, Enclosure mean, Enclosure sumOfSquares) {
  /** How closely the moments are enclosed. A caller tries these in turn. */
  public enum Care {
    /**
     * About 20 digits, which leave the rounding of a statistic in doubt a few times in 100, at
     * most.
     */
    QUICK,
    /** In twice the time, a far closer bound on the mean, which is where the doubt mostly lies. */
    CLOSE
  }

  /** The scale of the data is first guessed from about so many values. */
  private static final int GUESSES = 7;

  public static QuickMoments of(double[] values, Care care) {
    return values.length == 1
        ? new QuickMoments(1, Enclosure.of(values[0]), Enclosure.ZERO)
        : ofDifferences(values, null, care);
  }

  /** Returns the moments of x − y, which have one length, or of x alone if y is null. */
  public static QuickMoments ofDifferences(double[] x, double @Nullable [] y, Care care) {
    if (x.length < 2) {
      return unknown(x.length);
    }
    QuickMoments guessed = new SplitSums(x, y, Math.max(1, x.length / GUESSES)).moments(care);
    return Double.isNaN(guessed.mean.error()) ? new SplitSums(x, y, 1).moments(care) : guessed;
  }

  static QuickMoments unknown(int count) {
    return new QuickMoments(count, Enclosure.UNKNOWN, Enclosure.UNKNOWN);
  }

  /** Returns the variance of the mean, s²/n. */
  public Enclosure squaredError() {
    return sumOfSquares.over(Enclosure.of(count).times(count - 1));
  }
}
