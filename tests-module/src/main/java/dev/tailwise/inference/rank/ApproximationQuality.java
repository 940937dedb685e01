package dev.tailwise.inference.rank;

import dev.tailwise.inference.Note;

/**
 * How far the large-sample approximation to a rank test can be trusted.
 *
 * <p>Values tied at the mode carry almost no information. So a group of m among n values, of which
 * t are tied at the mode, has the effective size m(n − t + 1)/n. For a group of 4 among 124 values,
 * all zero but one, that is 0.06.
 *
 * @param effectiveSize the effective size of the smallest group
 * @param heavyTies see {@link Ranking#hasHeavyTies}
 */
record ApproximationQuality(double effectiveSize, boolean heavyTies) {
  /** With fewer values than this in every sample, a p-value is exact whatever the ties. */
  static final int LARGE_SAMPLE = 50;

  /** Below this size, the tails of a rank sum are far from normal. Heavy ties also skew them. */
  private static final int ROUGH_BELOW = 20;

  private static final int ROUGH_WITH_TIES_BELOW = 50;

  /** Below this size, heavy ties leave steps that the continuity correction does not bridge. */
  private static final int COARSE_BELOW = 1000;

  static ApproximationQuality of(Ranking ranking, long smallestGroup) {
    long n = ranking.size();
    return new ApproximationQuality(
        (double) (smallestGroup * (n - ranking.largestTie() + 1)) / (double) n,
        ranking.hasHeavyTies());
  }

  /** Returns whether the approximation may be far off. */
  boolean isRough() {
    return effectiveSize < (heavyTies ? ROUGH_WITH_TIES_BELOW : ROUGH_BELOW);
  }

  /** Returns whether an exact p-value would be noticeably better. */
  boolean favoursExact() {
    return isRough() || (heavyTies && effectiveSize < COARSE_BELOW);
  }

  /** Returns the warning to give when the approximation is used although it is rough. */
  Note warning() {
    return Note.warning(
        (heavyTies
                ? "Many values are tied"
                : "A sample is small, or has few values that are not tied")
            + ", so the approximate p-value may be far off.");
  }
}
