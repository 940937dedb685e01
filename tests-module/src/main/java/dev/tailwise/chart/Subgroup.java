package dev.tailwise.chart;

import dev.tailwise.chart.points.Packable;
import dev.tailwise.chart.points.Point;
import dev.tailwise.internal.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The observations behind one point of a chart. An individual is a subgroup of one. Immutable. */
@SuppressWarnings("exports") // Callers need no JSpecify, and only Tailwise's modules pack points.
public final class Subgroup extends Packable {
  final Point point;

  Subgroup(Point point) {
    super(point);
    this.point = point;
  }

  /**
   * {@return a subgroup in which NaN marks an absent value} A monitor judges it on the variables
   * that it has, but a study refuses it.
   *
   * @param label the point's name
   * @param rows the observations, with a place for every variable
   * @throws IllegalArgumentException if there are none, their lengths differ, or a value is
   *     infinite
   */
  public static Subgroup withGaps(String label, double[]... rows) {
    List<@Nullable BigDecimal[]> exact = new ArrayList<>();
    for (double[] row : rows) {
      @Nullable BigDecimal[] values = new BigDecimal[row.length];
      for (int i = 0; i < row.length; i++) {
        values[i] = Double.isNaN(row[i]) ? null : Decimals.exact(row[i]);
      }
      exact.add(values);
    }
    return withGaps(label, exact);
  }

  /**
   * {@return a subgroup in which null marks an absent value}
   *
   * @param label the point's name
   * @param rows the observations, with a place for every variable
   * @throws IllegalArgumentException if there are none, their lengths differ, or a value is beyond
   *     the limits of a {@link dev.tailwise.summary.Summary}
   */
  public static Subgroup withGaps(String label, List<@Nullable BigDecimal[]> rows) {
    List<@Nullable BigDecimal[]> copy = new ArrayList<>(rows.size());
    for (@Nullable BigDecimal[] row : rows) {
      @Nullable BigDecimal[] own = new BigDecimal[row.length];
      for (int i = 0; i < own.length; i++) {
        BigDecimal value = row[i];
        own[i] = value == null ? null : Decimals.bounded(value);
      }
      copy.add(own);
    }
    return new Subgroup(Point.of(label, copy));
  }

  /**
   * {@return a subgroup of observations, each with a value for every variable}
   *
   * @param label the point's name
   * @param rows a row for each observation; the values are copied
   * @throws IllegalArgumentException if there are no values, the rows differ in length, or a value
   *     is not finite
   */
  public static Subgroup of(String label, double[]... rows) {
    return new Subgroup(
        Point.of(label, Arrays.stream(rows).<@Nullable BigDecimal[]>map(Decimals::exact).toList()));
  }

  /**
   * {@return a subgroup of observations, each with a value for every variable}
   *
   * @param label the point's name
   * @param rows a row for each observation; the values are copied
   * @throws IllegalArgumentException if there are no values, the rows differ in length, or a value
   *     is beyond the limits of a {@link dev.tailwise.summary.Summary}
   */
  public static Subgroup of(String label, BigDecimal[]... rows) {
    return new Subgroup(
        Point.of(
            label,
            Arrays.stream(rows)
                .<@Nullable BigDecimal[]>map(
                    row -> Arrays.stream(row).map(Decimals::bounded).toArray(BigDecimal[]::new))
                .toList()));
  }

  /**
   * {@return this point of a p, np or u chart, with what its count was counted among} Without that,
   * each observation is of one item or unit.
   *
   * @param extent the number of items, or the amount of material
   * @throws IllegalArgumentException unless it is finite
   */
  public Subgroup among(double extent) {
    return new Subgroup(point.among(Decimals.shortest(extent, "what a count is counted among")));
  }

  /**
   * {@return this point at a level, for a chart that {@linkplain ControlChart#withLevelsOf has a
   * baseline for each}}
   *
   * @param level such as the name of a product
   */
  public Subgroup at(String level) {
    return new Subgroup(point.at(level));
  }

  /** {@return the point's name, such as a time or a batch number} */
  public String label() {
    return point.label();
  }

  /** {@return the number of observations} */
  public int size() {
    return point.size();
  }

  /** {@return this subgroup without its rows that lack a value, if any are left} */
  public Optional<Subgroup> completeRows() {
    return point.completeRows().map(Subgroup::new);
  }

  @Override
  public String toString() {
    return label() + " (n = " + size() + ")";
  }

  /** {@return whether the other has the same label and rows} */
  @Override
  public boolean equals(Object other) {
    return other instanceof Subgroup that && point.equals(that.point);
  }

  @Override
  public int hashCode() {
    return point.hashCode();
  }
}
