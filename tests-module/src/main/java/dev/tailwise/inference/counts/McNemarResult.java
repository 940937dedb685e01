package dev.tailwise.inference.counts;

import dev.tailwise.inference.Interval;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The outcome of {@link McNemar}. Its cells are the changes, each followed by its opposite, and a
 * cell's proportion is its share of those two.
 */
public final class McNemarResult extends CountResult {
  private final boolean twoCategories;
  private final long pairCount;

  McNemarResult(Outcome outcome, int categories, long pairCount) {
    super(
        switch (outcome.divergence()) {
          case PEARSON, LIKELIHOOD_RATIO ->
              categories == 2 ? "McNemar's test" : "McNemar–Bowker test of symmetry";
          case YATES -> "McNemar's test with continuity correction";
          case EXACT -> "Exact McNemar test";
        },
        outcome);
    this.twoCategories = categories == 2;
    this.pairCount = pairCount;
  }

  /** {@return the number of pairs, with those that did not change} */
  public long pairCount() {
    return pairCount;
  }

  /** {@return with two categories b/c, the first change over the second, which may be infinite} */
  public OptionalDouble oddsRatio() {
    return twoCategories
        ? OptionalDouble.of((double) cells().get(0).observed() / cells().get(1).observed())
        : OptionalDouble.empty();
  }

  /** {@return with two categories the exact interval of {@link #oddsRatio}} */
  public Optional<Interval> oddsRatioInterval(double confidence) {
    if (!twoCategories) {
      return Optional.empty();
    }
    Interval first = cells().get(0).interval(confidence);
    Interval second = cells().get(1).interval(confidence);
    return Optional.of(
        Interval.of(first.lower() / second.upper(), first.upper() / second.lower(), confidence));
  }

  @Override
  protected String finding() {
    return "changes one way outnumber those the other way";
  }
}
