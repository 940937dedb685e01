package dev.tailwise.chart;

import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An autoregression for each variable, fitted by Burg's (1967) method. A chart then sees each value
 * as the variable's mean plus the error of its prediction.
 *
 * <p>Burg's recursion also gives the predictors of each lower order. They serve at the start and
 * after a gap, so that every row is judged.
 *
 * @param reflections for each variable, its partial autocorrelations
 * @param gains for each variable and order, the factor that gives the error of that order the
 *     spread of the highest
 * @param rows the number of rows that it was fitted to
 */
@SuppressWarnings("ArrayRecordComponent") // Models are never compared.
record Autoregression(Scaling scaling, double[][] reflections, double[][] gains, long rows) {
  static final int MAX_LAGS = 50;

  /** A perfect predictor would leave nothing to chart. */
  private static final double LARGEST_REFLECTION = 1 - 1e-12;

  private static final int ROWS_FOR_EACH_LAG = 5;

  /** Fits points in order. Those that are left out break the series. */
  static Autoregression fit(List<Subgroup> points, BitSet leftOut, int lags) {
    Scaling rough = Scaling.rough(points);
    List<double[]> series = new ArrayList<>();
    List<double[]> used = new ArrayList<>();
    double[] gap = new double[rough.unit().length];
    Arrays.fill(gap, Double.NaN);
    for (int i = 0; i < points.size(); i++) {
      List<double[]> rows = leftOut.get(i) ? List.of() : rough.apply(points.get(i));
      used.addAll(rows);
      series.addAll(rows.isEmpty() ? List.of(gap) : rows);
    }
    int needed = ROWS_FOR_EACH_LAG * (lags + 1);
    Degenerate.unless(
        used.size() >= needed,
        Reason.TOO_FEW_OBSERVATIONS,
        "too few rows: "
            + Digits.count(lags, "lag")
            + " take at least "
            + needed
            + ", but there are "
            + used.size());
    double[] mean = Vectors.mean(used);
    double[][] reflections = new double[gap.length][lags];
    double[][] gains = new double[gap.length][lags + 1];
    for (int i = 0; i < gap.length; i++) {
      double centre = mean[i];
      burg(
          Arrays.stream(Vectors.column(series, i)).map(value -> value - centre).toArray(),
          reflections[i],
          gains[i]);
    }
    BigDecimal[] centre =
        Arrays.stream(rough.undo(mean)).map(Objects::requireNonNull).toArray(BigDecimal[]::new);
    Autoregression model =
        new Autoregression(new Scaling(centre, rough.unit()), reflections, gains, used.size());
    model.temperLowerOrders(series.stream().map(row -> Vectors.minus(row, mean)).toList());
    return model;
  }

  int lags() {
    return reflections[0].length;
  }

  Filter filter() {
    return new Filter(this);
  }

  private static void burg(double[] forward, double[] reflections, double[] gains) {
    double[] backward = forward.clone();
    for (int order = 0; order <= reflections.length; order++) {
      gains[order] =
          Arrays.stream(forward)
              .filter(error -> !Double.isNaN(error))
              .map(error -> error * error)
              .average()
              .orElse(0);
      if (order == reflections.length) {
        break;
      }
      double cross = 0;
      double squares = 0;
      for (int t = 1; t < forward.length; t++) {
        if (!Double.isNaN(forward[t] + backward[t - 1])) {
          cross += 2 * forward[t] * backward[t - 1];
          squares += forward[t] * forward[t] + backward[t - 1] * backward[t - 1];
        }
      }
      double k =
          squares == 0
              ? 0
              : Math.max(-LARGEST_REFLECTION, Math.min(LARGEST_REFLECTION, cross / squares));
      reflections[order] = k;
      for (int t = forward.length - 1; t >= 0; t--) {
        double before = t == 0 ? Double.NaN : backward[t - 1];
        backward[t] = before - k * forward[t];
        forward[t] -= k * before;
      }
    }
    double last = gains[reflections.length];
    Degenerate.unless(
        last > 0 || gains[0] == 0,
        Reason.TOO_FEW_OBSERVATIONS,
        "too few rows follow each other for so many lags");
    Arrays.setAll(gains, order -> gains[order] == 0 ? 1 : Math.sqrt(last / gains[order]));
  }

