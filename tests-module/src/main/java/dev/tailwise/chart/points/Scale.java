package dev.tailwise.chart.points;

import dev.tailwise.internal.Require;
import dev.tailwise.summary.Transform;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The scale of a baseline's numbers, and how data get onto it.
 *
 * @param transform null for the data's own units
 * @param applies whether data come in their own units and are transformed here. Never true without
 *     a transform
 */
public record Scale(@Nullable Transform transform, boolean applies) {
  public static final Scale NONE = new Scale(null, false);

  /** Returns the scale that applies a transform, if there is one. */
  public static Scale applying(@Nullable Transform transform) {
    return new Scale(transform, transform != null);
  }

  /** Returns the same scale, for data that are on it already. */
  public Scale unapplied() {
    return new Scale(transform, false);
  }

  /** Returns the scale of a baseline whose numbers are said to be on one. */
  public Scale assuming(Transform said) {
    Require.that(
        transform == null || transform == said,
        "the baseline is on the " + transform + " scale, not the " + said + " scale");
    return applying(said);
  }

  /** Returns the scale of a baseline that is given a chart, which may ask for one. */
  public Scale under(Scale asked) {
    Require.that(
        !asked.applies || asked.transform == transform,
        "another scale needs a new study of the past data");
    return asked.applies ? asked : this;
  }

  public Points apply(Points points, List<String> variables) {
    return applies
        ? Points.of(
            IntStream.range(0, points.size()).mapToObj(i -> apply(points.get(i), variables)),
            points.dimension())
        : points;
  }

  public Point apply(Point point, List<String> variables) {
    // A point of the wrong length is left for the chart to refuse.
    if (transform == null || !applies || point.dimension() != variables.size()) {
      return point;
    }
    List<@Nullable BigDecimal[]> rows = new ArrayList<>();
    for (@Nullable BigDecimal[] given : point.rowsWithGaps()) {
      @Nullable BigDecimal[] row = new BigDecimal[given.length];
      for (int i = 0; i < row.length; i++) {
        BigDecimal value = given[i];
        if (value != null && !transform.accepts(value)) {
          throw new IllegalArgumentException(
              "at point "
                  + point.label()
                  + ", \""
                  + variables.get(i)
                  + "\" is "
                  + Digits.given(value.round(MathContext.DECIMAL64).stripTrailingZeros())
                  + ", which has no "
                  + transform);
        }
        row[i] = value == null ? null : transform.apply(shortened(value));
      }
      rows.add(row);
    }
    return point.withRows(rows);
  }

  /** A double's exact value can have hundreds of digits, which cost time and tell nothing. */
  private static BigDecimal shortened(BigDecimal value) {
    return new BigDecimal(value.doubleValue()).compareTo(value) == 0
        ? value.round(MathContext.DECIMAL128)
        : value;
  }
}
