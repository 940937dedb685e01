package dev.tailwise.inference.internal;

import dev.tailwise.inference.Note;
import dev.tailwise.internal.Decimals;
import dev.tailwise.summary.Summary;
import dev.tailwise.summary.VectorSummary;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Notices data whose only variation is the rounding of floating-point arithmetic. */
public final class RoundingError {
  /**
   * The decimal exponent of the square of a relative spread of 1e-15, which is a few units in a
   * double's last place.
   */
  private static final int NOISE_EXPONENT = -30;

  /**
   * Data with at least this many decimals are taken to be computed rather than measured, and a
   * subtraction may have left them only 12 good digits.
   */
  private static final int COMPUTED_DECIMALS = 10;

  private static final int COMPUTED_NOISE_EXPONENT = -24;

  /**
   * The decimal exponent of a squared relative deviation too small to arise in doubles. Such data
   * must be exact decimals.
   */
  private static final int EXACT_EXPONENT = -38;

  private RoundingError() {}

  /** {@return a warning if the variation within groups is no larger than rounding error} */
  public static Optional<Note> within(Collection<Summary> groups) {
    Summary all = Groups.pooled(groups);
    return check("The values", Groups.withinSumOfSquares(groups), all.count() - groups.size(), all);
  }

  /**
   * {@return a warning if a residual is no larger than rounding would make it}
   *
   * @param what the subject of the sentence, in the plural
   * @param data the values whose rounding is in question
   */
  public static Optional<Note> check(
      String what, BigDecimal sumOfSquares, long degreesOfFreedom, Summary data) {
    return check(
        what, sumOfSquares, degreesOfFreedom, data.count(), data.sum(), data.sumOfSquares());
  }

  /** {@return the same, for values with this count, sum and sum of squares} */
  public static Optional<Note> check(
      String what,
      BigDecimal sumOfSquares,
      long degreesOfFreedom,
      long count,
      BigDecimal sum,
      BigDecimal squares) {
    BigDecimal meanSquare = Decimals.divide(squares, count);
    int exponent = sum.scale() >= COMPUTED_DECIMALS ? COMPUTED_NOISE_EXPONENT : NOISE_EXPONENT;
    boolean noise =
        sumOfSquares.compareTo(
                    Decimals.times(meanSquare, degreesOfFreedom).scaleByPowerOfTen(exponent))
                < 0
            && sumOfSquares.compareTo(meanSquare.scaleByPowerOfTen(EXACT_EXPONENT)) > 0;
    return noise
        ? Optional.of(
            Note.warning(
                what
                    + " vary only in the last digits that a double holds. If the data were computed in doubles, that is rounding error, and the result means nothing."))
        : Optional.empty();
  }

  /** {@return a warning for the first variable that varies within the groups by rounding alone} */
  public static Optional<Note> ofVariables(Collection<VectorSummary> groups) {
    List<String> names = groups.iterator().next().names();
    for (int i = 0; i < names.size(); i++) {
      int variable = i;
      List<Summary> single = groups.stream().map(group -> group.variable(variable)).toList();
      Summary all = Groups.pooled(single);
      Optional<Note> note =
          check(
              "The values of \"" + names.get(i) + "\"",
              Groups.withinSumOfSquares(single),
              all.count() - single.size(),
              all);
      if (note.isPresent()) {
        return note;
      }
    }
    return Optional.empty();
  }
}
