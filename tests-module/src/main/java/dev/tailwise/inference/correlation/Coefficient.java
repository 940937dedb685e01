package dev.tailwise.inference.correlation;

/** The measures of correlation. */
public enum Coefficient {
  /** Pearson's r, of the values. */
  PEARSON("Pearson's", "r"),
  /** Spearman's ρ, which is Pearson's r of the ranks. */
  SPEARMAN("Spearman's", "ρ"),
  /** Kendall's τ-b, from the pairs of observations that are in the same order. */
  KENDALL("Kendall's", "τ");

  private final String owner;
  private final String symbol;

  Coefficient(String owner, String symbol) {
    this.owner = owner;
    this.symbol = symbol;
  }

  /** {@return the letter: "ρ"} */
  public String symbol() {
    return symbol;
  }

  /** {@return the name as it is cited: "Spearman's ρ"} */
  public String title() {
    return owner + " " + symbol;
  }

  String testName() {
    return owner + (this == PEARSON ? " correlation" : " rank correlation");
  }

  /**
   * Returns the variance of Fisher's z = atanh(estimate), which is infinite for too few pairs: by
   * Fisher (1921), by Bonett and Wright (2000), and by Fieller, Hartley and Pearson (1957).
   */
  double varianceOfZ(double estimate, long pairs) {
    return switch (this) {
      case PEARSON -> 1.0 / (double) Math.max(0, pairs - 3);
      case SPEARMAN -> (1 + estimate * estimate / 2) / (double) Math.max(0, pairs - 3);
      case KENDALL -> 0.437 / (double) Math.max(0, pairs - 4);
    };
  }
}
