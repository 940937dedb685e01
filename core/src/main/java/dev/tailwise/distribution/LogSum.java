package dev.tailwise.distribution;

/** A running sum of positive terms that are given by their logarithms. */
final class LogSum {
  private double logScale = Double.NEGATIVE_INFINITY;
  private double sum;

  /** Adds weight × exp(logTerm). */
  void add(double logTerm, double weight) {
    if (logTerm > logScale) {
      sum = sum * Math.exp(logScale - logTerm) + weight;
      logScale = logTerm;
    } else if (logTerm != Double.NEGATIVE_INFINITY) {
      sum += weight * Math.exp(logTerm - logScale);
    }
  }

  /** {@return the largest logarithm added} */
  double largest() {
    return logScale;
  }

  /** {@return the logarithm of the sum} */
  double log() {
    return logScale + Math.log(sum);
  }
}
