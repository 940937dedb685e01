package dev.tailwise.inference.counts;

import dev.tailwise.distribution.Binomial;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.Claims;
import dev.tailwise.inference.internal.Means;
import dev.tailwise.internal.Require;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The exact test of one proportion. Immutable.
 *
 * <p>Its two-sided p-value is the probability of all counts that are no likelier than the observed
 * one.
 */
public final class BinomialTest {
  private final double proportion;
  private final Alternative alternative;
  private final @Nullable String event;

  private BinomialTest(double proportion, Alternative alternative, @Nullable String event) {
    this.event = event;
    this.proportion = proportion;
    this.alternative = alternative;
  }

  /** {@return the two-sided test against one half} */
  public static BinomialTest oneSample() {
    return new BinomialTest(0.5, Alternative.TWO_SIDED, null);
  }

  /**
   * {@return this test against another proportion}
   *
   * @param value the probability of success under the null hypothesis, strictly between 0 and 1
   * @throws IllegalArgumentException if it is out of range
   */
  public BinomialTest withNullValue(double value) {
    return new BinomialTest(
        Require.level(value, "the proportion under the null hypothesis"), alternative, event);
  }

  /**
   * {@return this test with another alternative hypothesis}
   *
   * @param side how the true proportion compares with the null value
   */
  public BinomialTest withAlternative(Alternative side) {
    return new BinomialTest(proportion, Objects.requireNonNull(side), event);
  }

  /**
   * {@return this test with a name for the successes, which its conclusion uses}
   *
   * @param label the category that was counted, such as "yes"
   */
  public BinomialTest withEvent(String label) {
    return new BinomialTest(proportion, alternative, Objects.requireNonNull(label));
  }

  /**
   * Tests k successes in n trials. A one-sided p-value is the binomial tail P(X ≤ k) or P(X ≥ k).
   *
   * @param successes k, from 0 to n
   * @param trials n, at least 1 and below 2⁵³
   * @return the result
   * @throws DegenerateDataException if there are 2⁵³ trials or more
   * @throws IllegalArgumentException if there are no trials, or the successes are out of range
   */
  public BinomialResult test(long successes, long trials) {
    Require.that(trials >= 1, "the number of trials must be at least 1, but is " + trials);
    Require.that(
        successes >= 0 && successes <= trials,
        "the successes must be from 0 to the " + trials + " trials, but are " + successes);
    ExactTails.requireCountable(trials);
    // The rarer outcome is counted, so that data and their mirror image get the very same p-value.
    PValue p =
        proportion > 0.5 || (proportion == 0.5 && successes > trials - successes)
            ? ExactTails.pValue(
                Binomial.of(trials, Means.missRate(proportion)),
                0,
                trials,
                trials - successes,
                Claims.opposite(alternative))
            : ExactTails.pValue(Binomial.of(trials, proportion), 0, trials, successes, alternative);
    return new BinomialResult(successes, trials, proportion, alternative, p, event);
  }
}
