package dev.tailwise.inference.counts;

import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Finding;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.Quantity;
import dev.tailwise.inference.internal.Claims;
import dev.tailwise.inference.internal.EffectSizeIntervals;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The outcome of {@link Independence}. */
public final class IndependenceResult extends CountResult {
  /** The labels of the table, and its counts if it is 2×2. */
  record Layout(List<String> rows, List<String> columns, @Nullable Fourfold fourfold) {}

  private final Outcome outcome;
  private final Factors factors;
  private final Supplier<Layout> layout;
  private final Alternative alternative;

  IndependenceResult(
      String name,
      Outcome outcome,
      Factors factors,
      Supplier<Layout> layout,
      Alternative alternative) {
    super(name, outcome);
    this.outcome = outcome;
    this.factors = factors;
    this.layout = layout;
    this.alternative = alternative;
  }

  /** {@return the labels of the rows that have observations} */
  public List<String> rows() {
    return layout().rows;
  }

  /** {@return the labels of the columns that have observations} */
  public List<String> columns() {
    return layout().columns;
  }

  /** {@return the names of the two classifications, if they were given} */
  public List<String> factors() {
    return factors.names();
  }

  /** {@return the alternative hypothesis} */
  public Alternative alternative() {
    return alternative;
  }

  /**
   * {@return for a 2×2 table the column that is the event} It is the one given to {@link
   * Independence#withEvent}, or else the 1, yes, true or the like of an outcome with such labels.
   */
  public Optional<String> event() {
    return fourfold().flatMap(table -> factors.event(columns()));
  }

  /**
   * {@return the same test with the {@link #event} as its first column, so that its ratios and its
   * alternative are the event's} That is this result, unless the event is the second column. The
   * finding is worded from it.
   */
  public IndependenceResult ofEvent() {
    if (event().map(columns()::indexOf).orElse(0) == 0) {
      return this;
    }
    Layout swapped =
        new Layout(
            rows(),
            List.of(columns().get(1), columns().get(0)),
            fourfold().orElseThrow().withColumnsSwapped());
    return new IndependenceResult(
        name(),
        new Outcome(
            outcome.divergence(),
            Stream.of(1, 0, 3, 2).map(cells()::get).toList(),
            statistic(),
            outcome.degreesOfFreedom(),
            outcome.pValue(),
            notes()),
        factors,
        () -> swapped,
        Claims.opposite(alternative));
  }

  /** {@return for a 2×2 table what its ratios compare, as in "better: drug / placebo"} */
  public Optional<String> ratioMeaning() {
    return fourfold().map(table -> factors.ratio(rows(), columns()));
  }

  /**
   * {@return Cramér's V = √(χ² / (n·(min(r, c) − 1))), from Pearson's statistic without correction}
   */
  public double cramersV() {
    return cohenW() / Math.sqrt(dimensions());
  }

  /**
   * {@return Cramér's V less what chance alone would give: it has χ² − df in place of χ², and is at
   * least 0}
   */
  public double adjustedCramersV() {
    return adjustedW() / Math.sqrt(dimensions());
  }

  /**
   * {@return the interval around {@link #adjustedCramersV}, from the noncentral chi-square
   * distribution} It is a large-sample interval, and its lower end is 0 unless Pearson's p is below
   * half the miss rate.
   *
   * @param confidence the confidence level, strictly between 0 and 1
   * @throws IllegalArgumentException if the level is out of range
   */
  public Interval cramersVInterval(double confidence) {
    double n = (double) count();

    return EffectSizeIntervals.ofChiSquared(
        Math.pow(cohenW(), 2) * n, degreesOfFreedom()[0], n * dimensions(), 1, confidence);
  }

  /** {@return for a 2×2 table the sample odds ratio ad/bc, which may be 0 or infinite} */
  public OptionalDouble oddsRatio() {
    return fourfold().stream().mapToDouble(Fourfold::oddsRatio).findAny();
  }

