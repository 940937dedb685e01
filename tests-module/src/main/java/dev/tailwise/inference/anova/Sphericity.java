package dev.tailwise.inference.anova;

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
      int contrasts, double greenhouseGeisser, double huynhFeldt, Optional<TestResult> mauchly) {}

  Sphericity(Estimates epsilon, AnovaRow effect) {
    contrasts = epsilon.contrasts();
    greenhouseGeisser = Correction.of("Greenhouse–Geisser", epsilon.greenhouseGeisser(), effect);
    huynhFeldt = Correction.of("Huynh–Feldt", epsilon.huynhFeldt(), effect);
    mauchly = epsilon.mauchly();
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
            Mauchly.test(products, Decimals.divide(trace, contrasts), df)));
  }

  /**
   * Returns the corrected test that a conclusion rests on: the one asked for, or else one where
   * there is doubt.
   */
  Optional<Correction> concluding(@Nullable SphericityCorrection asked) {
    return contrasts == 1
            || asked == SphericityCorrection.NONE
            || (asked == null && doubt().isEmpty())
        ? Optional.empty()
        : Optional.of(asked == null ? greenhouseGeisser : corrected(asked));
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
   * Returns the reason to doubt sphericity, as a sentence without its full stop, if there is one.
   */
  Optional<String> doubt() {
    if (contrasts == 1) {
      return Optional.empty();
    } else if (mauchly.isEmpty()) {
      return Optional.of(
          "Sphericity cannot be tested, as there are too few subjects or dependent conditions");
    } else if (mauchly.get().pValue().isBelow(WARNING_LEVEL)) {
      return Optional.of(
          "Mauchly's test rejects sphericity (p = "
              + mauchly.get().pValue().toStringBeside(WARNING_LEVEL)
              + ")");
    }
    return huynhFeldt.epsilon() < SMALL_EPSILON
        ? Optional.of(
            "Sphericity is in doubt (Huynh–Feldt ε = "
                + Digits.significant(huynhFeldt.epsilon(), 3)
                + ")")
        : Optional.empty();
  }

  @Override
  public String toString() {
    return greenhouseGeisser + "; " + huynhFeldt;
  }
}
