package dev.tailwise.chart.judging;

import dev.tailwise.chart.estimating.ProcessModel;
import dev.tailwise.chart.limits.FittedTail;
import dev.tailwise.chart.limits.Settings;
import dev.tailwise.chart.points.Points;
import dev.tailwise.chart.points.Role;
import dev.tailwise.chart.points.Vectors;
import dev.tailwise.chart.statistics.Evaluation;
import dev.tailwise.chart.statistics.Judge;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Degenerate;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;

/** Fits a model's limits to statistics that were seen in control. */
public final class Calibrating {
  /** So many times the limit, and the usual point's statistic, is no tail of a sound process. */
  private static final double WILD = 100;

  private Calibrating() {}

  /**
   * Returns a model with limits that are fitted to some statistics, and to those of further points.
   *
   * @param known the values of the statistic, and of its companion if it has one; or none
   * @param further points on the model's scale
   * @param size the number of observations in a usual point
   */
  public static ProcessModel of(
      Settings chart, ProcessModel model, double[][] known, Points further, int size) {
    model.fit().requireDimension(further.dimension());
    int parts = model.fit().componentCount() > 0 ? 2 : 1;
    Judge judge = new Judge(model, chart);
    double[][] scored = new double[parts + 1][further.size()];
    int[] indices = new int[further.size()];
    int count = 0;
    for (int i = 0; i < further.size(); i++) {
      judge.frame().load(further, i);
      judge.advance(Role.NEW);
      if (judge.frame().absent().isEmpty()) {
        Evaluation own = judge.last();
        scored[0][count] = own.statistic();
        scored[parts - 1][count] = Objects.requireNonNullElse(own.companion(), own).statistic();
        scored[parts][count] = own.excess();
        indices[count++] = i;
      }
    }
    requireNoneWild(Arrays.copyOf(scored[parts], count), i -> further.label(indices[i]));
    double[][] all = new double[parts][];
    for (int part = 0; part < parts; part++) {
      double[] before = known.length == 0 ? new double[0] : known[part];
      all[part] = Arrays.copyOf(before, before.length + count);
      System.arraycopy(scored[part], 0, all[part], before.length, count);
    }
    Degenerate.unless(
        all[0].length >= 2 * FittedTail.FEWEST,
        Reason.TOO_FEW_OBSERVATIONS,
        "too few points to calibrate on: that takes at least "
            + 2 * FittedTail.FEWEST
            + ", but there are "
            + all[0].length);
    return model.calibrated(all, size, chart.alpha());
  }

  /** One code such as −9999 shows that the data are not in control. */
  private static void requireNoneWild(double[] excess, IntFunction<String> labels) {
    double bound = WILD * Math.max(1, excess.length == 0 ? 1 : Vectors.quantile(excess, 0.5));
    for (int i = 0; i < excess.length; i++) {
      if (!(excess[i] <= bound)) {
        throw new IllegalArgumentException(
            "the data to calibrate on must be in control, but their point "
                + labels.apply(i)
                + " is so far out that it would set the limit by itself; take out such points, and any codes for missing values");
      }
    }
  }
}
