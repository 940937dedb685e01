package dev.tailwise.classic;

/** Hastings's approximations (1954, 1955), with the coefficients of Wang's program. */
final class Hastings {
  /** In powers of u²: the reciprocal of the normal density. */
  private static final double[] DENSITY = {
    2.5052367, 1.2831204, 0.2264718, 0.1306469, -0.0202490, 0.0039132
  };

  /** In powers of 1/(1 + 0.2316419 u): the normal upper tail over the density. */
  private static final double[] MILLS_RATIO = {
    0, 0.319381530, -0.356563782, 1.781477937, -1.821255978, 1.330274429
  };

  /** In powers of z: erfc(z) to the power −1/16. Wang misprints the second and sixth. */
  private static final double[] ERFC = {
    1, 0.0705230784, 0.0422820123, 0.0092705272, 0.0001520143, 0.0002765672, 0.0000430638
  };

  /** In powers of √(2/m): the chi-square cdf at its mean, A in Wang's (2.3.3). */
  private static final double[] CDF_AT_MEAN = {0.5, 0.1323, 0.0036, -0.0038};

  /** In powers of √(2/m): a₁ to a₄ of Wang's (2.3.3). */
  private static final double[][] CHI_SQUARED = {
    {0.1968, -0.0452, -0.0128, 0.0067},
    {0.1152, -0.0990, 0.0539, -0.0168},
    {0.0004, 0.0442, -0.0866, 0.0398},
    {0.0195, -0.0629, 0.0708, -0.0269}
  };

  private Hastings() {}

  /** The normal upper tail, Wang's (A.1.1). It is fitted to u ≥ 0 and holds a little below. */
  static double normalUpperTail(double u) {
    return polynomial(MILLS_RATIO, 1 / (1 + 0.2316419 * u)) / polynomial(DENSITY, u * u);
  }

  /** The complementary error function for z ≥ 0, Wang's (A.2.1). */
  static double erfc(double z) {
    return Math.pow(polynomial(ERFC, z), -16);
  }

  /** The chi-square cdf for m ≥ 2 and 0 &lt; x ≤ m: A / (1 + a₁y + … + a₄y⁴)⁴. */
  static double chiSquaredLowerTail(int m, double x) {
    double root = Math.sqrt(2.0 / m);
    double y = (Math.log(m) - Math.log(x)) / root;
    double sum = 0;
    for (int i = CHI_SQUARED.length - 1; i >= 0; i--) {
      sum = (sum + polynomial(CHI_SQUARED[i], root)) * y;
    }
    return polynomial(CDF_AT_MEAN, root) / Math.pow(1 + sum, 4);
  }

  private static double polynomial(double[] coefficients, double x) {
    double sum = coefficients[coefficients.length - 1];
    for (int i = coefficients.length - 2; i >= 0; i--) {
      sum = sum * x + coefficients[i];
    }
    return sum;
  }
}
