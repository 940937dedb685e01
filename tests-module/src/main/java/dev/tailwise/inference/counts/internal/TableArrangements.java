package dev.tailwise.inference.counts.internal;

import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.exact.Arrangements;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The tables that share a table's totals, ordered by their probability, as in Freeman and Halton's
 * (1951) extension of Fisher's test. A 2×2 table is only simulated here.
 */
public final class TableArrangements implements Arrangements {
  /** So many arcs and paths are listed in about half a second, in 100 MB. */
  public static final int MAX_LISTED = 4_000_000;

  /** The most observations outside the largest row. More would cost {@link WholeLogs} digits. */
  private static final int MAX_OUTSIDE_LARGEST = 50_000;

  /** Simulated tables whose log probabilities agree this closely are equally likely. */
  private static final double TIE = 1e-11;

  /**
   * The counts, with no more rows than columns, and the rows in ascending order of their totals.
   */
  private final long[][] table;

  private final long[] rows;
  private final long[] columns;
  private final int mostListed;
  private @Nullable PathSearch search;

  /**
   * Takes counts without an empty row or column, which sum to less than 2⁵³.
   *
   * @param mostListed the arcs and paths beyond which the cost counts as infinite
   */
  public TableArrangements(long[][] counts, int mostListed) {
    long[][] wide = counts.length <= counts[0].length ? counts : transposed(counts);
    table =
        Arrays.stream(wide)
            .sorted(Comparator.comparingLong(row -> Arrays.stream(row).sum()))
            .toArray(long[][]::new);
    rows = totals(table);
    columns = totals(transposed(table));
    this.mostListed = mostListed;
  }

  /** Returns the sum of each row. */
  public static long[] totals(long[][] counts) {
    return Arrays.stream(counts).mapToLong(row -> Arrays.stream(row).sum()).toArray();
  }

  /** Returns the columns as rows. */
  public static long[][] transposed(long[][] counts) {
    return IntStream.range(0, counts[0].length)
        .mapToObj(j -> Arrays.stream(counts).mapToLong(row -> row[j]).toArray())
        .toArray(long[][]::new);
  }

  @Override
  public double cost() {
    long total = Arrays.stream(rows).sum();
    long outside = total - rows[rows.length - 1];
    double keys =
        Arrays.stream(rows)
            .limit(rows.length - 1L)
            .mapToDouble(row -> row + 1.0)
            .reduce(1, (a, b) -> a * b);
    if (outside > MAX_OUTSIDE_LARGEST || outside * columns.length > mostListed || keys > 0x1p62) {
      return Double.POSITIVE_INFINITY;
    }
    WholeLogs logs = new WholeLogs(total, (int) outside);
    TableNetwork network = new TableNetwork(rows, Arrays.stream(columns).sorted().toArray(), logs);
    double arcs = network.build(mostListed);
    if (arcs > mostListed) {
      return Double.POSITIVE_INFINITY;
    }
    long observed =
        Arrays.stream(transposed(table))
            .mapToLong(column -> logs.ofSplits(Arrays.stream(column).sum()).applyAsLong(column))
            .sum();
    search = new PathSearch(network, logs, observed);
    return search.prepare(mostListed - arcs / 2);
  }

  @Override
  public PValue count() {
    return PValue.ofLog(Math.min(0, new RandomTables(rows, columns).logProbability(table)))
        .times(Objects.requireNonNull(search).join());
  }

  @Override
  public Sampler sampler() {
    RandomTables tables = new RandomTables(rows, columns);
    ToDoubleFunction<long[][]> logWeight = tables.logWeight();
    double observed = logWeight.applyAsDouble(table);
    double threshold = observed + TIE * (1 + Math.abs(observed));
    return new Sampler(
        2 * tables.cost(), random -> logWeight.applyAsDouble(tables.draw(random)) <= threshold);
  }
}
