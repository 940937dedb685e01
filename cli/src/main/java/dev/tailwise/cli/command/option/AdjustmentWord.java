package dev.tailwise.cli.command.option;

import dev.tailwise.inference.Adjustment;

/** The words of {@code --adjust} and {@code --posthoc-adjust}. */
public enum AdjustmentWord {
  BONFERRONI,
  HOLM,
  BH;

  public Adjustment adjustment() {
    return this == BH ? Adjustment.BENJAMINI_HOCHBERG : Adjustment.valueOf(name());
  }
}
