package dev.tailwise.inference.counts;

import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Note;
import dev.tailwise.internal.Decimals;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The ways to measure how far observed counts are from expected ones. */
enum Divergence {
  PEARSON("χ²"),
  YATES("χ²"),
  LIKELIHOOD_RATIO("G"),
  /** Pearson's statistic describes the data, and the p-value comes from their probability. */
  EXACT("χ²");

  /** Cochran's rule of thumb for the chi-square approximation. */
  static final int SMALL_EXPECTED_COUNT = 5;

  /** Advice looks for an exact p-value this many times less far than the test itself would. */
  static final int QUICK_LOOK = 10;

  private static final BigDecimal HALF = BigDecimal.valueOf(5, 1);

  final String symbol;

  Divergence(String symbol) {
    this.symbol = symbol;
  }

  double statistic(List<CellCount> cells) {
    BigDecimal correction = this == YATES ? HALF : BigDecimal.ZERO;
    BigDecimal sum = BigDecimal.ZERO;
    for (CellCount cell : cells) {
      sum =
          sum.add(
              this == LIKELIHOOD_RATIO ? cell.likelihoodRatioTerm() : cell.pearsonTerm(correction));
    }
    return Decimals.reported(sum).doubleValue();
  }

  /**
   * Returns a warning if expected counts are too small for this p-value, and otherwise none.
   *
   * @param cure gives what would work on these cells instead, if anything would
   */
  List<Note> warnings(List<CellCount> cells, Supplier<@Nullable Advice> cure) {
    double[] small =
        cells.stream()
            .mapToDouble(CellCount::expected)
            .filter(e -> e < SMALL_EXPECTED_COUNT)
            .sorted()
            .toArray();
    if (this == EXACT || small.length == 0) {
      return List.of();
    }
    String text =
        "The expected count is below "
            + SMALL_EXPECTED_COUNT
            + " in "
            + small.length
            + " of "
            + cells.size()
            + " cells (the least is "
            + Digits.significant(small[0], 3)
            + "), so the p-value is only rough.";
    Advice advice = cure.get();
    return List.of(
        advice != null
            ? Note.warning(text).withAdvice(advice)
            : Note.warning(text + " Merging rare categories would cure that."));
  }
}
