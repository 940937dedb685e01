package dev.tailwise.chart.estimating;

import dev.tailwise.chart.points.Frame;
import dev.tailwise.chart.points.Points;
import dev.tailwise.chart.points.Role;
import dev.tailwise.chart.points.RowStore;
import dev.tailwise.chart.points.Scaling;
import dev.tailwise.chart.points.Vectors;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
public record Autoregression(Scaling scaling, double[][] reflections, double[][] gains, long rows) {
  public static final int MAX_LAGS = 50;

  /** A perfect predictor would leave nothing to chart. */
  private static final double LARGEST_REFLECTION = 1 - 1e-12;

  private static final int ROWS_FOR_EACH_LAG = 5;
  private static final int DIGITS = 15;

  /** Fits points in order. Those that are left out break the series. */
  static Autoregression fit(Points points, BitSet leftOut, int lags) {
    Scaling rough = Scaling.rough(points);
    BitSet gaps = new BitSet();
    leftOut.stream().forEach(point -> gaps.set(points.start(point), points.start(point + 1)));
    int used = points.rowCount() - gaps.cardinality();
    int needed = ROWS_FOR_EACH_LAG * (lags + 1);
    Degenerate.unless(
        used >= needed,
        Reason.TOO_FEW_OBSERVATIONS,
        "too few rows: "
            + Digits.count(lags, "lag")
            + " take at least "
            + needed
            + ", but there are "
            + used);
    int p = points.dimension();
    BigDecimal[] centre = new BigDecimal[p];
    double[][] reflections = new double[p][lags];
    double[][] gains = new double[p][lags + 1];
    for (int i = 0; i < p; i++) {
      double[] series = rough.column(points, i);
      gaps.stream().forEach(row -> series[row] = Double.NaN);
      centre[i] = rough.undo(i, centre(series));
      burg(series, reflections[i], gains[i]);
    }
    Autoregression model =
        new Autoregression(new Scaling(centre, rough.unit()), reflections, gains, used);
    model.temperLowerOrders(points, gaps);
    return model;
  }

  /** Returns the errors of the predictions, which are about 0, to fifteen digits of each unit. */
  Points errors(Points points, IntFunction<Role> roles) {
    int p = points.dimension();
    int[] scales =
        Arrays.stream(scaling.unit())
            .mapToInt(unit -> DIGITS - 1 - Digits.exponent(new BigDecimal(unit)))
            .toArray();
    double[] factors =
        IntStream.range(0, p)
            .mapToDouble(
                i -> new BigDecimal(scaling.unit()[i]).scaleByPowerOfTen(scales[i]).doubleValue())
            .toArray();
    RowStore errors = new RowStore(p).reserving(points.rowCount());
    Frame frame = new Frame(scaling);
    Filter filter = filter();
    for (int t = 0; t < points.size(); t++) {
      filter.apply(frame.load(points, t), roles.apply(t));
      for (int k = 0; k < frame.size(); k++) {
        errors.addRounded(frame.rows(), k * p, factors, scales);
      }
    }
    return points.withValues(errors);
  }

  /** Takes the mean out of a series with gaps, and returns it. */
  private static double centre(double[] series) {
    double sum = 0;
    int count = 0;
    for (double value : series) {
      if (!Double.isNaN(value)) {
        sum += value;
        count++;
      }
    }
    for (int t = 0; t < series.length; t++) {
      series[t] -= sum / count;
    }
    return sum / count;
  }

  private static double meanSquare(double[] errors) {
    double sum = 0;
    int count = 0;
    for (double error : errors) {
      if (!Double.isNaN(error)) {
        sum += error * error;
        count++;
      }
    }
    return count == 0 ? 0 : sum / count;
  }

  public int lags() {
    return reflections[0].length;
  }

  public Filter filter() {
    return new Filter(this);
  }

  private static void burg(double[] forward, double[] reflections, double[] gains) {
    double[] backward = forward.clone();
    for (int order = 0; order <= reflections.length; order++) {
      gains[order] = meanSquare(forward);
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
  private void temperLowerOrders(Points points, BitSet gaps) {
    int lags = lags();
    int step = 1 + points.rowCount() / 1000;
    List<List<double[]>> errors =
        Stream.<List<double[]>>generate(ArrayList::new).limit(lags + 1L).toList();
    for (int t = 0; t < points.rowCount(); t += step) {
      if (t >= lags && gaps.previousSetBit(t) < t - lags) {
        Filter filter = filter();
        for (int before = t - lags; before < t; before++) {
          double[] row = scaling.row(points, before);
          IntStream.range(0, row.length).forEach(i -> filter.remember(i, row[i]));
        }
        double[] row = scaling.row(points, t);
        for (int order = 0; order <= lags; order++) {
          int highest = order;
          errors
              .get(order)
              .add(
                  IntStream.range(0, row.length)
                      .mapToDouble(i -> filter.error(i, row[i], highest))
                      .toArray());
        }
      }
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
  public static final class Filter {
    private final double[][] backward;

    /** For each variable, how many of its last values are known, up to the number of lags. */
    private final int[] known;

    private final Autoregression model;

    private Filter(Autoregression model) {
      this.model = model;
      backward = new double[model.gains.length][model.lags()];
      known = new int[backward.length];
    }

    /** Returns each variable's backward errors, as far as they are known. */
    public double[][] memory() {
      return IntStream.range(0, known.length)
          .mapToObj(i -> Arrays.copyOf(backward[i], known[i]))
          .toArray(double[][]::new);
    }

    public void restore(double[][] memory) {
      for (int i = 0; i < known.length; i++) {
        known[i] = Math.min(memory[i].length, model.lags());
        System.arraycopy(memory[i], 0, backward[i], 0, known[i]);
      }
    }

    /** Turns a frame's rows into their errors. */
    public void apply(Frame frame, Role role) {
      // A fit's errors are smaller on its own rows than on new ones, by Akaike's (1969) factor.
      double shrink =
          role == Role.IN_ESTIMATE
              ? 1
              : Math.sqrt((model.rows - model.lags()) / (double) (model.rows + model.lags()));
      double[] rows = frame.rows();
      for (int k = 0; k < frame.size(); k++) {
        for (int i = 0; i < known.length; i++) {
          double value = rows[k * known.length + i];
          rows[k * known.length + i] = error(i, value, model.lags()) * shrink;
          remember(i, Scaling.bounded(value, Scaling.GROSS));
        }
      }
      if (!role.isRemembered()) {
        Arrays.fill(known, 0);
      }
    }

    private double error(int variable, double value, int highest) {
      int order = Math.min(highest, known[variable]);
      double error = value;
      for (int k = 0; k < order; k++) {
        error -= model.reflections[variable][k] * backward[variable][k];
      }
      return error * model.gains[variable][order];
    }

    private void remember(int variable, double value) {
      known[variable] = Double.isNaN(value) ? 0 : Math.min(known[variable] + 1, model.lags());
      double forward = value;
      double next = value;
      for (int k = 0; k < known[variable]; k++) {
        double before = backward[variable][k];
        backward[variable][k] = next;
        next = before - model.reflections[variable][k] * forward;
        forward -= model.reflections[variable][k] * before;
      }
    }
  }
}
