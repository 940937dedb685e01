package dev.tailwise.chart.estimating;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the last omission, since a sensor that is absent from one row is usually absent from the
 * next.
 */
public final class Omissions {
  private final Whitening whitening;
  private BitSet absent = new BitSet();
  private @Nullable Omission last;

  public Omissions(Whitening whitening) {
    this.whitening = whitening;
  }

  public Omission of(BitSet variables) {
    if (last == null || !variables.equals(absent)) {
      absent = variables;
      last = new Omission(whitening, variables);
    }
    return last;
  }
}
