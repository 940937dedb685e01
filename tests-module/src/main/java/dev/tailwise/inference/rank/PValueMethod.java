package dev.tailwise.inference.rank;

/** How the Mann–Whitney and Wilcoxon tests find a p-value and an interval. */
public enum PValueMethod {
  /**
   * Exactly if every sample has fewer than 50 values, or if a small sample or heavy ties make the
   * approximation unreliable and counting takes no more than about a second. Otherwise
   * asymptotically, with a warning if that is unreliable.
   */
  AUTOMATIC,
  /**
   * From all arrangements of the observed ranks, ties included. Refused beyond 1,000 signed ranks,
   * or where two samples would take more than about ten seconds to count.
   */
  EXACT,
  /** By the normal approximation, corrected for ties and for continuity. */
  ASYMPTOTIC
}
