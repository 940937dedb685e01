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

    @Override
    protected String evidence() {
      return name() + " " + super.evidence();
    }

    @Override
    public String toString() {
      return name() + ": " + super.evidence();
    }
  }

  /** Takes any exact multiple of the conditions' covariance matrix. */
  Sphericity(BigDecimal[][] products, long subjects, AnovaRow effect) {
    int k = products.length;
    contrasts = k - 1;
    BigDecimal[] rows =
        Arrays.stream(products)
            .map(row -> Arrays.stream(row).reduce(BigDecimal.ZERO, BigDecimal::add))
            .toArray(BigDecimal[]::new);
    BigDecimal all = Arrays.stream(rows).reduce(BigDecimal.ZERO, BigDecimal::add);
    BigDecimal trace = BigDecimal.ZERO;
    BigDecimal squares = BigDecimal.ZERO;
    for (int i = 0; i < k; i++) {
      for (int j = 0; j < k; j++) {
        // k² times the doubly centred matrix, which has the eigenvalues of the contrasts.
        BigDecimal centred =
            Decimals.times(Decimals.times(products[i][j], k).subtract(rows[i].add(rows[j])), k)
                .add(all);
        squares = squares.add(centred.pow(2));
        trace = i == j ? trace.add(centred) : trace;
      }
    }
    BigDecimal effective = Decimals.divide(trace.pow(2), squares);
    greenhouseGeisser =
        Correction.of(
            "Greenhouse–Geisser", Decimals.divide(effective, contrasts).doubleValue(), effect);
    BigDecimal above = Decimals.times(effective, subjects).subtract(BigDecimal.valueOf(2));
    BigDecimal below =
        Decimals.times(BigDecimal.valueOf(subjects - 1).subtract(effective), contrasts);
    // With two subjects the estimate is 0/0, and the bound is all that is known.
    double epsilon =
        subjects == 2
            ? greenhouseGeisser.epsilon()
            : above.compareTo(below) >= 0 ? 1 : Decimals.ratio(above, below);
    huynhFeldt = Correction.of("Huynh–Feldt", epsilon, effect);
    mauchly = Mauchly.test(products, Decimals.divide(trace, (long) k * k * contrasts), subjects);
  }

  /**
   * Returns Mauchly's test, whose statistic is W. There is none with two conditions, where
   * sphericity always holds, or where the differences' covariance is singular, as it is with fewer
   * subjects than conditions.
   */
  public Optional<TestResult> mauchly() {
    return mauchly;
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
