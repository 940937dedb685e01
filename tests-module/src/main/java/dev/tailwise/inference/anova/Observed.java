package dev.tailwise.inference.anova;

import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.anova.internal.CellTable;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.rows.scan.Labels;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Sample;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The data of one fit.
 *
 * @param rows for each cell, the variables of each row; none unless all were kept
 * @param distinct for each covariate, its number of different values as {@link DistinctValues}
 *     counts
 * @param samples for each cell, the response; none unless that is the only variable
 */
record Observed(
    CellTable table, List<List<BigDecimal[]>> rows, List<Integer> distinct, List<Sample> samples) {
  /** Takes groups of one measurement, whose levels are in order of first appearance. */
  static Observed of(GroupedData data) {
    return of(data, Map.of());
  }

  /** Takes the same with the order of some factors' levels. */
  static Observed of(GroupedData data, Map<String, Comparator<String>> orders) {
    Map<List<String>, Sample> cells = data.cells();
    cells.values().removeIf(sample -> sample.count() == 0);
    List<List<String>> levels = new ArrayList<>();
    for (String name : data.factors()) {
      int factor = levels.size();
      levels.add(
          cells.keySet().stream()
              .map(labels -> labels.get(factor))
              .distinct()
              .sorted(orders.getOrDefault(name, Labels.AS_THEY_COME))
              .toList());
    }
    Builder builder = new Builder(data.factors(), levels);
    cells.forEach(builder::add);
    return builder.build(1, List.of());
  }

  boolean hasRows() {
    return rows.stream().mapToLong(List::size).sum() == table.count();
  }

  /** Returns a cell's level of each factor. */
  List<String> labels(int cell) {
    return table.allFactors().stream()
        .map(factor -> table.levels(factor).get(table.cells().get(cell).levels()[factor]))
        .toList();
  }

  /** Numbers the levels, and gathers the cells. */
  static final class Builder {
    private final List<String> factors;
    private final List<List<String>> levels;
    private final Map<List<?>, Integer> numbers = new HashMap<>();
    private final List<CellTable.Cell> cells = new ArrayList<>();
    private final List<List<BigDecimal[]>> rows = new ArrayList<>();
    private final List<Sample> samples = new ArrayList<>();

    Builder(List<String> factors, List<? extends Collection<String>> levels) {
      this.factors = factors;
      this.levels = levels.stream().<List<String>>map(List::copyOf).toList();
      for (int factor = 0; factor < factors.size(); factor++) {
        List<String> own = this.levels.get(factor);
        Degenerate.unless(!own.isEmpty(), Reason.TOO_FEW_OBSERVATIONS, "there are no observations");
        Degenerate.unless(
            own.size() >= 2,
            Reason.WRONG_NUMBER_OF_GROUPS,
            "the factor \""
                + factors.get(factor)
                + "\" needs at least 2 groups, but has only \""
                + own.get(0)
                + "\"");
        for (int level = 0; level < own.size(); level++) {
          numbers.put(List.of(factor, own.get(level)), level);
        }
      }
    }

    void add(
        List<String> labels,
        long count,
        BigDecimal[] sums,
        BigDecimal[][] products,
        List<BigDecimal[]> kept) {
      int[] indices = new int[labels.size()];
      Arrays.setAll(indices, i -> Objects.requireNonNull(numbers.get(List.of(i, labels.get(i)))));
      cells.add(
          new CellTable.Cell(indices, BigDecimal.valueOf(count), sums, (i, j) -> products[i][j]));
      rows.add(kept);
    }

    void add(List<String> labels, Sample sample) {
      Summary summary = sample.summary();
      List<BigDecimal> values = sample.values().orElse(List.of());
      samples.add(sample);
      add(
          labels,
          summary.count(),
          new BigDecimal[] {summary.sum()},
          new BigDecimal[][] {{summary.sumOfSquares()}},
          new AbstractList<>() {
            @Override
            public BigDecimal[] get(int row) {
              return new BigDecimal[] {values.get(row)};
            }

            @Override
            public int size() {
              return values.size();
            }
          });
    }

    Observed build(int responses, List<Integer> distinct) {
      Degenerate.unless(!cells.isEmpty(), Reason.TOO_FEW_OBSERVATIONS, "there are no observations");
      return new Observed(
          new CellTable(factors, levels, cells, responses), rows, distinct, samples);
    }
  }
}
