package dev.tailwise.inference.anova;

import dev.tailwise.inference.Advice;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.inference.internal.Means;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Summary;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The factors, levels and cells of a factorial experiment. */
final class Design {
  private final List<String> factors;
  private final List<List<String>> levels = new ArrayList<>();
  private final Map<List<String>, Summary> summaries = new LinkedHashMap<>();
  private final GroupedData data;
  private final Summary all;
  private final CellMeans cells;

  Design(GroupedData given) {
    factors = given.factors();
    data = GroupedData.empty(given.measurement(), factors.toArray(String[]::new));
    given
        .cells()
        .forEach(
            (labels, sample) -> {
              if (sample.count() > 0) {
                data.add(labels, sample);
                summaries.put(labels, sample.summary());
              }
            });
    Degenerate.unless(
        !summaries.isEmpty(), Reason.TOO_FEW_OBSERVATIONS, "there are no observations");
    List<int[]> indices =
        summaries.keySet().stream().map(labels -> new int[labels.size()]).toList();
    for (int factor = 0; factor < factors.size(); factor++) {
      Map<String, Integer> numbers = new LinkedHashMap<>();
      int cell = 0;
      for (List<String> labels : summaries.keySet()) {
        indices.get(cell++)[factor] =
            numbers.computeIfAbsent(labels.get(factor), unseen -> numbers.size());
      }
      levels.add(List.copyOf(numbers.keySet()));
      Degenerate.unless(
          numbers.size() >= 2,
          Reason.WRONG_NUMBER_OF_GROUPS,
          "the factor \""
              + factors.get(factor)
              + "\" needs at least 2 groups, but has only "
              + numbers.keySet());
    }
    all = Groups.pooled(summaries.values());
    cells =
        new CellMeans(
            indices,
            summaries.values().stream().map(cell -> BigDecimal.valueOf(cell.count())).toList(),
            summaries.values().stream().map(cell -> Means.difference(cell, all)).toList());
  }

  List<String> factors() {
    return factors;
  }

  Map<List<String>, Summary> summaries() {
    return summaries;
  }

  /** Returns the cells that have observations, in the order of {@link #cells}. */
  GroupedData data() {
    return data;
  }

  Summary all() {
    return all;
  }

  /** Returns the cells' labels, ordered by the first factor's levels and then by the next. */
  List<List<String>> orderedCells() {
    List<List<String>> labels = List.copyOf(summaries.keySet());
    return IntStream.range(0, labels.size())
        .boxed()
        .sorted(Comparator.comparing(cells.levels()::get, Arrays::compare))
        .map(labels::get)
        .toList();
  }

  CellMeans cells() {
    return cells;
  }

  /** Returns the factors, and then if asked their interactions, lower orders first. */
  List<Integer> terms(FactorialAnova.Model model) {
    IntStream terms =
        model == FactorialAnova.Model.ADDITIVE
            ? IntStream.range(0, factors.size()).map(factor -> 1 << factor)
            : IntStream.range(1, 1 << factors.size());
    return terms.boxed().sorted(Comparator.comparingInt(Integer::bitCount)).toList();
  }

  /** Returns a term's name, as in "a:b". */
  String name(int term) {
    return IntStream.range(0, factors.size())
        .filter(factor -> (term >> factor & 1) != 0)
        .mapToObj(factors::get)
        .collect(Collectors.joining(":"));
  }

  /** Names a combination of levels that has no observations, if there is one. */
  Optional<String> emptyCell() {
    // Of any size + 1 combinations one is empty, unless there are not that many.
    for (int number = 0; number <= cells.size(); number++) {
      List<String> labels = new ArrayList<>();
      int rest = number;
      for (List<String> choices : levels) {
        labels.add(choices.get(rest % choices.size()));
        rest /= choices.size();
      }
      if (!summaries.containsKey(labels)) {
        return Optional.of(
            IntStream.range(0, factors.size())
                .mapToObj(factor -> factors.get(factor) + " = " + labels.get(factor))
                .collect(Collectors.joining(", ")));
      }
    }
    return Optional.empty();
  }

  /** Returns the means of a factor's levels under the model with these terms. */
  LevelMeans levelMeans(String name, List<Integer> terms, boolean mayBeCorrelated) {
    int factor = factors.indexOf(name);
    Require.that(factor >= 0, "\"" + name + "\" is not among the factors " + factors);
    Optional<String> empty = emptyCell();
    boolean balanced = empty.isEmpty() && Set.copyOf(cells.weights()).size() == 1;
    if (terms.size() == factors.size() && !balanced) {
      return additiveMeans(factor, terms);
    }
    if (empty.isPresent()) {
      boolean additiveWouldDo =
          mayBeCorrelated
              && Degenerate.ifDefined(
                      () -> additiveMeans(factor, terms(FactorialAnova.Model.ADDITIVE)))
                  .isPresent();
      throw new DegenerateDataException(
          Reason.EMPTY_CELL,
          "the levels of \""
              + name
              + "\" cannot be compared, since the cell "
              + empty.get()
              + " is empty",
          additiveWouldDo ? Advice.ADDITIVE_MODEL : null);
    }
    CellMeans marginal = cells.marginal(1 << factor);
    return LevelMeans.independent(
        levels.get(factor),
        marginal.means().stream().map(all.decimalMean()::add).toList(),
        differences(marginal.means()),
        marginal.weights().stream().map(BigDecimal::doubleValue).toList());
  }

  /** Returns least-squares means, at the other factors' observed mix of levels. */
  private LevelMeans additiveMeans(int factor, List<Integer> terms) {
    int count = levels.get(factor).size();
    List<Integer> others = terms.stream().filter(term -> term != 1 << factor).toList();
    ModelFit fit = ModelFit.adding(cells, others, 1 << factor);
    Degenerate.unless(
        fit.rank() - ModelFit.of(cells, others).rank() == count - 1,
        Reason.LINEAR_DEPENDENCE,
        "the levels of \""
            + factors.get(factor)
            + "\" cannot be compared, since they are confounded with other factors");
    List<BigDecimal> effects = fit.lastCoefficients(count);
    BigDecimal sum = BigDecimal.ZERO;
    for (int cell = 0; cell < cells.size(); cell++) {
      sum =
          sum.add(
              cells.weights().get(cell).multiply(effects.get(cells.levels().get(cell)[factor])));
    }
    BigDecimal origin = all.decimalMean().subtract(Decimals.divide(sum, all.count()));
    double[][] covariance = fit.lastCovariances(count);
    return new LevelMeans(
        levels.get(factor),
        effects.stream().map(origin::add).toList(),
        differences(effects),
        (i, j) -> covariance[i][i] + covariance[j][j] - 2 * covariance[i][j],
        List.of());
  }

  /** Subtracts effects on the grid of their certain digits, so that equal ones differ by 0. */
  private BiFunction<Integer, Integer, BigDecimal> differences(List<BigDecimal> effects) {
    int scale =
        38 - Digits.exponent(Decimals.largestMagnitude(cells.means().toArray(BigDecimal[]::new)));
    return (i, j) ->
        effects.get(i).subtract(effects.get(j)).setScale(scale, RoundingMode.HALF_EVEN);
  }
}
