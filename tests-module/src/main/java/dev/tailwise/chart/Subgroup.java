package dev.tailwise.chart;

import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.VectorSummary;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The observations behind one point of a chart. An individual is a subgroup of one. Immutable. */
public final class Subgroup {
  private final String label;
  private final BigDecimal[][] rows;

  private Subgroup(String label, BigDecimal[][] rows) {
    Require.that(
        rows.length >= 1 && rows[0].length >= 1,
        "a subgroup needs at least 1 observation of 1 variable");
    for (BigDecimal[] row : rows) {
      Require.that(
          row.length == rows[0].length,
          "the observations of a subgroup have different numbers of values");
    }
    this.label = Objects.requireNonNull(label);
    this.rows = rows;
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
        label, Arrays.stream(rows).map(Decimals::exact).toArray(BigDecimal[][]::new));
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
    BigDecimal[][] copy = new BigDecimal[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      copy[i] = rows[i].clone();
      for (int j = 0; j < copy[i].length; j++) {
        copy[i][j] = Decimals.bounded(copy[i][j]);
      }
    }
    return new Subgroup(label, copy);
  }

  /** {@return the point's name, such as a time or a batch number} */
  public String label() {
    return label;
  }

  /** {@return the number of observations} */
  public int size() {
    return rows.length;
  }

  @Override
  public String toString() {
    return label + " (n = " + size() + ")";
  }

  int dimension() {
    return rows[0].length;
  }

  BigDecimal sum(int variable) {
    BigDecimal sum = rows[0][variable];
    for (int i = 1; i < rows.length; i++) {
      sum = sum.add(rows[i][variable]);
    }
    return sum;
  }

  VectorSummary addTo(VectorSummary summary) {
    for (BigDecimal[] row : rows) {
      summary.add(row);
    }
    return summary;
  }

  /** {@return whether the other has the same label and rows} */
  @Override
  public boolean equals(Object other) {
    return other instanceof Subgroup that && state().equals(that.state());
  }

  @Override
  public int hashCode() {
    return state().hashCode();
  }

  private List<?> state() {
    return List.of(
        label,
        Arrays.stream(rows)
            .map(row -> Arrays.stream(row).map(BigDecimal::stripTrailingZeros).toList())
            .toList());
  }
}
