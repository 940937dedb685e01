package dev.tailwise.classic;

import static dev.tailwise.classic.ClassicDistribution.onHalfLine;
import static dev.tailwise.classic.ClassicDistribution.onLine;

/**
 * A paper's way of computing distribution functions.
 *
 * <pre>{@code
 * ClassicMethod.WANG.chiSquared(10).cdf(4.87);   // 0.10049, as she printed it
 * }</pre>
 *
 * <p>Each factory takes the parameters of the class of that name in {@link
 * dev.tailwise.distribution}, and throws {@link NotCoveredException} for a distribution or a
 * parameter outside the method's {@link #coverage()}. No method falls back on another.
 */
public enum ClassicMethod {
  /**
   * G. Y.-C. Wang, <i>Numerical Approximations to the Cumulative Chi-Square Distribution, the
   * Cumulative t-Distribution and the Cumulative F-Distribution for Digital Computers</i>, Utah
   * State University, 1967: her composite procedures, good to about three decimals.
   */
  WANG(
      "Wang (1967)",
      1e9,
      "the tails of the normal, and of chi-square, t and F on whole degrees of freedom from 1 to"
          + " 1e9"),

  /** Fisher's normal approximation to chi-square, as Wang gives it; good to about two decimals. */
  WANG_FISHER(
      "Fisher's approximation in Wang (1967)",
      1e9,
      "the tails of chi-square on whole degrees of freedom from 31 to 1e9"),

  /**
   * S. Grzegórski, <i>Algorithm 15: Evaluation of Probability for the F-Snedecor Distribution</i>,
   * 1971: exact finite sums, rescaled so that they never overflow.
   */
  GRZEGORSKI("Grzegórski (1971)", 1e9, "the tails of F on whole degrees of freedom from 1 to 1e9"),

  /**
   * R. J. Craig, <i>Normal Family Distribution Functions: FORTRAN and BASIC Programs</i>, Journal
   * of Quality Technology, 1984: Strecok's sum, and exact recurrences.
   */
  CRAIG(
      "Craig (1984)",
      1e7,
      "the tails of the normal, and of chi-square, t, F and T² on whole degrees of freedom from 1"
          + " to 1e7"),

  /**
   * T. Tjur, <i>Statistical Tables for Personal Computer Users</i>, University of Copenhagen, 1988:
   * series for the gamma and beta, within 3e-12, and percentiles.
   */
  TJUR(
      "Tjur (1988)",
      1e6,
      "the normal; chi-square, t, F and T² on whole degrees of freedom from 1 to 1e6; gamma and"
          + " beta with shapes that are multiples of 0.5 up to 500000; the percentiles of all these"
          + " for tails of 1e-10 or more; and the tails of the binomial to 1e6 trials, the Poisson"
          + " to a mean of 1e6, the negative binomial to a mean of 1e6 with successes like a shape,"
          + " and the hypergeometric to a population of 1e9");

  private static final int FIRST_DF_OF_FISHER = 31;
  private static final long LARGEST_POPULATION = 1_000_000_000;

  private final String title;
  private final double limit;
  private final String coverage;

  ClassicMethod(String title, double limit, String coverage) {
    this.title = title;
    this.limit = limit;
    this.coverage = coverage;
  }

  /** {@return the author and year, such as "Wang (1967)"} */
  public String title() {
    return title;
  }

  /** {@return a phrase for people to read that says what this method computes} */
  public String coverage() {
    return coverage;
  }

  /** {@return the normal distribution with this mean and standard deviation} */
  public ClassicDistribution normal(double mean, double sd) {
    require(Double.isFinite(mean), "a mean of %s", mean);
    require(sd > 0 && Double.isFinite(sd), "a standard deviation of %s", sd);
    return switch (this) {
      case WANG -> onLine(this, x -> Wang.normal((x - mean) / sd));
      case CRAIG -> onLine(this, x -> Craig.normal((x - mean) / sd));
      case TJUR -> Tjur.normal(mean, sd);
      default -> throw new NotCoveredException(this, "the normal distribution");
    };
  }

  /** {@return the chi-square distribution} */
  public ClassicDistribution chiSquared(double df) {
    int m = degrees(df);
    require(this != WANG_FISHER || m >= FIRST_DF_OF_FISHER, "%s degrees of freedom", m);
    return switch (this) {
      case WANG -> onHalfLine(this, x -> Wang.chiSquared(m, x));
      case WANG_FISHER -> onHalfLine(this, x -> Wang.fisherChiSquared(m, x));
      case CRAIG -> onHalfLine(this, x -> Craig.chiSquared(m, x));
      case TJUR -> Tjur.gamma(m, 2);
      default -> throw new NotCoveredException(this, "the chi-square distribution");
    };
  }

