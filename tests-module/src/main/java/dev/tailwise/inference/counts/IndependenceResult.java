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
  private final List<String> factors;
  private final List<String> rows;
  private final List<String> columns;
  private final @Nullable Fourfold fourfold;
  private final Alternative alternative;

  IndependenceResult(
      Outcome outcome,
      List<String> factors,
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
    this.factors = factors;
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

  /** {@return the names of the two classifications, if they were given} */
  public List<String> factors() {
    return factors;
  }

  /** {@return the alternative hypothesis} */
  public Alternative alternative() {
    return alternative;
  }

  /** {@return for a 2×2 table what its ratios compare, as in "better: drug / placebo"} */
  public Optional<String> ratioMeaning() {
    return fourfold == null
        ? Optional.empty()
        : Optional.of(
            level(1, columns.get(0))
                + ": "
                + level(0, rows.get(0))
                + " / "
                + level(0, rows.get(1)));
  }

  /**
   * {@return Cramér's V = √(χ² / (n·(min(r, c) − 1))), from Pearson's statistic without correction}
   */
  public double cramersV() {
    return cohenW() / Math.sqrt(Math.max(1, Math.min(rows.size(), columns.size()) - 1));
  }

  /** {@return for a 2×2 table the sample odds ratio ad/bc, which may be 0 or infinite} */
  public OptionalDouble oddsRatio() {
    return fourfold == null ? OptionalDouble.empty() : OptionalDouble.of(fourfold.oddsRatio());
  }

  /**
   * {@return for a 2×2 table the interval of the odds ratio} It is Cornfield's exact interval with
   * an empty cell, or with Fisher's test unless every cell is 1e9 or more. Otherwise it is Woolf's,
   * exp(log(ad/bc) ± z·√(1/a + 1/b + 1/c + 1/d)).
   *
   * @param confidence the confidence level, strictly between 0 and 1
   * @throws IllegalArgumentException if the table is 2×2 and the level is out of range
   */
  public Optional<Interval> oddsRatioInterval(double confidence) {
    return Optional.ofNullable(fourfold)
        .map(table -> table.interval(isExact(), alternative, confidence));
  }

  @Override
  protected String finding() {
    if (alternative != Alternative.TWO_SIDED && fourfold != null) {
      return claim(alternative);
    }
    return (factors.isEmpty() || factors.contains("")
            ? "the two classifications"
            : "the classifications by " + String.join(" and ", factors))
        + " are associated";
  }

  @Override
  protected Optional<String> direction() {
    return alternative == Alternative.TWO_SIDED && fourfold != null
        ? Optional.of(claim(Claims.side(cells().get(0).residual())))
        : Optional.empty();
  }

  private String claim(Alternative side) {
    return "the odds of "
        + level(1, columns.get(0))
        + " are "
        + (side == Alternative.LESS ? "less" : "greater")
        + " for "
        + level(0, rows.get(0))
        + " than for "
        + level(0, rows.get(1));
  }

  private String level(int factor, String label) {
    return factors.isEmpty() || factors.get(factor).isEmpty()
        ? Claims.named(factor == 0 ? "row" : "column", label)
        : factors.get(factor) + " = " + label;
  }
}
