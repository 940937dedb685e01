package dev.tailwise.chart;

import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.VectorSummary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The observations behind one point of a chart. An individual is a subgroup of one. Immutable. */
public final class Subgroup {
  /** The empty set, which is never changed. */
  static final BitSet NONE_ABSENT = new BitSet();

  /** A value so many standard deviations out must not be lost with an incomplete row. */
  private static final double FAR = 4;

  private final String label;

  /** An absent value is held as 0. */
  private final BigDecimal[][] rows;

  /** For each row, the variables that it lacks; none if all rows are complete. */
  private final List<BitSet> gaps;

  /** The variables that any row lacks. */
  private final BitSet absent;

  private Subgroup(String label, BigDecimal[][] rows) {
    this(label, rows, List.of());
  }

  private Subgroup(String label, BigDecimal[][] rows, List<BitSet> gaps) {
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
    this.gaps = gaps.stream().allMatch(BitSet::isEmpty) ? List.of() : gaps;
    absent = this.gaps.isEmpty() ? NONE_ABSENT : new BitSet();
    this.gaps.forEach(absent::or);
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
  @SuppressWarnings("exports") // Callers need no JSpecify.
  public static Subgroup withGaps(String label, List<@Nullable BigDecimal[]> rows) {
    BigDecimal[][] copy = new BigDecimal[rows.size()][];
    List<BitSet> gaps = new ArrayList<>(copy.length);
    for (int i = 0; i < copy.length; i++) {
      copy[i] = new BigDecimal[rows.get(i).length];
      gaps.add(new BitSet());
      for (int j = 0; j < copy[i].length; j++) {
        BigDecimal value = rows.get(i)[j];
        gaps.get(i).set(j, value == null);
        copy[i][j] = value == null ? BigDecimal.ZERO : Decimals.bounded(value);
      }
    }
    return new Subgroup(label, copy, gaps);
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

  /** {@return this subgroup without its rows that lack a value, if any are left} */
  public Optional<Subgroup> completeRows() {
    return gaps.isEmpty()
        ? Optional.of(this)
        : Optional.of(
                IntStream.range(0, rows.length)
                    .filter(i -> gaps.get(i).isEmpty())
                    .mapToObj(i -> rows[i])
                    .toArray(BigDecimal[][]::new))
            .filter(kept -> kept.length > 0)
            .map(kept -> new Subgroup(label, kept));
  }

  @Override
  public String toString() {
    return label + " (n = " + size() + ")";
  }

  int dimension() {
    return rows[0].length;
  }

  /** Returns the median size. */
  static int usualSize(List<Subgroup> points) {
    return points.stream().mapToInt(Subgroup::size).sorted().toArray()[points.size() / 2];
  }

  BitSet absent() {
    return absent;
  }

  List<BigDecimal> values(int variable) {
    return Arrays.stream(rows).map(row -> row[variable]).toList();
  }

  /** Returns the rows of a subgroup that lacks nothing. */
  List<BigDecimal[]> rows() {
    return Arrays.asList(rows);
  }

  List<@Nullable BigDecimal[]> rowsWithGaps() {
    List<@Nullable BigDecimal[]> all = new ArrayList<>(rows.length);
    for (int i = 0; i < rows.length; i++) {
      @Nullable BigDecimal[] row = gaps.isEmpty() ? rows[i] : rows[i].clone();
      if (!gaps.isEmpty()) {
        gaps.get(i).stream().forEach(variable -> row[variable] = null);
      }
      all.add(row);
    }
    return all;
  }

  Subgroup withRows(List<@Nullable BigDecimal[]> others) {
    return withGaps(label, others);
  }

  /** Returns the means as one row. */
  Subgroup mean() {
    return rows.length == 1
        ? this
        : new Subgroup(
            label,
            new BigDecimal[][] {
              IntStream.range(0, dimension())
                  .mapToObj(i -> Decimals.mean(sum(i), rows.length))
                  .toArray(BigDecimal[]::new)
            },
            List.of(absent));
  }

  Subgroup withoutAbsent() {
    return new Subgroup(
        label,
        Arrays.stream(rows)
            .map(
                row ->
                    IntStream.range(0, row.length)
                        .filter(i -> !absent.get(i))
                        .mapToObj(i -> row[i])
                        .toArray(BigDecimal[]::new))
            .toArray(BigDecimal[][]::new));
  }

  /**
   * Returns what can be judged. The rows that lack more than all of them do are dropped, unless one
   * of those holds the farthest value; then the variables that any row lacks are absent instead.
   */
  Subgroup judged(Supplier<Scaling> scaling) {
    if (gaps.stream().allMatch(absent::equals)) {
      return this;
    }
    BitSet fewest = Collections.min(gaps, Comparator.comparingInt(BitSet::cardinality));
    List<double[]> z = scaling.get().apply(this);
    double[] farthest = {FAR, 0};
    for (int i = 0; i < rows.length; i++) {
      int dropped = gaps.get(i).equals(fewest) ? 0 : 1;
      for (int j = 0; j < dimension(); j++) {
        if (!Double.isNaN(z.get(i)[j]) && (dropped == 0 || !absent.get(j))) {
          farthest[dropped] = Math.max(farthest[dropped], Math.abs(z.get(i)[j]));
        }
      }
    }
    BigDecimal[][] kept =
        IntStream.range(0, rows.length)
            .filter(i -> gaps.get(i).equals(fewest))
            .mapToObj(i -> rows[i])
            .toArray(BigDecimal[][]::new);
    return farthest[1] > farthest[0]
        ? this
        : new Subgroup(label, kept, Collections.nCopies(kept.length, fewest));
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
        gaps,
        Arrays.stream(rows)
            .map(row -> Arrays.stream(row).map(BigDecimal::stripTrailingZeros).toList())
            .toList());
  }
}
