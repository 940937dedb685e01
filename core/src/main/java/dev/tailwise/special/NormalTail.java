package dev.tailwise.special;

/**
 * The tails of the standard normal distribution, and their inverse; erfc(x) is twice the upper tail
 * at x√2.
 */
public final class NormalTail {
  /** The density at zero, 1 / √(2π). */
  public static final double DENSITY_AT_ZERO = 0x1.9884533d43651p-2;

  private NormalTail() {}

  /** {@return the tail at z, which may be infinite} */
  public static double of(Tail tail, double z) {
    return of(tail, z, 0);
  }

  /** {@return the tail at z + zLo} */
  public static double of(Tail tail, double z, double zLo) {
    double scaled = scaled(Math.abs(z));
    if (tail == (z > 0 ? Tail.LOG_UPPER : Tail.LOG_LOWER)) {
      return Math.log(scaled) - 0.5 * z * z;
    }
    double smaller = scaled * decay(z, zLo);
    return z > 0 ? tail.fromUpper(smaller) : tail.fromLower(smaller);
  }

  /** {@return exp(−(z + zLo)² / 2), with the square taken exactly} */
  public static double decay(double z, double zLo) {
    double half = -0.5 * z;
    double exponent = half * z;
    return Elementary.exp(exponent, Fused.quickest(-z, zLo, Fused.multiplyAdd(half, z, -exponent)));
  }

  /** {@return P(Z &gt; z) exp(z²/2), for z ≥ 0} */
  public static double scaled(double z) {
    // Beyond 1e9 the first term of the asymptotic series is exact, and z^11 may overflow.
    return z < 1e9 ? Coefficients.SCALED_NORMAL_TAIL.at(z) : DENSITY_AT_ZERO / z;
  }

  /**
   * {@return the z with P(Z &gt; z) = p, for 0 &lt; p &lt; 1, in the variables of Wichura (1988)}
   */
  public static double upperQuantile(double p) {
    double q = 0.5 - p;
    if (Math.abs(q) <= 0.425) {
      return q * Coefficients.CENTRAL_NORMAL_QUANTILE.at(Fused.multiplyAdd(-q, q, 0.1875));
    }
    double smaller = q > 0 ? p : 1 - p;
    double z = Coefficients.TAIL_NORMAL_QUANTILE.at(Math.sqrt(-Math.log(smaller)) - 1.5);
    return q > 0 ? z : -z;
  }
}
