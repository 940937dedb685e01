package dev.tailwise.inference.anova;

import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.distribution.FisherF;
import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.TestResult;
import dev.tailwise.internal.Decimals;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How far repeated measures are from sphericity, and F tests that allow for it. Immutable. */
public final class Sphericity {
  private static final double WARNING_LEVEL = 0.05;

  /** Mauchly's test misses much in small samples, so an estimate of ε below this counts too. */
  private static final double SMALL_EPSILON = 0.75;

  private final int contrasts;
  private final Correction greenhouseGeisser;
  private final Correction huynhFeldt;
  private final Optional<TestResult> mauchly;
  private final Estimates estimates;
  private final PValue uncorrected;

  /** The F test with both degrees of freedom multiplied by an estimate of ε. */
  public static final class Correction extends AbstractTestResult {
    private final double epsilon;

    private Correction(String name, double epsilon, double f, double[] df) {
      super(name, "F", f, df, PValue.upperTail(FisherF.of(df[0], df[1]), f), List.of());
      this.epsilon = epsilon;
    }

    private static Correction of(String name, double epsilon, AnovaRow effect) {
      double[] df = Arrays.stream(effect.testDegreesOfFreedom()).map(d -> d * epsilon).toArray();
      return new Correction(name, epsilon, effect.f().orElseThrow(), df);
    }

    /** {@return ε, from 1 / (conditions − 1) at worst to 1 under sphericity} */
    public double epsilon() {
      return epsilon;
    }

    @Override
    protected String finding() {
      return "the conditions' means differ";
    }
  }

  /** What the effects that share one error also share. */
  record Estimates(
      int contrasts,
      double greenhouseGeisser,
      double huynhFeldt,
      Optional<TestResult> mauchly,
      long df) {}

  Sphericity(Estimates epsilon, AnovaRow effect) {
    contrasts = epsilon.contrasts();
    greenhouseGeisser = Correction.of("Greenhouse–Geisser", epsilon.greenhouseGeisser(), effect);
    huynhFeldt = Correction.of("Huynh–Feldt", epsilon.huynhFeldt(), effect);
    mauchly = epsilon.mauchly();
    estimates = epsilon;
    uncorrected = effect.pValue().orElseThrow();
  }

  /**
   * Takes the residual sums of products of orthonormal contrasts, and their degrees of freedom.
   * With several groups, Huynh and Feldt's estimate is as Lecoutre (1991) corrected it.
   */
  static Optional<Estimates> estimate(BigDecimal[][] products, long df) {
    int contrasts = products.length;
    BigDecimal trace = BigDecimal.ZERO;
    BigDecimal squares = BigDecimal.ZERO;
    for (int i = 0; i < contrasts; i++) {
      trace = trace.add(products[i][i]);
      squares = squares.add(Decimals.dot(products[i], products[i]));
    }
    if (trace.signum() == 0) {
      return Optional.empty();
    }
    BigDecimal effective = Decimals.reported(Decimals.divide(trace.pow(2), squares));
    double conservative = Decimals.divide(effective, contrasts).doubleValue();
    BigDecimal above = Decimals.times(effective, df + 1).subtract(BigDecimal.valueOf(2));
    BigDecimal below = Decimals.times(BigDecimal.valueOf(df).subtract(effective), contrasts);
    // With one degree of freedom the estimate is 0/0, and the bound is all that is known.
    double liberal =
        df == 1 ? conservative : above.compareTo(below) >= 0 ? 1 : Decimals.ratio(above, below);
    return Optional.of(
        new Estimates(
            contrasts,
            conservative,
            liberal,
            Mauchly.test(products, Decimals.divide(trace, contrasts), df),
            df));
  }

