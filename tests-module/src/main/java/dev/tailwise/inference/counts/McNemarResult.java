package dev.tailwise.inference.counts;

import dev.tailwise.inference.Finding;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.Quantity;
import dev.tailwise.inference.internal.Claims;
import dev.tailwise.summary.CrossCounts;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The outcome of {@link McNemar}. Its cells are those off the diagonal: each change from i to j is
 * followed by that from j to i, and a cell's proportion is its share of those two. So {@link
 * #count} is the number of pairs that changed.
 */
public final class McNemarResult extends CountResult {
  private final boolean hasOddsRatio;
  private final CrossCounts table;

  McNemarResult(Outcome outcome, boolean twoCategories, CrossCounts table) {
    super(
        switch (outcome.divergence()) {
          case PEARSON, LIKELIHOOD_RATIO ->
              twoCategories ? "McNemar's test" : "McNemar–Bowker test of symmetry";
          case YATES -> "McNemar's test with continuity correction";
          case EXACT -> "Exact McNemar test";
        },
        outcome);
    this.hasOddsRatio = twoCategories && !outcome.cells().get().isEmpty();
    this.table = table;
  }

  /** {@return the number of pairs, with those that did not change} */
  public long pairCount() {
    return table.count();
  }

  /** {@return a copy of the table that was tested, with its columns in the order of its rows} */
  public CrossCounts table() {
    return table.copy();
  }

  /**
   * {@return the odds ratio b/c, the first cell over the second, which may be 0 or infinite} It is
   * empty if there are more than two categories, or no pair changed.
   */
  public OptionalDouble oddsRatio() {
    return hasOddsRatio
        ? OptionalDouble.of((double) cells().get(0).observed() / cells().get(1).observed())
        : OptionalDouble.empty();
  }

  /**
   * {@return the exact interval of {@link #oddsRatio}, if there is one} It is the Clopper–Pearson
   * interval of b/(b + c), converted to odds.
   *
   * @param confidence the confidence level, strictly between 0 and 1
   * @throws IllegalArgumentException if there is an odds ratio and the level is out of range
   */
  public Optional<Interval> oddsRatioInterval(double confidence) {
    if (!hasOddsRatio) {
      return Optional.empty();
    }
    Interval first = cells().get(0).interval(confidence);
    Interval second = cells().get(1).interval(confidence);
    return Optional.of(
        Interval.of(first.lower() / second.upper(), first.upper() / second.lower(), confidence));
  }

  @Override
  protected Finding describe(Finding plain) {
    Finding finding =
        plain
            .withEvidence(evidence(plain))
            .withDescription(
                alpha ->
                    "change between the paired classifications"
                        + (hasOddsRatio ? " (" + change(0) + " against " + change(1) + ")" : ""))
            .withCount(pairCount(), "pair");
    return hasOddsRatio
        ? finding.withSize(
            Quantity.of("OR", Quantity.Kind.RATIO, oddsRatio().orElseThrow())
                .withInterval(this::oddsRatioInterval))
        : finding;
  }

  @Override
  protected String finding() {
    return "changes one way outnumber those the other way";
  }

  @Override
  protected Optional<String> direction() {
    if (cells().size() != 2) {
      return Optional.empty();
    }
    int more = cells().get(0).observed() > cells().get(1).observed() ? 0 : 1;
    return Optional.of("more pairs changed " + change(more) + " than " + change(1 - more));
  }

  private String change(int cell) {
    List<String> labels = cells().get(cell).labels();
    return "from "
        + Claims.named("category", labels.get(0))
        + " to "
        + Claims.named("category", labels.get(1));
  }
}
