package dev.tailwise.inference.counts;

import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Evidence;
import dev.tailwise.inference.Finding;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.Quantity;
import dev.tailwise.inference.internal.Claims;
import dev.tailwise.internal.Decimals;
import dev.tailwise.message.Names;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The outcome of {@link BinomialTest}. The statistic is the number of successes. */
public final class BinomialResult extends AbstractTestResult {
  private final long successes;
  private final long trials;
  private final double nullValue;
  private final Alternative alternative;
  private final @Nullable String event;

  BinomialResult(
      long successes,
      long trials,
      double nullValue,
      Alternative alternative,
      PValue p,
      @Nullable String event) {
    super("Exact binomial test", "k", (double) successes, new double[0], p, List.of());
    this.successes = successes;
    this.trials = trials;
    this.nullValue = nullValue;
    this.alternative = alternative;
    this.event = event;
  }

  /** {@return the number of trials} */
  public long count() {
    return trials;
  }

  /** {@return the name of the successes, if {@link BinomialTest#withEvent} gave one} */
  public Optional<String> event() {
    return Optional.ofNullable(event);
  }

  /** {@return the observed proportion} */
  public double estimate() {
    return (double) successes / trials;
  }

  /** {@return the proportion under the null hypothesis} */
  public double nullValue() {
    return nullValue;
  }

  /** {@return the alternative hypothesis} */
  public Alternative alternative() {
    return alternative;
  }

  /**
   * {@return the Clopper–Pearson interval, which ends at 0 or 1 for a one-sided alternative}
   *
   * @param confidence the confidence level, strictly between 0 and 1
   * @throws IllegalArgumentException if the level is out of range
   */
  public Interval interval(double confidence) {
    return ClopperPearson.interval(successes, trials, alternative, confidence);
  }

  /** {@return Cohen's h, the difference of 2·arcsin √p between the estimate and the null value} */
  public double cohenH() {
    // sin(α − β) = (p − p₀) / sin(α + β), which does not cancel when the two are close.
    double p = estimate();
    double q = (double) (trials - successes) / trials;
    BigDecimal excess =
        BigDecimal.valueOf(successes)
            .subtract(Decimals.times(BigDecimal.valueOf(nullValue), trials));
    double sine =
        Decimals.divide(excess, trials).doubleValue()
            / (Math.sqrt(p * (1 - nullValue)) + Math.sqrt(q * nullValue));
    return 2 * Math.atan2(sine, Math.sqrt(p * nullValue) + Math.sqrt(q * (1 - nullValue)));
  }

  @Override
  protected String finding() {
    return claim(alternative);
  }

  @Override
  protected Optional<String> direction() {
    return alternative == Alternative.TWO_SIDED
        ? Optional.of(claim(Claims.side(cohenH())))
        : Optional.empty();
  }

  private String claim(Alternative side) {
    return proportion() + " " + Claims.against(side, Digits.given(BigDecimal.valueOf(nullValue)));
  }

  @Override
  protected Finding describe(Finding plain) {
    return plain
        .withEvidence(
            Evidence.of(name(), pValue())
                .withMethod(Evidence.Method.EXACT)
                .withAlternative(alternative))
        .withDescription(alpha -> "difference of " + proportion())
        .withNullValue(BigDecimal.valueOf(nullValue))
        .withCount(trials, "trial")
        .withSize(
            Quantity.of("proportion", Quantity.Kind.RATIO, estimate())
                .withInterval(level -> Optional.of(interval(level))));
  }

  private String proportion() {
    return "the proportion"
        + event().map(label -> " of " + Names.quote(label)).orElse("")
        + " ("
        + successes
        + " of "
        + trials
        + ")";
  }
}
