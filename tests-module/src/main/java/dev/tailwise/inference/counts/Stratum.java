package dev.tailwise.inference.counts;

import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.counts.internal.TableArrangements;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * One table of a {@link MantelHaenszel} test, in the rows and columns of all of them. Immutable.
 */
public final class Stratum {
  private final String label;
  private final long[][] table;

  Stratum(String label, long[][] table) {
    this.label = label;
    this.table = table;
  }

  /** {@return the stratum's name} */
  public String label() {
    return label;
  }

  /** {@return a copy of the counts, row by row} */
  public long[][] observed() {
    return Arrays.stream(table).map(long[]::clone).toArray(long[][]::new);
  }

  /** {@return the number of observations} */
  public long count() {
    return Arrays.stream(TableArrangements.totals(table)).sum();
  }

  /**
   * {@return the sample odds ratio ad/bc, which may be 0 or infinite} It is empty unless the table
   * is 2×2 with no empty row or column.
   */
  public OptionalDouble oddsRatio() {
    return fourfold().stream().mapToDouble(Fourfold::oddsRatio).findFirst();
  }

  /**
   * {@return the interval of {@link #oddsRatio}, if there is one} It is Woolf's, or with an empty
   * cell Cornfield's exact one.
   *
   * @param confidence the confidence level, strictly between 0 and 1
   * @throws IllegalArgumentException if there is an odds ratio and the level is out of range
   */
  public Optional<Interval> oddsRatioInterval(double confidence) {
    return fourfold().map(counts -> counts.interval(false, Alternative.TWO_SIDED, confidence));
  }

  @Override
  public String toString() {
    return label + ": " + Arrays.deepToString(table);
  }

  /** Returns whether other tables have the same totals. */
  boolean isInformative() {
    return Stream.of(table, TableArrangements.transposed(table))
        .allMatch(
            lines ->
                Arrays.stream(TableArrangements.totals(lines)).filter(total -> total > 0).count()
                    > 1);
  }

  /** Returns a stratum of two columns with them exchanged. */
  Stratum withColumnsSwapped() {
    return new Stratum(
        label, Arrays.stream(table).map(row -> new long[] {row[1], row[0]}).toArray(long[][]::new));
  }

  Optional<Fourfold> fourfold() {
    return table.length == 2 && table[0].length == 2 && isInformative()
        ? Optional.of(new Fourfold(table[0][0], table[0][1], table[1][0], table[1][1]))
        : Optional.empty();
  }
}
