package dev.tailwise.inference.anova;

import dev.tailwise.inference.anova.internal.DesignMatrix;
import dev.tailwise.inference.anova.internal.LeastSquares;
import dev.tailwise.inference.anova.internal.Term;
import dev.tailwise.internal.Decimals;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Leaves out a covariate that differs from a sum of the other terms only by its own rounding, as
 * inches do from centimetres. Exact arithmetic would fit that rounding, with huge coefficients.
 */
final class RoundedColumns {
  /** Of a column with more of its variation to itself, the digits are data. */
  private static final BigDecimal OWN_SHARE = new BigDecimal("1e-3");

  /** A double's last digits, as a share of its square. */
  private static final int DOUBLE_NOISE = -28;

  private RoundedColumns() {}

  static FittedModel leaveOut(FittedModel fit) {
    if (fit.model.covariates().isEmpty() || fit.effects().size() < 2 || fit.strata.isPresent()) {
      return fit;
    }
    LeastSquares full = fit.full();
    List<DesignMatrix.Column> columns = full.design().columns();
    List<Integer> plain =
        IntStream.range(0, columns.size())
            .filter(i -> !full.isAliased(i) && isPlain(fit, columns.get(i).term()))
            .boxed()
            .sorted(Comparator.reverseOrder())
            .toList();
    // If any column nearly follows from the others, the last of them does from those before it.
    boolean suspect =
        plain.stream()
            .anyMatch(
                i ->
                    isSlight(
                        fit,
                        columns.get(i).variable(),
                        full.independentShare(i)
                            .multiply(fit.table.sumOfSquares(columns.get(i).variable()))
                            .movePointLeft(2)));
    for (int column : suspect ? plain : List.<Integer>of()) {
      BigDecimal[] unit = Decimals.zeros(columns.size());
      unit[column] = BigDecimal.ONE;
      BigDecimal own = Decimals.divide(BigDecimal.ONE, full.solve(unit)[column]);
      int variable = columns.get(column).variable();
      if (isSlight(fit, variable, own) && isRounding(fit, variable, own)) {
        return leaveOut(
            new FittedModel(
                fit.response,
                fit.model.leavingOut(columns.get(column).term()),
                fit.within,
                fit.type,
                fit.data));
      }
    }
    return fit;
  }

  private static boolean isPlain(FittedModel fit, Term term) {
    return term.order() == 1
        && !term.isCategorical()
        && term.regressors().size() == 1
        && fit.effects().stream().filter(other -> other.contains(term)).count() == 1;
  }

  private static boolean isSlight(FittedModel fit, int variable, BigDecimal own) {
    BigDecimal spread =
        fit.table
            .sumOfSquares(variable)
            .subtract(
                fit.table.divide(
                    fit.table.sum(variable).pow(2), BigDecimal.valueOf(fit.table.count())));
    return own.compareTo(spread.multiply(OWN_SHARE)) < 0;
  }

  /**
   * Rounding to a unit u has the variance u²/12. A closer relation may have any up to u²/2, as a
   * total of five rounded parts has; but not one of whole numbers, which may be exact, as years and
   * powers are.
   */
  private static boolean isRounding(FittedModel fit, int variable, BigDecimal own) {
    BigDecimal squares = fit.table.sumOfSquares(variable);
    long df = fit.full().residual().degreesOfFreedom() + 1;
    int decimals =
        Math.max(
            fit.table.sum(variable).stripTrailingZeros().scale(),
            (squares.stripTrailingZeros().scale() + 1) / 2);
    double variance = own.scaleByPowerOfTen(2 * Math.max(0, decimals)).doubleValue() / (double) df;
    boolean close = decimals > 0 && isSlight(fit, variable, own.movePointRight(1));
    return df > 3
        && ((variance > 1 / 24.0 && variance < 1 / 6.0)
            || (close
                && (variance <= 0.5
                    || own.compareTo(squares.scaleByPowerOfTen(DOUBLE_NOISE)) <= 0)));
  }
}
