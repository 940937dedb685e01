package dev.tailwise.inference.internal;

import dev.tailwise.internal.Decimals;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Iterative refinement (Wilkinson 1963): a linear system is solved in doubles, its residual is
 * taken in decimals, and that is solved for in turn. Each step gains about fifteen digits.
 */
public final class Refinement {
  /** A correction is rounded to whole multiples of this power of ten of its largest entry. */
  private static final int STEP_DIGITS = 17;

  private Refinement() {}

  /**
   * {@return x with A·x = b, or nothing if A is too ill-conditioned for doubles}
   *
   * @param size the number of unknowns
   * @param residual gives b − A·x
   * @param approximate solves the system in doubles, for any right side
   * @param digits how far below the largest unknown the last correction must lie
   */
  public static Optional<BigDecimal[]> solve(
      int size,
      UnaryOperator<BigDecimal[]> residual,
      UnaryOperator<double[]> approximate,
      int digits) {
    BigDecimal[] x = Decimals.zeros(size);
    // A step that gains less than two digits is not converging.
    for (int step = 0; step < digits / 2 + 5; step++) {
      BigDecimal[] rest = residual.apply(x);
      int exponent = Digits.exponent(Decimals.largestMagnitude(rest));
      double[] correction =
          approximate.apply(
              Arrays.stream(rest)
                  .mapToDouble(
                      r ->
                          r.round(Decimals.NEARLY_DOUBLE)
                              .scaleByPowerOfTen(-exponent)
                              .doubleValue())
                  .toArray());
      double largest = Arrays.stream(correction).map(Math::abs).max().orElse(0);
      if (largest == 0) {
        return Optional.of(x);
      } else if (!Double.isFinite(largest)) {
        break;
      }
      int order = (int) Math.floor(Math.log10(largest));
      double unit = Math.pow(10, STEP_DIGITS - order);
      int scale = STEP_DIGITS - order - exponent;
      Arrays.setAll(x, i -> x[i].add(BigDecimal.valueOf(Math.round(correction[i] * unit), scale)));
      if (order + exponent < Digits.exponent(Decimals.largestMagnitude(x)) - digits) {
        return Optional.of(x);
      }
    }
    return Optional.empty();
  }
}
