package dev.tailwise.chart.explaining;

import dev.tailwise.chart.estimating.RareMoves;
import dev.tailwise.chart.limits.FittedTail;
import dev.tailwise.chart.points.Points;
import dev.tailwise.chart.points.Scaling;
import dev.tailwise.inference.Note;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Notices that a process has several operating modes, each of which needs a baseline of its own.
 */
public final class Modes {
  static final String CURE = "Keep a baseline for each mode, by a column that names it.";

  /** Fewer rows, or a smaller share, may be faults. */
  private static final int FEWEST = 15;

  private static final double LEAST_SHARE = 0.15;

  /**
   * The halves of a uniform distribution are 3.5 standard deviations apart, and of a sine wave 4.1.
   */
  private static final double APART = 5;

  /** The share of some variable's variance that labels must account for. */
  private static final double EXPLAINED = 0.5;

  private Modes() {}

  static boolean isMode(int rows, int among) {
    return rows >= FEWEST && rows >= LEAST_SHARE * among;
  }

  /**
   * Looks for a variable whose values fall in two clusters that both vary.
   *
   * @param inUnits whether the points hold the observed values, which can then be quoted
   */
  static Optional<Note> split(Points points, RareMoves rare, List<String> names, boolean inUnits) {
    for (int i = 0; i < names.size() && points.size() >= 2 * FEWEST; i++) {
      double[] z = rare.isResting(i) ? new double[0] : rare.rough().column(points, i);
      int lower = lowerCluster(z);
      if (lower > 0) {
        Arrays.sort(z);
        BigDecimal low = rare.rough().undo(i, z[lower / 2]);
        BigDecimal high = rare.rough().undo(i, z[(lower + z.length) / 2]);
        int digits =
            Math.max(
                3,
                2
                    + Digits.exponent(high.abs().max(low.abs()))
                    - Digits.exponent(high.subtract(low)));
        return Optional.of(
            Note.warning(
                "The rows fall in two operating modes: "
                    + names.get(i)
                    + (inUnits
                        ? " is near "
                            + Digits.significant(low, digits)
                            + " in "
                            + lower
                            + " of them, and near "
                            + Digits.significant(high, digits)
                            + " in "
                            + (z.length - lower)
                        : " has two clusters of values")
                    + ". One baseline for both is blind to all that lies between them. "
                    + CURE));
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the variable whose variance some labels account for most, if they account for half of
   * one, and each label's rows could make a baseline.
   *
   * @param rows individuals, of which those that lack a value are passed over
   * @param labelled the indices of each label's rows
   * @param passed a variable that is not asked about, or −1
   */
  public static OptionalInt explainedBy(Points rows, Collection<int[]> labelled, int passed) {
    List<Points> parts = labelled.stream().map(own -> rows.select(own).completeRows()).toList();
    if (parts.size() < 2
        || parts.stream().anyMatch(part -> part.size() < rows.dimension() + FittedTail.FEWEST)) {
      return OptionalInt.empty();
    }
    Scaling rough = Scaling.rough(parts.get(0));
    OptionalInt best = OptionalInt.empty();
    double most = EXPLAINED;
    for (int variable : IntStream.range(0, rows.dimension()).filter(i -> i != passed).toArray()) {
      List<double[]> columns = parts.stream().map(part -> rough.column(part, variable)).toList();
      if (columns.stream()
          .anyMatch(column -> Arrays.stream(column).allMatch(value -> value == column[0]))) {
        // A variable that rests at some level is switched on and off, which is ordinary.
        continue;
      }
      double share =
          1
              - columns.stream().mapToDouble(Modes::squares).sum()
                  / squares(columns.stream().flatMapToDouble(Arrays::stream).toArray());
      if (share > most) {
        most = share;
        best = OptionalInt.of(variable);
      }
    }
    return best;
  }

  /**
   * Returns how many values are in the lower of two clusters, by two means, or 0 if there are not
   * two.
   */
  private static int lowerCluster(double[] z) {
    double cut = Arrays.stream(z).average().orElse(0);
    double[] count = new double[2];
    double[] sum = new double[2];
    double[] squares = new double[2];
    for (int step = 0; step < 4; step++) {
      Stream.of(count, sum, squares).forEach(totals -> Arrays.fill(totals, 0));
      for (double value : z) {
        int side = value > cut ? 1 : 0;
        count[side]++;
        sum[side] += value;
        squares[side] += value * value;
      }
      cut = (sum[0] / count[0] + sum[1] / count[1]) / 2;
    }
    double[] variances =
        IntStream.of(0, 1)
            .mapToDouble(side -> squares[side] / count[side] - Math.pow(sum[side] / count[side], 2))
            .toArray();
    double distance = Math.pow(sum[1] / count[1] - sum[0] / count[0], 2);
    boolean apart =
        distance > APART * APART * (variances[0] + variances[1]) / 2
            && Math.min(variances[0], variances[1]) > 1e-12 * distance;
    return apart && isMode((int) Math.min(count[0], count[1]), z.length) ? (int) count[0] : 0;
  }

  private static double squares(double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    return Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
  }
}
