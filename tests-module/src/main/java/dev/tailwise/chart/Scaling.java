package dev.tailwise.chart;

import dev.tailwise.internal.Centre;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.SortedValues;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Each variable's centre and unit. The centre is subtracted exactly, so an offset costs no digits.
 */
@SuppressWarnings("ArrayRecordComponent") // Scalings are never compared.
record Scaling(BigDecimal[] centre, double[] unit, Centre[] subtracted) {
  /** The most rows that are looked at for a rough scaling. */
  private static final int SAMPLE = 2001;

  /**
   * A value so many units out is a gross outlier whatever its size, and its square stays finite.
   */
  private static final double FARTHEST = 1e100;

  Scaling(BigDecimal[] centre, double[] unit) {
    this(centre, unit, Centre.of(centre));
  }

  /** Returns the medians, and units near the standard deviation of the bulk of the rows. */
  static Scaling rough(List<Subgroup> points) {
    int step = 1 + points.size() / SAMPLE;
    List<BigDecimal[]> rows =
        IntStream.iterate(0, i -> i < points.size(), i -> i + step)
            .mapToObj(points::get)
            .flatMap(point -> point.rows().stream())
            .toList();
    BigDecimal[] centre = new BigDecimal[rows.get(0).length];
    double[] unit = new double[centre.length];
    for (int i = 0; i < centre.length; i++) {
      int variable = i;
      List<BigDecimal> column = rows.stream().map(row -> row[variable]).toList();
      centre[i] = SortedValues.of(column).get(rows.size() / 2);
      Centre median = new Centre(centre[i]);
      double[] distances =
          column.stream().mapToDouble(value -> Math.abs(median.from(value))).toArray();
      double spread = 1.4826 * Vectors.quantile(distances, 0.5);
      spread = spread > 0 ? spread : Arrays.stream(distances).average().orElse(0);
      unit[i] = spread > 0 && Double.isFinite(spread) ? spread : 1;
    }
    return new Scaling(centre, unit);
  }

  /** Returns a row in units from the centre, with NaN for an absent value. */
  double[] apply(@Nullable BigDecimal[] row) {
    double[] z = new double[row.length];
    for (int i = 0; i < z.length; i++) {
      BigDecimal value = row[i];
      z[i] =
          value == null
              ? Double.NaN
              : Math.max(-FARTHEST, Math.min(FARTHEST, subtracted[i].from(value) / unit[i]));
    }
    return z;
  }

  List<double[]> apply(Subgroup point) {
    return point.rowsWithGaps().stream().map(this::apply).toList();
  }

  /** Takes a row back to the data's units. */
  @Nullable BigDecimal[] undo(double[] z) {
    @Nullable BigDecimal[] row = new BigDecimal[z.length];
    for (int i = 0; i < z.length; i++) {
      row[i] =
          Double.isNaN(z[i])
              ? null
              : centre[i].add(
                  new BigDecimal(Statistic.finite(z[i] * unit[i]), Decimals.NEARLY_DOUBLE));
    }
    return row;
  }
}
