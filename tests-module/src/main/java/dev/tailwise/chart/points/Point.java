package dev.tailwise.chart.points;

import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.VectorSummary;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The observations behind one point, as decimals. Immutable. */
public final class Point {
  /** The empty set, which is never changed. */
  public static final BitSet NONE_ABSENT = new BitSet();

  /** A value so many standard deviations out must not be lost with an incomplete row. */
  private static final double FAR = 4;

  private final String label;
  private final String level;
  private final @Nullable BigDecimal extent;

  /** Null marks an absent value. */
  private final List<@Nullable BigDecimal[]> rows;

  /** The variables that any row lacks. */
  private final BitSet absent;

  private Point(
      String label, String level, @Nullable BigDecimal extent, List<@Nullable BigDecimal[]> rows) {
    Require.that(
        !rows.isEmpty() && rows.get(0).length >= 1,
        "a subgroup needs at least 1 observation of 1 variable");
    BitSet lacking = NONE_ABSENT;
    for (@Nullable BigDecimal[] row : rows) {
      Require.that(
          row.length == rows.get(0).length,
          "the observations of a subgroup have different numbers of values");
      for (int i = 0; i < row.length; i++) {
        if (row[i] == null) {
          lacking = lacking.isEmpty() ? new BitSet() : lacking;
          lacking.set(i);
        }
      }
    }
    this.label = Objects.requireNonNull(label);
    this.level = Objects.requireNonNull(level);
    this.extent = extent;
    this.rows = rows;
    absent = lacking;
  }

  /** Takes over some rows, in which null marks an absent value. */
  public static Point of(String label, List<@Nullable BigDecimal[]> rows) {
    return new Point(label, "", null, rows);
  }

  public Point at(String other) {
    return other.equals(level) ? this : new Point(label, other, extent, rows);
  }

  public Point among(BigDecimal other) {
    return new Point(label, level, other, rows);
  }

  public Point withRows(List<@Nullable BigDecimal[]> others) {
    return new Point(label, level, extent, others);
  }

  public String label() {
    return label;
  }

  /** Returns the level whose baseline judges it, or "". */
  public String level() {
    return level;
  }

  /** Returns what its count was counted among, if that was said. */
  public Optional<BigDecimal> extent() {
    return Optional.ofNullable(extent);
  }

  public int size() {
    return rows.size();
  }

  public int dimension() {
    return rows.get(0).length;
  }

  public BitSet absent() {
    return absent;
  }

  /** Returns the rows, which the caller must not change. */
  public List<@Nullable BigDecimal[]> rowsWithGaps() {
    return rows;
  }

  /** Returns the values of a variable that is not absent. */
  public List<BigDecimal> values(int variable) {
    return rows.stream().map(row -> Objects.requireNonNull(row[variable])).toList();
  }

  public BigDecimal mean(int variable) {
    return Decimals.mean(values(variable).stream().reduce(BigDecimal::add).orElseThrow(), size());
  }

  /** Returns a number that changes when a variable's values do, or NaN if it is absent. */
  public double reading(int variable) {
    double sum = 0;
    for (@Nullable BigDecimal[] row : rows) {
      BigDecimal value = row[variable];
      sum += value == null ? Double.NaN : reading(value);
    }
    return sum;
  }

  /** A double would take values that differ beyond its digits as equal. */
  static double reading(BigDecimal value) {
    BigDecimal stripped = value.precision() <= 15 ? value : value.stripTrailingZeros();
    return stripped.precision() <= 15 ? stripped.doubleValue() : stripped.hashCode();
  }

  /** Returns the summary of the variables that are not absent, which have these names. */
  public VectorSummary summary(List<String> names) {
    VectorSummary summary = VectorSummary.empty(names);
    rows.forEach(
        row ->
            summary.add(
                IntStream.range(0, row.length)
                    .filter(i -> !absent.get(i))
                    .mapToObj(i -> Objects.requireNonNull(row[i]))
                    .toArray(BigDecimal[]::new)));
    return summary;
  }

  /** Returns this point without its rows that lack a value, if any are left. */
  public Optional<Point> completeRows() {
    return Optional.of(rows.stream().filter(row -> gaps(row).isEmpty()).toList())
        .filter(kept -> !kept.isEmpty())
        .map(this::withRows);
  }

  /**
   * Returns what can be judged. The rows that lack more than all of them do are dropped, unless one
   * of those holds the farthest value; then the variables that any row lacks are absent instead.
   */
  public Point judged(Scaling scaling) {
    if (absent.isEmpty() || rows.stream().map(Point::gaps).allMatch(absent::equals)) {
      return this;
    }
    BitSet fewest =
        rows.stream()
            .map(Point::gaps)
            .min(Comparator.comparingInt(BitSet::cardinality))
            .orElseThrow();
    double[] farthest = {FAR, 0};
    for (@Nullable BigDecimal[] row : rows) {
      int dropped = gaps(row).equals(fewest) ? 0 : 1;
      for (int j = 0; j < row.length; j++) {
        BigDecimal value = row[j];
        if (value != null && (dropped == 0 || !absent.get(j))) {
          farthest[dropped] = Math.max(farthest[dropped], Math.abs(scaling.of(j, value)));
        }
      }
    }
    return farthest[1] > farthest[0]
        ? this
        : withRows(rows.stream().filter(row -> gaps(row).equals(fewest)).toList());
  }

  private static BitSet gaps(@Nullable BigDecimal[] row) {
    BitSet gaps = new BitSet();
    IntStream.range(0, row.length).filter(i -> row[i] == null).forEach(gaps::set);
    return gaps;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Point that && state().equals(that.state());
  }

  @Override
  public int hashCode() {
    return state().hashCode();
  }

  private List<?> state() {
    return List.of(
        label,
        level,
        extent().map(BigDecimal::stripTrailingZeros),
        rows.stream()
            .map(
                row ->
                    Arrays.stream(row)
                        .map(
                            value -> Optional.ofNullable(value).map(BigDecimal::stripTrailingZeros))
                        .toList())
            .toList());
  }
}
