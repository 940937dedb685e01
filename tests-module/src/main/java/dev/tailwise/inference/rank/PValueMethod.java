package dev.tailwise.inference.rank;

/** How a test of ranks or of shape finds its p-value, and any interval. */
public enum PValueMethod {
  /**
   * Exactly where the approximation would be unreliable and counting takes no more than about a
   * second. Otherwise asymptotically, with a warning if that is unreliable. Each test says where it
   * counts.
   */
  AUTOMATIC,
  /**
   * From all arrangements of the observed ranks, ties included. It is refused at once where that
   * would take more than about ten seconds; a {@link dev.tailwise.inference.Simulation} then works.
   */
  EXACT,
  /** By the test's large-sample approximation, corrected for ties. */
  ASYMPTOTIC;

  /** {@return whether the p-value may come from counting the arrangements} */
  public boolean mayCount() {
    return this != ASYMPTOTIC;
  }

  /** {@return whether it may come from the large-sample approximation} */
  public boolean mayApproximate() {
    return this != EXACT;
  }
}
