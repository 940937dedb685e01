package dev.tailwise.inference.counts;

import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.internal.Claims;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The outcome of {@link Independence}. */
public final class IndependenceResult extends CountResult {
  private final List<String> rows;
  private final List<String> columns;
  private final @Nullable Fourfold fourfold;
  private final Alternative alternative;

  IndependenceResult(
      Outcome outcome,
      List<String> rows,
      List<String> columns,
      @Nullable Fourfold fourfold,
      Alternative alternative) {
    super(
        switch (outcome.divergence()) {
          case PEARSON -> "Chi-square test of independence";
          case YATES -> "Chi-square test of independence with Yates's correction";
          case LIKELIHOOD_RATIO -> "G-test of independence";
          case EXACT -> "Fisher's exact test";
        },
        outcome);
    this.rows = rows;
    this.columns = columns;
    this.fourfold = fourfold;
    this.alternative = alternative;
  }

  /** {@return the labels of the rows that have observations} */
  public List<String> rows() {
    return rows;
  }

  /** {@return the labels of the columns that have observations} */
  public List<String> columns() {
    return columns;
  }

  /** {@return Cramér's V, from Pearson's statistic without correction} */
  public double cramersV() {
    return cohenW() / Math.sqrt(Math.min(rows.size(), columns.size()) - 1.0);
  }

  /** {@return for a 2×2 table the sample odds ratio ad/bc, which may be 0 or infinite} */
  public OptionalDouble oddsRatio() {
    return fourfold == null ? OptionalDouble.empty() : OptionalDouble.of(fourfold.oddsRatio());
  }

  /**
   * {@return for a 2×2 table the interval of the odds ratio} It is Cornfield's exact interval with
   * Fisher's test or with an empty cell, and otherwise Woolf's.
   */
  public Optional<Interval> oddsRatioInterval(double confidence) {
    return Optional.ofNullable(fourfold)
        .map(table -> table.interval(isExact(), alternative, confidence));
  }

  @Override
  protected String finding() {
    return alternative == Alternative.TWO_SIDED
        ? "the two classifications are associated"
        : "the odds ratio " + Claims.against(alternative, "1");
  }
}
