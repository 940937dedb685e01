package dev.tailwise.summary;

import dev.tailwise.internal.Require;
import dev.tailwise.internal.SortedValues;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/** The least and greatest of some values, and their quartiles, exactly. Immutable. */
public final class Quartiles {
  private final List<BigDecimal> five;

  private Quartiles(List<BigDecimal> five) {
    this.five = five;
  }

  /**
   * {@return the quartiles of values} The k-th is interpolated at the position 1 + k(n − 1)/4, as
   * R's default is.
   *
   * @param values the values, in any order
   * @throws IllegalArgumentException if there are none
   */
  public static Quartiles of(Collection<BigDecimal> values) {
    Require.that(!values.isEmpty(), "quartiles need at least 1 value");
    List<BigDecimal> sorted =
        values instanceof SortedValues known
            ? known
            : SortedValues.of(values instanceof List<BigDecimal> list ? list : List.copyOf(values));
    return new Quartiles(
        IntStream.rangeClosed(0, 4).mapToObj(which -> quartile(sorted, which)).toList());
  }

  /** {@return the least value} */
  public BigDecimal minimum() {
    return five.get(0);
  }

  /** {@return the lower quartile} */
  public BigDecimal lower() {
    return five.get(1);
  }

  /** {@return the median} */
  public BigDecimal median() {
    return five.get(2);
  }

  /** {@return the upper quartile} */
  public BigDecimal upper() {
    return five.get(3);
  }

  /** {@return the greatest value} */
  public BigDecimal maximum() {
    return five.get(4);
  }

  @Override
  public String toString() {
    return five.toString();
  }

  private static BigDecimal quartile(List<BigDecimal> sorted, int which) {
    long quarters = (sorted.size() - 1L) * which;
    BigDecimal below = sorted.get((int) (quarters / 4));
    BigDecimal above = sorted.get((int) ((quarters + 3) / 4));
    return quarters % 4 == 0
        ? below
        : below.add(above.subtract(below).multiply(BigDecimal.valueOf(25 * (quarters % 4), 2)));
  }

  /** {@return whether the other has the same five numbers} */
  @Override
  public boolean equals(Object other) {
    return other instanceof Quartiles that && state().equals(that.state());
  }

  @Override
  public int hashCode() {
    return state().hashCode();
  }

  private List<?> state() {
    return List.of(five.stream().map(BigDecimal::stripTrailingZeros).toList());
  }
}
