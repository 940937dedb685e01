package dev.tailwise.inference.units;

import dev.tailwise.distribution.FisherF;
import dev.tailwise.inference.internal.Basis;
import dev.tailwise.rows.sink.Survey;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the design leaves unexplained in each row of a {@link Survey}, and how much of that lies
 * between classes of rows. The sums of squares are exact only for balanced data, which is enough
 * for a check.
 */
final class SurveyedRows {
  /** One observation: its cell, its subject if it has one, and its labels in the other columns. */
  record Item(List<String> cell, List<String> unit, List<String> others) {}

  /** A sum of squares with its degrees of freedom. */
  record Share(double sum, double df) {
    Share minus(Share part) {
      return new Share(Math.max(0, sum - part.sum), df - part.df);
    }

    /** Returns whether this mean square exceeds another at a level of significance. */
    boolean exceeds(Share error, double level) {
      return df > 0
          && error.df > 0
          && error.sum > 0
          && Double.isFinite(ratio(error))
          && FisherF.of(df, error.df).sf(ratio(error)) < level;
    }

    /** Returns the share of the variance that lies between classes of so many rows. */
    double correlation(Share error, double size) {
      return (ratio(error) - 1) / (ratio(error) + size - 1);
    }

    double ratio(Share error) {
      return sum / df / (error.sum / error.df);
    }
  }

  final List<Item> items;
  private final double[] residuals;
  private final int slopes;

  private SurveyedRows(List<Item> items, double[] values, List<double[]> covariates) {
    this.items = items;
    Basis basis = new Basis();
    covariates.forEach(covariate -> basis.add(withinCells(covariate)));
    residuals = basis.residual(withinCells(values));
    slopes = basis.rank();
  }

  /** Each value of a wide row is an observation, whose last label is that of its row. */
  static SurveyedRows of(Survey survey) {
    Survey.Roles roles = survey.roles();
    List<Item> items = new ArrayList<>();
    List<List<BigDecimal>> numbers =
        Stream.<List<BigDecimal>>generate(ArrayList::new)
            .limit(1L + roles.covariates().size())
            .toList();
    int row = 0;
    for (Survey.Seen seen : survey.rows()) {
      int values = roles.values().size();
      if (roles.wide()) {
        List<String> others =
            Stream.concat(seen.others().stream(), Stream.of(Integer.toString(row++))).toList();
        for (int i = 0; i < values && items.size() < 2 * Survey.MOST_ROWS; i++) {
          BigDecimal value = seen.numbers().get(i);
          if (value != null) {
            items.add(new Item(List.of(roles.values().get(i).name()), seen.unit(), others));
            numbers.get(0).add(value);
          }
        }
      } else {
        List<BigDecimal> own = seen.numbers().stream().map(Objects::requireNonNull).toList();
        items.add(new Item(seen.cell(), seen.unit(), seen.others()));
        numbers
            .get(0)
            .add(own.subList(0, values).stream().reduce(BigDecimal.ZERO, BigDecimal::add));
        IntStream.range(1, numbers.size())
            .forEach(i -> numbers.get(i).add(own.get(values + i - 1)));
      }
    }
    List<double[]> columns =
        numbers.stream()
            .map(own -> own.isEmpty() ? new double[0] : Basis.scaled(own, own.get(0)))
            .toList();
    return new SurveyedRows(items, columns.get(0), columns.subList(1, columns.size()));
  }

  /** Returns a row for each subject, with the labels that do not change within it. */
  SurveyedRows bySubject() {
    Collection<List<Integer>> subjects = classes(Item::unit).values();
    List<Integer> between = constant(subjects);
    List<Item> merged = new ArrayList<>();
    for (List<Integer> own : subjects) {
      Item first = items.get(own.get(0));
      merged.add(
          new Item(
              between.stream().map(first.cell()::get).toList(),
              List.of(),
              IntStream.range(0, first.others().size())
                  .mapToObj(
                      i ->
                          own.stream()
                                  .allMatch(
                                      row ->
                                          items
                                              .get(row)
                                              .others()
                                              .get(i)
                                              .equals(first.others().get(i)))
                              ? first.others().get(i)
                              : "")
                  .toList()));
    }
    return new SurveyedRows(
        merged, subjects.stream().mapToDouble(own -> mean(residuals, own)).toArray(), List.of());
  }

  /** Returns the rows of each class. */
  <K> Map<K, List<Integer>> classes(Function<Item, K> key) {
    Map<K, List<Integer>> classes = new LinkedHashMap<>();
    for (int row = 0; row < items.size(); row++) {
      classes.computeIfAbsent(key.apply(items.get(row)), first -> new ArrayList<>()).add(row);
    }
    return classes;
  }

  /** Returns the positions of the factors that do not change within any class. */
  List<Integer> constant(Collection<List<Integer>> classes) {
    return IntStream.range(0, items.get(0).cell().size())
        .filter(
            factor ->
                classes.stream()
                    .allMatch(
                        own ->
                            own.stream()
                                .allMatch(
                                    row ->
                                        items
                                            .get(row)
                                            .cell()
                                            .get(factor)
                                            .equals(items.get(own.get(0)).cell().get(factor)))))
        .boxed()
        .toList();
  }

  Share total() {
    return new Share(
        Basis.dot(residuals, residuals),
        (double) items.size() - classes(Item::cell).size() - slopes);
  }

  /** Returns the variation between classes, beyond that of the factors that they lie in. */
  Share between(Collection<List<Integer>> classes) {
    List<Integer> outer = constant(classes);
    long groups =
        classes.stream()
            .map(own -> outer.stream().map(items.get(own.get(0)).cell()::get).toList())
            .distinct()
            .count();
    return new Share(
        classes.stream().mapToDouble(own -> own.size() * Math.pow(mean(residuals, own), 2)).sum(),
        (double) (classes.size() - groups));
  }

  private double[] withinCells(double[] values) {
    double[] deviations = new double[values.length];
    for (List<Integer> cell : classes(Item::cell).values()) {
      double mean = mean(values, cell);
      cell.forEach(row -> deviations[row] = values[row] - mean);
    }
    return deviations;
  }

  private static double mean(double[] values, List<Integer> rows) {
    double sum = 0;
    for (int row : rows) {
      sum += values[row];
    }
    return sum / rows.size();
  }
}
