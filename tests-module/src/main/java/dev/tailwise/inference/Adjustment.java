package dev.tailwise.inference;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Adjusts the p-values of several tests for their number. Tiny p-values keep their logarithms. */
public enum Adjustment {
  /** Multiplies each by the number of tests; controls the family-wise error rate. */
  BONFERRONI,
  /** Holm's (1979) step-down method; controls the same rate, with more power. */
  HOLM,
  /** Benjamini and Hochberg's (1995) step-up method; controls the false discovery rate. */
  BENJAMINI_HOCHBERG;

  /** {@return the method's name as it is cited: "Benjamini–Hochberg"} */
  public String title() {
    return switch (this) {
      case BONFERRONI -> "Bonferroni";
      case HOLM -> "Holm";
      case BENJAMINI_HOCHBERG -> "Benjamini–Hochberg";
    };
  }

  /**
   * Adjusts a family of m p-values. With p₁ ≤ … ≤ pₘ, the adjusted pᵢ is m·pᵢ for Bonferroni, the
   * maximum of (m − j + 1)·pⱼ over j ≤ i for Holm, and the minimum of m·pⱼ/j over j ≥ i for
   * Benjamini–Hochberg; each is capped at 1.
   *
   * @param pValues the unadjusted p-values, in any order
   * @return the adjusted p-values, in the order given
   */
  public List<PValue> adjust(List<PValue> pValues) {
    PValue[] adjusted = pValues.toArray(PValue[]::new);
    int tests = adjusted.length;
    Integer[] ascending = new Integer[tests];
    Arrays.setAll(ascending, i -> i);
    Arrays.sort(ascending, Comparator.comparing(i -> adjusted[i]));
    boolean stepUp = this == BENJAMINI_HOCHBERG;
    PValue bound = PValue.of(stepUp ? 1 : 0);
    for (int step = 0; step < tests; step++) {
      int rank = stepUp ? tests - 1 - step : step;
      PValue scaled = adjusted[ascending[rank]].times(factor(rank, tests));
      boolean smaller = scaled.compareTo(bound) < 0;
      bound = smaller == stepUp ? scaled : bound;
      adjusted[ascending[rank]] = bound;
    }
    return List.of(adjusted);
  }

  private double factor(int rank, int tests) {
    return switch (this) {
      case BONFERRONI -> tests;
      case HOLM -> tests - rank;
      case BENJAMINI_HOCHBERG -> tests / (rank + 1.0);
    };
  }
}
