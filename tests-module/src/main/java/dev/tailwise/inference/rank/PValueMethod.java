package dev.tailwise.inference.rank;

/** How the Mann–Whitney and Wilcoxon tests find a p-value and an interval. */
public enum PValueMethod {
  /** Exactly if every sample has fewer than 50 values, and otherwise asymptotically. */
  AUTOMATIC,
  /**
   * From all arrangements of the observed ranks, ties included. Refused beyond 1,000 signed ranks,
   * or two samples whose sizes multiply to more than 10,000.
   */
  EXACT,
  /** By the normal approximation, corrected for ties and for continuity. */
  ASYMPTOTIC;

  private static final int LARGE_SAMPLE = 50;

  boolean isExactFor(long sampleSize) {
    return this == EXACT || (this == AUTOMATIC && sampleSize < LARGE_SAMPLE);
  }
}
