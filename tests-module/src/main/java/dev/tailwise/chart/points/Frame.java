package dev.tailwise.chart.points;

import dev.tailwise.internal.Require;
import dev.tailwise.internal.ValueList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The point that is being judged, in doubles. One frame serves each point in turn, so that a pass
 * over a million makes no objects.
 */
public final class Frame {
  private final Scaling scaling;
  private final int dimension;
  private double[] z;
  private int size;
  private double extent;
  private BitSet absent = Point.NONE_ABSENT;

  /** Where the point came from: one of some points, a point of its own, or else some doubles. */
  private @Nullable Points points;

  private int index;
  private @Nullable Point point;
  private double[] values = {};
  private @Nullable Scaling restated;

  /** Takes the scaling that each point is put on. */
  public Frame(Scaling scaling) {
    this.scaling = scaling;
    dimension = scaling.unit().length;
    z = new double[dimension];
  }

  public Frame load(Points all, int at) {
    if (all.hasGap(at)) {
      return load(all.get(at));
    }
    begin(all.size(at), all.hasExtents() ? all.extent(at) : all.size(at));
    points = all;
    index = at;
    ValueList[] columns = all.store.columns;
    for (int k = 0; k < size; k++) {
      int row = all.row(all.start(at) + k);
      for (int i = 0; i < dimension; i++) {
        z[k * dimension + i] = scaling.of(i, columns[i], row);
      }
    }
    return this;
  }

  /** Takes what can be {@linkplain Point#judged judged} of a point. */
  public Frame load(Point given) {
    Point judged = given.judged(scaling);
    begin(
        judged.size(), judged.extent().map(BigDecimal::doubleValue).orElse((double) judged.size()));
    point = judged;
    absent = judged.absent();
    for (int k = 0; k < size; k++) {
      for (int i = 0; i < dimension; i++) {
        BigDecimal value = judged.rowsWithGaps().get(k)[i];
        z[k * dimension + i] = value == null ? Double.NaN : scaling.of(i, value);
      }
    }
    return this;
  }

  /** Takes over the values of an individual. */
  public Frame load(double[] given) {
    begin(1, 1);
    values = given;
    for (int i = 0; i < dimension; i++) {
      z[i] = scaling.of(i, Require.finite(given[i], "an observation"));
    }
    return this;
  }

  public int size() {
    return size;
  }

  /** Returns what a count was counted among. */
  public double extent() {
    return extent;
  }

  /** Returns the variables that any row lacks. */
  public BitSet absent() {
    return absent;
  }

  /** Returns the rows one after another, with NaN for an absent value. A filter may change them. */
  public double[] rows() {
    return z;
  }

  /** Writes the means in standard errors, with 0 for an absent variable, and returns them. */
  public double[] means(double[] means) {
    System.arraycopy(z, 0, means, 0, dimension);
    if (size > 1) {
      double root = Math.sqrt(size);
      for (int i = 0; i < dimension; i++) {
        for (int k = 1; k < size; k++) {
          means[i] += z[k * dimension + i];
        }
        means[i] /= root;
      }
    }
    for (int i = absent.nextSetBit(0); i >= 0; i = absent.nextSetBit(i + 1)) {
      means[i] = 0;
    }
    return means;
  }

  /** Returns {@link Point#reading}. */
  public double reading(int variable) {
    return points != null
        ? points.reading(index, variable)
        : point != null ? point.reading(variable) : values[variable];
  }

  /** Returns what makes the point as it was observed, even after the frame has moved on. */
  public Supplier<Point> observed() {
    Points all = points;
    int at = index;
    Point own = point;
    double[] given = values;
    return () ->
        all != null
            ? all.get(at)
            : own != null
                ? own
                : Point.of(
                    "",
                    Collections.singletonList(
                        Arrays.stream(given)
                            .mapToObj(BigDecimal::valueOf)
                            .toArray(BigDecimal[]::new)));
  }

  /** Says that a filter has changed the rows, which are now on another scaling. */
  public void restate(Scaling other) {
    restated = other;
  }

  /** Returns the point that the chart sees, as decimals. */
  public Point charted() {
    Scaling units = restated;
    if (units == null) {
      return observed().get();
    }
    List<@Nullable BigDecimal[]> rows = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      @Nullable BigDecimal[] row = new BigDecimal[dimension];
      for (int i = 0; i < dimension; i++) {
        row[i] = Double.isNaN(z[k * dimension + i]) ? null : units.undo(i, z[k * dimension + i]);
      }
      rows.add(row);
    }
    return observed().get().withRows(rows);
  }

  /** Returns the point's label, unless it came as doubles. */
  public @Nullable String label() {
    return points != null ? points.label(index) : point != null ? point.label() : null;
  }

  private void begin(int rows, double among) {
    size = rows;
    extent = among;
    absent = Point.NONE_ABSENT;
    points = null;
    point = null;
    restated = null;
    if (z.length < rows * dimension) {
      z = new double[rows * dimension];
    }
  }
}