  /** {@return Student's t distribution} */
  public ClassicDistribution studentT(double df) {
    int m = degrees(df);
    return switch (this) {
      case WANG -> onLine(this, t -> Wang.studentT(m, t));
      case CRAIG -> onLine(this, t -> Craig.studentT(m, t));
      case TJUR -> Tjur.studentT(m);
      default -> throw new NotCoveredException(this, "the t distribution");
    };
  }

  /** {@return the F distribution} */
  public ClassicDistribution fisherF(double numeratorDf, double denominatorDf) {
    int m = degrees(numeratorDf);
    int n = degrees(denominatorDf);
    return switch (this) {
      case WANG -> onHalfLine(this, f -> Wang.fisherF(m, n, f));
      case GRZEGORSKI -> onHalfLine(this, f -> Grzegorski.fisherF(m, n, f));
      case CRAIG -> onHalfLine(this, f -> Craig.fisherF(m, n, f));
      case TJUR -> Tjur.scaledF(m, n, 1);
      default -> throw new NotCoveredException(this, "the F distribution");
    };
  }

  /** {@return Hotelling's T² on p variables and n observations: p(n − 1)/(n − p) × F(p, n − p)} */
  public ClassicDistribution hotellingTSquared(int variables, double observations) {
    require(this == CRAIG || this == TJUR, "the T² distribution");
    require(observations > variables, "T² without more observations than variables");
    int p = degrees(variables);
    int rest = degrees(observations - variables);
    double scale = p * (observations - 1) / rest;
    return this == CRAIG
        ? onHalfLine(this, x -> Craig.fisherF(p, rest, x / scale))
        : Tjur.scaledF(p, rest, scale);
  }

  /** {@return the gamma distribution} */
  public ClassicDistribution gamma(double shape, double scale) {
    require(this == TJUR, "the gamma distribution");
    require(scale > 0 && Double.isFinite(scale), "a scale of %s", scale);
    return Tjur.gamma(halves(shape), scale);
  }

  /** {@return the beta distribution with shapes a and b} */
  public ClassicDistribution beta(double a, double b) {
    require(this == TJUR, "the beta distribution");
    return Tjur.beta(halves(a), halves(b));
  }

  /** {@return the distribution of the number of successes in independent trials} */
  public ClassicDistribution binomial(long trials, double probability) {
    require(this == TJUR, "the binomial distribution");
    require(trials >= 0 && trials <= limit, "%s trials", trials);
    require(probability >= 0 && probability <= 1, "a probability of %s", probability);
    return Tjur.binomial(trials, probability);
  }

  /** {@return the Poisson distribution} */
  public ClassicDistribution poisson(double mean) {
    require(this == TJUR, "the Poisson distribution");
    require(mean >= 0 && mean <= limit, "a mean of %s", mean);
    return Tjur.poisson(mean);
  }

  /** {@return the distribution of the number of failures before this many successes} */
  public ClassicDistribution negativeBinomial(double successes, double probability) {
    require(this == TJUR, "the negative binomial distribution");
    require(probability > 0 && probability <= 1, "a probability of %s", probability);
    require(isWhole(2 * successes), "%s successes", successes);
    double mean = successes * (1 - probability) / probability;
    require(mean <= limit, "a mean of %s", mean);
    return Tjur.negativeBinomial(halves(successes), probability);
  }

  /** {@return the distribution of the number of successes in draws without replacement} */
  public ClassicDistribution hypergeometric(long population, long successes, long draws) {
    require(this == TJUR, "the hypergeometric distribution");
    require(
        Math.min(successes, draws) >= 0 && Math.max(successes, draws) <= population,
        "%s successes and %s draws in a population of %s",
        successes,
        draws,
        population);
    require(population <= LARGEST_POPULATION, "a population of %s", population);
    return Tjur.hypergeometric(population, successes, draws);
  }

  private int degrees(double df) {
    require(isWhole(df), "%s degrees of freedom", df);
    return (int) df;
  }

  private int halves(double shape) {
    require(isWhole(2 * shape), "a shape of %s", shape);
    return (int) (2 * shape);
  }

  private boolean isWhole(double count) {
    return count >= 1 && count <= limit && count == Math.rint(count);
  }

  private void require(boolean covered, String request, Number... values) {
    if (!covered) {
      throw new NotCoveredException(this, request, values);
    }
  }
}
