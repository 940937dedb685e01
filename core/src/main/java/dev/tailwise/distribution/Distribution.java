package dev.tailwise.distribution;

/**
 * A probability distribution on the real line. Implementations are immutable and thread-safe.
 *
 * <p>Each tail is computed as a tail, never as one minus a value near one, so it keeps its relative
 * accuracy. Where a tail is below the range of a double, its logarithm is still accurate.
 *
 * <p>Special cases, the same for every distribution:
 *
 * <ul>
 *   <li>Any {@code x} is allowed, the infinities and points outside the support too.
 *   <li>A NaN argument, or a probability outside [0, 1], throws {@link IllegalArgumentException}.
 *   <li>The quantiles of 0 and 1 are the ends of the support, which may be infinite. A quantile
 *       beyond the range of a double is rounded to zero or an infinity.
 *   <li>A method that fails to converge throws {@link ArithmeticException}; none loops for ever.
 * </ul>
 */
public interface Distribution {
  /** {@return the lower tail, P(X ≤ x)} */
  double cdf(double x);

  /** {@return the upper tail, P(X &gt; x)} */
  double sf(double x);

  /** {@return the natural logarithm of the lower tail} */
  double logCdf(double x);

  /** {@return the natural logarithm of the upper tail} */
  double logSf(double x);

  /** {@return the smallest x with P(X ≤ x) ≥ p} */
  double quantile(double p);

  /** {@return the smallest x with P(X &gt; x) ≤ p} */
  double upperQuantile(double p);

  /** {@return the density at x, or for a discrete distribution the mass P(X = x)} */
  double density(double x);

  /** {@return the natural logarithm of the density or mass} */
  double logDensity(double x);

  /** {@return the mean: infinite where it diverges, NaN where it is undefined} */
  double mean();

  /** {@return the variance: infinite where it diverges, NaN where it is undefined} */
  double variance();
}