  /**
   * The errors of a lower order correlate otherwise than those of the highest, which could make the
   * first rows of every file signal. So they are scaled down until their T² is no larger.
   */
  private void temperLowerOrders(List<double[]> series) {
    int lags = lags();
    int step = 1 + series.size() / 1000;
    List<List<double[]>> errors =
        Stream.<List<double[]>>generate(ArrayList::new).limit(lags + 1L).toList();
    Filter filter = filter();
    for (int t = 0; t < series.size(); t++) {
      boolean sampled = t % step == 0 && !Double.isNaN(series.get(t)[0]) && filter.known[0] == lags;
      for (int order = 0; sampled && order <= lags; order++) {
        errors.get(order).add(filter.errors(series.get(t), order));
      }
      filter.remember(series.get(t));
    }
    if (errors.get(lags).size() > 2 * gains.length) {
      Moments.Ellipsoid fit = Moments.ofRows(errors.get(lags)).fit();
      double[] high =
          errors.stream()
              .mapToDouble(
                  own ->
                      Vectors.quantile(
                          own.stream().mapToDouble(fit::squaredDistance).toArray(), 0.95))
              .toArray();
      for (double[] own : gains) {
        Arrays.setAll(
            own,
            order ->
                high[order] > high[lags]
                    ? own[order] * Math.sqrt(high[lags] / high[order])
                    : own[order]);
      }
    }
  }

  /**
   * The lattice filter that turns rows into errors. Its state is each variable's backward errors.
   */
  static final class Filter {
    final double[][] backward;

    /** For each variable, how many of its last values are known, up to the number of lags. */
    final int[] known;

    private final Autoregression model;

    private Filter(Autoregression model) {
      this.model = model;
      backward = new double[model.gains.length][model.lags()];
      known = new int[backward.length];
    }

    Filter copy() {
      Filter copy = new Filter(model);
      Arrays.setAll(copy.backward, i -> backward[i].clone());
      System.arraycopy(known, 0, copy.known, 0, known.length);
      return copy;
    }

    /** Returns the point that the chart sees. */
    Subgroup apply(Subgroup point, Statistic.Role role) {
      // A fit's errors are smaller on its own rows than on new ones, by Akaike's (1969) factor.
      double shrink =
          role == Statistic.Role.IN_ESTIMATE
              ? 1
              : Math.sqrt((model.rows - model.lags()) / (double) (model.rows + model.lags()));
      List<@Nullable BigDecimal[]> rows = new ArrayList<>();
      for (double[] row : model.scaling.apply(point)) {
        rows.add(
            model.scaling.undo(
                Arrays.stream(errors(row, model.lags())).map(error -> error * shrink).toArray()));
        remember(row);
      }
      if (role == Statistic.Role.EXCLUDED || role == Statistic.Role.OUTLYING) {
        Arrays.fill(known, 0);
      }
      return point.withRows(rows);
    }

    private double[] errors(double[] row, int highest) {
      double[] errors = row.clone();
      for (int i = 0; i < errors.length; i++) {
        int order = Math.min(highest, known[i]);
        for (int k = 0; k < order; k++) {
          errors[i] -= model.reflections[i][k] * backward[i][k];
        }
        errors[i] *= model.gains[i][order];
      }
      return errors;
    }

    private void remember(double[] row) {
      for (int i = 0; i < row.length; i++) {
        known[i] = Double.isNaN(row[i]) ? 0 : Math.min(known[i] + 1, model.lags());
        double forward = row[i];
        double next = row[i];
        for (int k = 0; k < known[i]; k++) {
          double before = backward[i][k];
          backward[i][k] = next;
          next = before - model.reflections[i][k] * forward;
          forward -= model.reflections[i][k] * before;
        }
      }
    }
  }
}
