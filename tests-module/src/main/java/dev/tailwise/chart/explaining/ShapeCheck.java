package dev.tailwise.chart.explaining;

import dev.tailwise.chart.estimating.Outliers;
import dev.tailwise.chart.estimating.ProcessFit;
import dev.tailwise.chart.estimating.RareMoves;
import dev.tailwise.chart.points.Points;
import dev.tailwise.chart.points.Scaling;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Note;
import dev.tailwise.internal.IndexSort;
import dev.tailwise.text.Digits;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** Asks whether the values of one variable are near enough to normal for limits at so many σ. */
final class ShapeCheck {
  /** Beyond this many σ, the steps of a gauge make most ranges 0, and σ too small. */
  private static final double COARSE = 1.5;

  /** A σ of so many times the spread of the bulk comes from the outliers. */
  private static final double INFLATED = 3;

  private static final double SLIGHT_SKEWNESS = 0.7;
  private static final double STANDARD_ERRORS = 4;

  /** Chance puts so many steps in one direction less than once in 100,000 studies. */
  private static final int FEWEST_STEPS = 8;

  private final boolean robust;
  private final Points points;
  private final String name;
  private final double sigma;
  private final Scaling bulk;

  /** The values, in the units of the bulk from its median. */
  private final double[] values;

  /** Takes the points of the estimate. */
  ShapeCheck(ProcessFit fit, Points points, boolean robust) {
    this.robust = robust;
    this.points = points;
    name = fit.names().get(0);
    sigma = fit.scaling().unit()[0];
    bulk = Scaling.rough(points);
    values = bulk.column(points, 0);
  }

  Optional<Note> note() {
    return coarseness().or(this::inflation).or(this::skewness);
  }

  /** Warns of values that never turn, which makes their ranges, and so σ, far too small. */
  Optional<Note> sorted() {
    double[] x = values;
    long rises = IntStream.range(1, x.length).filter(i -> x[i] > x[i - 1]).count();
    long falls = IntStream.range(1, x.length).filter(i -> x[i] < x[i - 1]).count();
    return Math.min(rises, falls) > 0 || rises + falls < FEWEST_STEPS
        ? Optional.empty()
        : Optional.of(
            Note.warning(
                name
                    + " never "
                    + (falls == 0 ? "falls" : "rises")
                    + " from one row to the next. If the rows were sorted by it, σ is far too small: put them back in time order."));
  }

  private Optional<Note> coarseness() {
    int[] order = IndexSort.sort(Arrays.stream(values).map(value -> value + 0.0).toArray());
    // The least step is found among the doubles, and then measured exactly.
    return IntStream.range(1, order.length)
        .filter(i -> values[order[i]] > values[order[i - 1]])
        .boxed()
        .min(Comparator.comparingDouble(i -> values[order[i]] - values[order[i - 1]]))
        .map(i -> points.values(0).get(order[i]).subtract(points.values(0).get(order[i - 1])))
        .filter(step -> step.doubleValue() > COARSE * sigma)
        .map(
            step ->
                Note.warning(
                    name
                        + " is recorded in steps of "
                        + Digits.given(step.stripTrailingZeros())
                        + ", which is coarse beside its variation. So σ is too small, and a single step can signal: record another digit."));
  }

  private Optional<Note> inflation() {
    if (robust || points.hasSubgroups() || sigma <= INFLATED * bulk.unit()[0]) {
      return Optional.empty();
    }
    int far = new RareMoves(points).strays(Outliers::gross).cardinality();
    return far == 0
        ? Optional.empty()
        : Optional.of(
            Note.warning(
                    "The limits are widened by "
                        + Digits.count(far, "point")
                        + " far from the rest, which may hide other signals.")
                .withAdvice(Advice.ROBUST_ESTIMATE));
  }

  /** The farthest hundredth, and at least two values, are left out: they may be faults. */
  private Optional<Note> skewness() {
    double[] sizes = Arrays.stream(values).map(Math::abs).toArray();
    double[] x =
        Arrays.stream(IndexSort.sort(sizes), 0, sizes.length - Math.max(2, sizes.length / 100))
            .mapToDouble(i -> values[i])
            .toArray();
    double skewness = moment(x, 3) / Math.pow(moment(x, 2), 1.5);
    return Math.abs(skewness)
            > Math.max(SLIGHT_SKEWNESS, STANDARD_ERRORS * Math.sqrt(6.0 / x.length))
        ? Optional.of(
            Note.warning(
                name
                    + " is skewed to the "
                    + (skewness > 0 ? "right" : "left")
                    + ". Unless faults made it so, expect more false alarms than stated, or chart it on a transformed scale."))
        : Optional.empty();
  }

  private static double moment(double[] x, int order) {
    double mean = Arrays.stream(x).average().orElseThrow();
    return Arrays.stream(x).map(value -> Math.pow(value - mean, order)).average().orElseThrow();
  }
}
