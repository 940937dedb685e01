package dev.tailwise.special;

/** Which tail is wanted, and whether as a probability or as its logarithm. */
public enum Tail {
  /** P(X ≤ x). */
  LOWER,
  /** P(X &gt; x). */
  UPPER,
  /** log P(X ≤ x). */
  LOG_LOWER,
  /** log P(X &gt; x). */
  LOG_UPPER;

  /** {@return whether this is the upper tail, on either scale} */
  public boolean isUpper() {
    return this == UPPER || this == LOG_UPPER;
  }

  /** {@return whether the logarithm is wanted} */
  public boolean isLog() {
    return this == LOG_LOWER || this == LOG_UPPER;
  }

  /** {@return the other tail, on the same scale} */
  public Tail opposite() {
    if (isLog()) {
      return this == LOG_LOWER ? LOG_UPPER : LOG_LOWER;
    }
    return this == LOWER ? UPPER : LOWER;
  }

  /** {@return the same tail, on the logarithmic scale} */
  public Tail log() {
    return isUpper() ? LOG_UPPER : LOG_LOWER;
  }

  /** {@return the answer, given that the lower tail is p} */
  public double fromLower(double p) {
    return isUpper() ? fromOpposite(p) : fromSame(p);
  }

  /** {@return the answer, given that the upper tail is p} */
  public double fromUpper(double p) {
    return isUpper() ? fromSame(p) : fromOpposite(p);
  }

  private double fromSame(double p) {
    return isLog() ? Math.log(p) : p;
  }

  private double fromOpposite(double p) {
    return isLog() ? Elementary.log1p(-p) : 1 - p;
  }
}
