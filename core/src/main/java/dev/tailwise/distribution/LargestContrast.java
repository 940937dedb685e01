package dev.tailwise.distribution;

/**
 * The distribution of W, the largest absolute value among several contrasts of independent normals
 * whose variance is known. Each value costs an integral; {@link ContrastTable} makes them cheap.
 */
interface LargestContrast {
  /** {@return the number of contrasts} */
  double count();

  /** {@return the number of independent contrasts m}; near zero, P(W ≤ w) is proportional to wᵐ. */
  int rank();

  /** {@return the standard deviation of one contrast} */
  double standardDeviation();

  /** {@return the power of two from which Bonferroni's bound is the log tail to full precision} */
  double bonferroniFrom();

  /** {@return log P(W ≤ w)} */
  double logCdf(double w);

  /** {@return log P(W &gt; w)} */
  double logSf(double w);

  /** {@return the log of the density} */
  double logDensity(double w);
}
