package dev.tailwise.inference.anova;

import dev.tailwise.inference.anova.internal.CellTable;
import dev.tailwise.internal.Decimals;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Sample;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives a model's data back, one variable at a time, as grouped data. */
record CellValues(FittedModel fit) {
  GroupedData ofResponse() {
    GroupedData data =
        empty(
            fit.response,
            Stream.concat(fit.table.factors().stream(), fit.within.names().stream()).toList());
    for (int cell : cellsInOrder()) {
      for (int condition = 0; condition < fit.within.conditions(); condition++) {
        List<String> labels = new ArrayList<>(fit.data.labels(cell));
        for (int factor = 0; factor < fit.within.names().size(); factor++) {
          labels.add(fit.within.levels().get(factor).get(fit.within.level(condition, factor)));
        }
        data.add(orBlank(labels), sample(cell, condition));
      }
    }
    return data;
  }

  GroupedData ofCovariate(int position) {
    GroupedData data = empty(fit.model.covariates().get(position), fit.table.factors());
    cellsInOrder()
        .forEach(
            cell ->
                data.add(
                    orBlank(fit.data.labels(cell)),
                    sample(cell, fit.table.responses() + position)));
    return data;
  }

  private List<Integer> cellsInOrder() {
    return IntStream.range(0, fit.table.cells().size())
        .boxed()
        .sorted(Comparator.comparing(cell -> fit.table.cells().get(cell).levels(), Arrays::compare))
        .toList();
  }

  private Sample sample(int index, int variable) {
    if (!fit.data.samples().isEmpty()) {
      return fit.data.samples().get(index);
    }
    CellTable.Cell cell = fit.table.cells().get(index);
    long count = cell.weight().longValue();
    if (fit.data.rows().get(index).size() == count) {
      return Sample.of(fit.data.rows().get(index).stream().map(row -> row[variable]).toList());
    }
    BigDecimal scaledSquares =
        Decimals.times(cell.products().apply(variable, variable), count)
            .subtract(cell.sum(variable).pow(2));
    BigDecimal variance =
        Decimals.divide(Decimals.divide(scaledSquares, count), Math.max(1, count - 1));
    return Sample.of(
        Summary.ofStatistics(
            count, Decimals.mean(cell.sum(variable), count), Decimals.sqrt(variance)));
  }

  private static GroupedData empty(String measurement, List<String> factors) {
    return GroupedData.empty(measurement, orBlank(factors).toArray(String[]::new));
  }

  private static List<String> orBlank(List<String> names) {
    return names.isEmpty() ? List.of("") : names;
  }
}
