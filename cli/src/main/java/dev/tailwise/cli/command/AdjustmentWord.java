package dev.tailwise.cli.command;

import dev.tailwise.inference.Adjustment;

/** The words of {@code --adjust} and {@code --posthoc-adjust}. */
public enum AdjustmentWord {
  BONFERRONI(Adjustment.BONFERRONI, "Bonferroni"),
  HOLM(Adjustment.HOLM, "Holm"),
  BH(Adjustment.BENJAMINI_HOCHBERG, "Benjamini–Hochberg");

  private final Adjustment adjustment;
  private final String title;

  AdjustmentWord(Adjustment adjustment, String title) {
    this.adjustment = adjustment;
    this.title = title;
  }

  public Adjustment adjustment() {
    return adjustment;
  }

  public String title() {
    return title;
  }
}
