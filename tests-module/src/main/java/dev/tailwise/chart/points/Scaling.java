package dev.tailwise.chart.points;

import dev.tailwise.internal.Centre;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.ValueList;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Each variable's centre and unit. The centre is subtracted exactly, so an offset costs no digits.
 */
@SuppressWarnings("ArrayRecordComponent") // Scalings are never compared.
public record Scaling(BigDecimal[] centre, double[] unit, Centre[] subtracted) {
  /** The most rows that are looked at for a rough scaling. */
  private static final int SAMPLE = 2001;

  /** With many variables, fewer rows are, to make about so many values. */
  private static final int MOST_SAMPLED = 150_000;

  /** No value is further out than this, so that a subgroup's sum stays finite. */
  public static final double FARTHEST = 1e300;

  /**
   * A value so many units out is a gross outlier whatever its size, and its square stays finite.
   */
  public static final double GROSS = 1e100;

  /** More values than this are not held as rows of doubles. */
  private static final int MOST_HELD = 2_000_000;

  public Scaling(BigDecimal[] centre, double[] unit) {
    this(centre, unit, Centre.of(centre));
  }

  /** Returns the medians, and units near the standard deviation of the bulk of the rows. */
  public static Scaling rough(Points points) {
    int step =
        1
            + points.rowCount()
                / Math.max(SAMPLE / 8, Math.min(SAMPLE, MOST_SAMPLED / points.dimension()));
    int[] rows =
        IntStream.iterate(0, i -> i < points.rowCount(), i -> i + step).map(points::row).toArray();
    BigDecimal[] centre = new BigDecimal[points.dimension()];
    double[] unit = new double[centre.length];
    for (int i = 0; i < centre.length; i++) {
      ValueList column = points.store.columns[i];
      double[] offsets = distances(column, rows, column.get(rows[0]));
      // The first value may be a stray, beside which the others all look alike.
      offsets = distances(column, rows, column.get(median(offsets, rows)));
      centre[i] = column.get(median(offsets, rows));
      double[] distances = distances(column, rows, centre[i]);
      Arrays.setAll(distances, row -> Math.abs(distances[row]));
      double spread = 1.4826 * Vectors.quantile(distances, 0.5);
      spread = spread > 0 ? spread : Arrays.stream(distances).average().orElse(0);
      unit[i] = spread > 0 && Double.isFinite(spread) ? spread : 1;
    }
    return new Scaling(centre, unit);
  }

  /** Returns a value in units from its variable's centre. */
  public double of(int variable, BigDecimal value) {
    double z = subtracted[variable].from(value) / unit[variable];
    return Math.abs(z) < FARTHEST
        ? z
        : bounded(
            value
                .subtract(centre[variable])
                .divide(new BigDecimal(unit[variable]), Decimals.NEARLY_DOUBLE)
                .doubleValue(),
            FARTHEST);
  }

  double of(int variable, double value) {
    double z = subtracted[variable].from(value) / unit[variable];
    return Math.abs(z) < FARTHEST ? z : of(variable, new BigDecimal(value));
  }

  double of(int variable, ValueList values, int row) {
    double z = subtracted[variable].from(values, row) / unit[variable];
    return Math.abs(z) < FARTHEST ? z : of(variable, values.get(row));
  }

  /** Returns the same for a variable in each row of some complete points, up to {@link #GROSS}. */
  public double[] column(Points points, int variable) {
    double[] z = new double[points.rowCount()];
    for (int at = 0; at < z.length; at++) {
      z[at] = bounded(of(variable, points.store.columns[variable], points.row(at)), GROSS);
    }
    return z;
  }

  /** Returns the same for one row. */
  public double[] row(Points points, int position) {
    double[] z = new double[unit.length];
    for (int i = 0; i < z.length; i++) {
      z[i] = bounded(of(i, points.store.columns[i], points.row(position)), GROSS);
    }
    return z;
  }

  /** Returns the same for every row. */
  public List<double[]> rows(Points points) {
    List<double[]> rows =
        new AbstractList<>() {
          @Override
          public double[] get(int position) {
            return row(points, Objects.checkIndex(position, size()));
          }

          @Override
          public int size() {
            return points.rowCount();
          }
        };
    return (long) rows.size() * (unit.length + 2) > MOST_HELD ? rows : List.copyOf(rows);
  }

  /** Takes a value back to the data's units. */
  public BigDecimal undo(int variable, double z) {
    return centre[variable].add(
        Decimals.scaled(new BigDecimal(unit[variable]), z).round(Decimals.NEARLY_DOUBLE));
  }

  /** Returns a value, or the bound on its side if it lies beyond. */
  public static double bounded(double value, double bound) {
    return value > bound ? bound : value < -bound ? -bound : value;
  }

  private static double[] distances(ValueList column, int[] rows, BigDecimal from) {
    Centre centre = new Centre(from);
    double[] distances = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      distances[i] = centre.from(column, rows[i]);
    }
    return distances;
  }

  private static int median(double[] values, int[] rows) {
    double middle = Vectors.select(values.clone(), values.length / 2);
    int at = 0;
    while (values[at] != middle) {
      at++;
    }
    return rows[at];
  }
}
