package dev.tailwise.cli.command.rank;

import dev.tailwise.inference.Adjustment;

/** The words of {@code --posthoc-adjust}. */
enum AdjustmentWord {
  HOLM("Holm"),
  BONFERRONI("Bonferroni"),
  BH("Benjamini–Hochberg");

  private final String title;

  AdjustmentWord(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }

  Adjustment adjustment() {
    return this == BH ? Adjustment.BENJAMINI_HOCHBERG : Adjustment.valueOf(name());
  }
}
