package dev.tailwise.chart;

import dev.tailwise.chart.points.PackedList;
import dev.tailwise.chart.points.RowStore;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import java.math.BigDecimal;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Many points of one observation each, packed in twelve bytes a value. A chart reads them as they
 * are, where it must first pack any other list, so they give the same result in far less time and
 * memory.
 *
 * <p>Points can only be added, by the methods here. The list is not thread-safe: fill one for each
 * thread, and {@link #merge} them.
 */
@SuppressWarnings("exports") // Only Tailwise's modules can get at the packed values.
public final class Individuals extends PackedList<Subgroup> {
  private final RowStore rows;

  private Individuals(RowStore rows) {
    super(rows::points, Subgroup::new);
    this.rows = rows;
  }

  /**
   * {@return no points yet}
   *
   * @param variables how many values each point has
   * @throws IllegalArgumentException if that is less than 1
   */
  public static Individuals empty(int variables) {
    return new Individuals(new RowStore(variables));
  }

  /**
   * Adds a point.
   *
   * @param label its label, or "" for its number, counted from 1
   * @param values its values
   * @return this list
   * @throws IllegalArgumentException if their number is wrong, or one is beyond the limits of a
   *     {@link dev.tailwise.summary.Summary}
   */
  public Individuals add(String label, BigDecimal... values) {
    rows.add(Stream.of(values).map(Decimals::bounded).toArray(BigDecimal[]::new));
    rows.name(label, "");
    return this;
  }

  /**
   * Adds a point whose values are unscaled·10^−scale, without making a {@link BigDecimal} of each.
   *
   * @param label its label, or "" for its number, counted from 1
   * @param unscaled each value's digits
   * @param scales how many of them are decimals
   * @return this list
   * @throws IllegalArgumentException as {@link #add(String, BigDecimal...)} does
   */
  public Individuals addDecimals(String label, long[] unscaled, int[] scales) {
    Require.that(unscaled.length == scales.length, "each value needs a scale");
    for (int scale : scales) {
      if (!Decimals.isShortScale(scale)) {
        return add(
            label,
            IntStream.range(0, scales.length)
                .mapToObj(i -> BigDecimal.valueOf(unscaled[i], scales[i]))
                .toArray(BigDecimal[]::new));
      }
    }
    rows.add(unscaled, scales);
    rows.name(label, "");
    return this;
  }

  /**
   * Passes over a number, as for a row that lacks a value.
   *
   * @return this list
   */
  public Individuals skip() {
    rows.skip();
    return this;
  }

  /**
   * Adds later points, whose numbers go on from these.
   *
   * @param later lists of points, in order, which are left as they are
   * @return this list
   * @throws IllegalArgumentException if they have another number of variables
   */
  public Individuals merge(Individuals... later) {
    rows.merge(Stream.of(later).map(part -> part.rows).toList());
    return this;
  }

  @Override
  public Subgroup get(int index) {
    return new Subgroup(rows.get(index));
  }

  @Override
  public int size() {
    return rows.size();
  }
}
