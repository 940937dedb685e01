package dev.tailwise.inference.anova;

import java.io.Serializable;
import java.math.BigDecimal;

/**
 * Counts a covariate's different values, until there are too many for it to be a factor in
 * disguise.
 */
final class DistinctValues implements Serializable {
  /** The most values that count as few. */
  static final int FEW = 10;

  private static final long serialVersionUID = 1;
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  /** A 64-bit fingerprint of each value. */
  private final long[] seen = new long[FEW + 1];

  private int count;

  void add(BigDecimal value) {
    if (count <= FEW) {
      BigDecimal stripped = value.stripTrailingZeros();
      see(stripped.unscaledValue().longValue() * MIXER + stripped.scale());
    }
  }

  void add(long unscaled, int scale) {
    if (count <= FEW) {
      long digits = unscaled;
      int places = unscaled == 0 ? 0 : scale;
      while (digits != 0 && digits % 10 == 0) {
        digits /= 10;
        places--;
      }
      see(digits * MIXER + places);
    }
  }

  void merge(DistinctValues other) {
    for (int i = 0; i < other.count && count <= FEW; i++) {
      see(other.seen[i]);
    }
  }

  /** Returns the number of values, or {@link #FEW} + 1 if there are more. */
  int count() {
    return count;
  }

  private void see(long fingerprint) {
    for (int i = 0; i < count; i++) {
      if (seen[i] == fingerprint) {
        return;
      }
    }
    seen[count++] = fingerprint;
  }
}