  /**
   * Returns the corrected test that a conclusion rests on: the one asked for, or else one where
   * there is doubt. With too few subjects for Mauchly's test, Greenhouse and Geisser's ε is far too
   * small even under sphericity, so it is used only if John's test rejects that.
   */
  Optional<Correction> concluding(@Nullable SphericityCorrection asked) {
    if (contrasts == 1 || asked == SphericityCorrection.NONE) {
      return Optional.empty();
    } else if (asked != null) {
      return Optional.of(corrected(asked));
    } else if (test().isBelow(WARNING_LEVEL)) {
      return Optional.of(greenhouseGeisser);
    }
    return mauchly.isEmpty()
        ? Optional.of(huynhFeldt)
        : Optional.of(greenhouseGeisser).filter(own -> huynhFeldt.epsilon() < SMALL_EPSILON);
  }

  /**
   * Returns Mauchly's test, whose statistic is W. There is none with two conditions, where
   * sphericity always holds, or where the differences' covariance is singular, as it is with fewer
   * subjects than conditions.
   */
  public Optional<TestResult> mauchly() {
    return mauchly;
  }

  /**
   * {@return the number of contrasts within subjects that the effect has; with one, sphericity
   * always holds}
   */
  public int contrastCount() {
    return contrasts;
  }

  /** {@return the test with Greenhouse and Geisser's (1959) ε, which is conservative} */
  public Correction greenhouseGeisser() {
    return greenhouseGeisser;
  }

  /** {@return the test with Huynh and Feldt's (1976) ε, capped at 1} */
  public Correction huynhFeldt() {
    return huynhFeldt;
  }

  Correction corrected(SphericityCorrection correction) {
    return correction == SphericityCorrection.HUYNH_FELDT ? huynhFeldt : greenhouseGeisser;
  }

  /**
   * Returns the reason to tell the reader of the correction, as a sentence without its full stop: a
   * test rejects sphericity at this level, or the correction turns the verdict at 5%.
   */
  Optional<String> doubt(double level) {
    Optional<Correction> used = concluding(null);
    if (used.isPresent() && test().isBelow(level)) {
      return Optional.of(
          mauchly.isEmpty() && estimates.df() >= contrasts
              ? "Sphericity fails, as some conditions follow from the others"
              : (mauchly.isPresent() ? "Mauchly's" : "John's")
                  + " test rejects sphericity (p = "
                  + test().toStringBeside(WARNING_LEVEL)
                  + ")");
    }
    return used.filter(
            own -> uncorrected.isBelow(WARNING_LEVEL) && !own.pValue().isBelow(WARNING_LEVEL))
        .map(
            own ->
                "Sphericity is in doubt (Huynh–Feldt ε = "
                    + Digits.significant(huynhFeldt.epsilon(), 3)
                    + ")");
  }

  private PValue test() {
    return mauchly.map(TestResult::pValue).orElseGet(this::john);
  }

  /**
   * John's (1971) test, whose statistic tr(S²)/tr(S)² is defined for any number of subjects. Its
   * excess over its least value is taken as a scaled χ² with the exact mean and variance, which
   * follow from the moments of a Wishart matrix since the ratio is independent of the trace.
   */
  private PValue john() {
    double n = (double) estimates.df();
    double p = contrasts;
    if (n >= p || n == 1) {
      return PValue.of(n == 1 ? 1 : 0);
    }
    double all = n * p;
    double mean = (n + p + 1) / (all + 2);
    double square =
        (all * Math.pow(n + p + 1, 2) + 4 * (2 * n * n + 5 * all + 2 * p * p + 5 * (n + p + 1)))
            / ((all + 2) * (all + 4) * (all + 6));
    double scale = (square - mean * mean) / (2 * (mean - 1 / n));
    double excess = Math.max(0, 1 / (p * estimates.greenhouseGeisser()) - 1 / n);
    return PValue.upperTail(ChiSquared.of((mean - 1 / n) / scale), excess / scale);
  }

  @Override
  public String toString() {
    return greenhouseGeisser + "; " + huynhFeldt;
  }
}
