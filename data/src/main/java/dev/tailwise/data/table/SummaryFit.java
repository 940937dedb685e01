package dev.tailwise.data.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A row whose numbers are, to the digits that they show, a statistic of some of the rows above it.
 *
 * @param chance roughly, how often a row of data would agree so well
 * @param scope the rows that it summarises
 */
record SummaryFit(double chance, List<SeenRow> scope) {
  /** A chance below this is enough where something else points to a summary too. */
  static final double UNLIKELY = 0.02;

  /** Only so many of the first columns are tried as the one that names the row's group. */
  private static final int MOST_KEYS = 8;

  /** Allows for the rounding of doubles, here and in the spreadsheet. */
  private static final double NOISE = 1e-13;

  /** Data have longer tails than the normal density, so no less of it is used. */
  private static final double LEAST_DENSITY = 0.01;

  /**
   * Tries the rows of data above a row: those since the last summary, all, and those of its group.
   *
   * @param block those since the last summary
   * @param label its label, or null to try every statistic
   */
  static Optional<SummaryFit> find(
      SeenRow row, @Nullable SummaryLabel label, List<SeenRow> block, Supplier<List<SeenRow>> all) {
    List<Statistic> statistics =
        label == null ? List.of(Statistic.values()) : List.of(label.statistic());
    Optional<SummaryFit> fit = of(row, statistics, block);
    if (fit.isPresent()) {
      return fit;
    }
    List<SeenRow> above = all.get();
    List<Predicate<SeenRow>> groups = new ArrayList<>(List.of(other -> true));
    int[] keys =
        Arrays.stream(row.textColumns())
            .filter(i -> label == null || i != label.column())
            .toArray();
    groups.add(other -> Arrays.stream(keys).allMatch(i -> other.agrees(row, i)));
    for (int i = 0; i < Math.min(row.line.width(), MOST_KEYS); i++) {
      int key = i;
      if (!row.line.cell(key).isEmpty() && row.numberColumns().length > 1) {
        groups.add(other -> other.agrees(row, key));
      }
      if (label != null && !label.rest().isEmpty()) {
        groups.add(other -> isNamedBy(label, other, key));
      }
    }
    for (int i = 0; i < groups.size() && fit.isEmpty(); i++) {
      fit = of(row, statistics, above.stream().filter(groups.get(i)).toList());
    }
    return fit;
  }

  /** Returns whether a label such as "ctrl Average" names a row's group. */
  static boolean isNamedBy(SummaryLabel label, SeenRow row, int column) {
    return !label.rest().isEmpty()
        && SummaryLabel.words(row.line.cell(column)).equals(label.rest());
  }

  /** Returns the fit of the first statistic that all of a row's numbers agree with. */
  static Optional<SummaryFit> of(SeenRow row, List<Statistic> statistics, List<SeenRow> scope) {
    for (int i = 0; i < statistics.size() && scope.size() > 1; i++) {
      double chance = chance(row, statistics.get(i), scope, statistics.size() == 1);
      if (!Double.isNaN(chance)) {
        return Optional.of(new SummaryFit(chance, scope));
      }
    }
    return Optional.empty();
  }

  /** Returns whether one cell is any statistic of its column, or is a formula with no result. */
  static boolean fitsCell(SeenRow row, int column, List<SeenRow> scope) {
    double[] values = values(scope, column);
    return Double.isNaN(row.value(column))
        || Arrays.stream(Statistic.values()).anyMatch(each -> agrees(row, column, each, values));
  }

  /** Returns the chance of the agreement, or NaN if there is none. */
  private static double chance(
      SeenRow row, Statistic statistic, List<SeenRow> scope, boolean named) {
    double chance = 1;
    boolean shown = false;
    for (int column : row.numberColumns()) {
      if (scope.stream().allMatch(other -> other.agrees(row, column))) {
        // A number that all the rows share, such as a dose, names their group.
        continue;
      }
      double[] values = values(scope, column);
      if (Double.isNaN(row.value(column))) {
        // A formula that has no result cannot disagree.
        shown |= row.isFormula(column);
        chance = row.isFormula(column) ? 0 : chance;
      } else if (agrees(row, column, statistic, values)) {
        double ofCell = chanceOfCell(row, column, values);
        if (!named && row.hasFormula() && !row.isFormula(column) && ofCell > UNLIKELY) {
          // A typed number beside a formula may be the data of a longer column.
          return Double.NaN;
        }
        shown = true;
        chance *= ofCell;
      } else if (!isUsualBeside(row, column, statistic, scope, values, named)) {
        return Double.NaN;
      }
    }
    return shown ? chance : Double.NaN;
  }

  /** A row of totals may count a column of labels, and average a column that has no sum. */
  private static boolean isUsualBeside(
      SeenRow row,
      int column,
      Statistic statistic,
      List<SeenRow> scope,
      double[] values,
      boolean named) {
    return (values.length == 0 && row.value(column) == scope.size())
        || (row.isFormula(column) && fitsCell(row, column, scope))
        || (named && statistic == Statistic.SUM && agrees(row, column, Statistic.MEAN, values));
  }

  private static boolean agrees(SeenRow row, int column, Statistic statistic, double[] values) {
    if (values.length == 0) {
      return false;
    }
    double value = row.value(column);
    double tolerance = row.unit(column) / 2 + NOISE * (Math.abs(value) + Math.abs(values[0]));
    return Arrays.stream(statistic.of(values)).anyMatch(its -> Math.abs(its - value) <= tolerance);
  }

  /** Returns the share of a normal distribution like the column's that rounds to the cell. */
  private static double chanceOfCell(SeenRow row, int column, double[] values) {
    double deviation = Statistic.DEVIATION.of(values)[0];
    double z = (row.value(column) - Statistic.MEAN.of(values)[0]) / deviation;
    double density = Math.max(Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI), LEAST_DENSITY);
    // Ties show that the data are coarser than their digits.
    double ties = Arrays.stream(values).filter(x -> x == row.value(column)).count() - 1.0;
    return deviation > 0
        ? Math.min(1, Math.max(density * row.unit(column) / deviation, ties / values.length))
        : 1;
  }

  private static double[] values(List<SeenRow> scope, int column) {
    return scope.stream().mapToDouble(row -> row.value(column)).filter(Double::isFinite).toArray();
  }
}