  /**
   * {@return for a 2×2 table the interval of the odds ratio} It is Cornfield's exact interval with
   * an empty cell, or with an exact test unless every cell is 1e9 or more. Otherwise it is Woolf's,
   * exp(log(ad/bc) ± z·√(1/a + 1/b + 1/c + 1/d)).
   *
   * @param confidence the confidence level, strictly between 0 and 1
   * @throws IllegalArgumentException if the table is 2×2 and the level is out of range
   */
  public Optional<Interval> oddsRatioInterval(double confidence) {
    return fourfold().map(table -> table.interval(isExact(), alternative, confidence));
  }

  /**
   * {@return for a 2×2 table the first column's share of the first row over its share of the
   * second, which may be 0 or infinite}
   */
  public OptionalDouble riskRatio() {
    return fourfold().stream().mapToDouble(Fourfold::riskRatio).findAny();
  }

  /**
   * {@return for a 2×2 table Koopman's (1984) score interval of the risk ratio} It leaves out 1
   * just where Pearson's test rejects.
   *
   * @param confidence the confidence level, strictly between 0 and 1
   * @throws IllegalArgumentException if the table is 2×2 and the level is out of range
   */
  public Optional<Interval> riskRatioInterval(double confidence) {
    return fourfold().map(table -> ScoreIntervals.ratio(table, alternative, confidence));
  }

  /**
   * {@return for a 2×2 table the first column's share of the first row less its share of the
   * second}
   */
  public OptionalDouble riskDifference() {
    return fourfold().stream().mapToDouble(Fourfold::riskDifference).findAny();
  }

  /**
   * {@return for a 2×2 table Mee's (1984) score interval of the risk difference} It leaves out 0
   * just where Pearson's test rejects.
   *
   * @param confidence the confidence level, strictly between 0 and 1
   * @throws IllegalArgumentException if the table is 2×2 and the level is out of range
   */
  public Optional<Interval> riskDifferenceInterval(double confidence) {
    return fourfold().map(table -> ScoreIntervals.difference(table, alternative, confidence));
  }

  @Override
  protected Finding describe(Finding plain) {
    return ofEvent().describeFirstColumn(plain);
  }

  private Finding describeFirstColumn(Finding plain) {
    Finding finding =
        plain
            .withEvidence(evidence(plain).withAlternative(alternative))
            .withCount(count(), "observation");
    return oddsRatio().isPresent()
        ? finding
            .withDescription(
                alpha -> factors.association() + " (" + factors.odds(rows(), columns()) + ")")
            .withSize(
                Quantity.of("OR", Quantity.Kind.RATIO, oddsRatio().getAsDouble())
                    .withInterval(this::oddsRatioInterval))
        : finding
            .withDescription(alpha -> factors.association())
            .withSize(Quantity.of("Cramér's V", Quantity.Kind.BOUNDED, cramersV()))
            .withSize(
                Quantity.of("adjusted V", Quantity.Kind.BOUNDED, adjustedCramersV())
                    .withInterval(level -> Optional.of(cramersVInterval(level))));
  }

  @Override
  protected String finding() {
    if (alternative != Alternative.TWO_SIDED && fourfold().isPresent()) {
      return factors.odds(rows(), ofEvent().columns(), ofEvent().alternative);
    }
    return factors.associated();
  }

  @Override
  protected Optional<String> direction() {
    return alternative == Alternative.TWO_SIDED && fourfold().isPresent()
        ? Optional.of(
            factors.odds(
                rows(), ofEvent().columns(), Claims.side(ofEvent().cells().get(0).residual())))
        : Optional.empty();
  }

  Layout layout() {
    return layout.get();
  }

  private int dimensions() {
    return Math.max(1, Math.min(rows().size(), columns().size()) - 1);
  }

  private Optional<Fourfold> fourfold() {
    return Optional.ofNullable(layout().fourfold);
  }
}
