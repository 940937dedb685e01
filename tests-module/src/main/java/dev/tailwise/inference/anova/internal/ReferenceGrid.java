package dev.tailwise.inference.anova.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Writes marginal means as functions of a fit's coefficients (Searle, Speed and Milliken 1980).
 * Each level of another factor counts alike, a nested factor's within its parents' levels, and each
 * covariate stands at its mean.
 */
public final class ReferenceGrid {
  private final ModelTerms model;
  private final DesignMatrix design;
  private final CellTable table;
  private final boolean observedMix;
  private final List<BigDecimal> regressors = new ArrayList<>();

  /** For each factor, those that it is nested in. */
  private final List<List<Integer>> parents = new ArrayList<>();

  /** For each factor, the weight of each of its levels, by its parents' levels. */
  private final List<Map<List<Integer>, Map<Integer, BigDecimal>>> shares = new ArrayList<>();

  /**
   * With the observed mix, the levels of other factors count by their numbers of rows.
   *
   * @param chosen the covariates that stand at another value than their mean
   */
  public ReferenceGrid(
      ModelTerms model, DesignMatrix design, boolean observedMix, Map<String, BigDecimal> chosen) {
    this.model = model;
    this.design = design;
    this.observedMix = observedMix;
    table = design.table();
    MathContext precision = new MathContext(2 * table.digits());
    for (List<Integer> powers : model.regressors()) {
      BigDecimal value = BigDecimal.ONE;
      for (int i = 0; i < powers.size(); i++) {
        if (powers.get(i) > 0) {
          BigDecimal mean =
              table.divide(table.sum(table.responses() + i), BigDecimal.valueOf(table.count()));
          value =
              value.multiply(
                  chosen
                      .getOrDefault(model.covariates().get(i), mean)
                      .pow(powers.get(i), precision),
                  precision);
        }
      }
      regressors.add(value);
    }
    for (int factor : table.allFactors()) {
      parents.add(
          table.allFactors().stream()
              .filter(other -> neverWithout(factor, other) && !neverWithout(other, factor))
              .toList());
      shares.add(sharesOf(factor));
    }
  }

  /** {@return the factors that one is nested in} */
  public List<Integer> parents(int factor) {
    return parents.get(factor);
  }

  /** {@return the mean at some factors' levels, unless it needs a cell that is empty} */
  public Optional<Map<Integer, BigDecimal>> at(Map<Integer, Integer> levels) {
    return design.function(
        term -> weights(term, levels), variable -> regressors.get(variable - table.responses()));
  }

  private Map<List<Integer>, BigDecimal> weights(Term term, Map<Integer, Integer> fixed) {
    List<Integer> factors = term.factors();
    Map<List<Integer>, BigDecimal> points =
        Map.of(Collections.nCopies(factors.size(), 0), BigDecimal.ONE);
    for (int factor :
        factors.stream().sorted(Comparator.comparingInt(f -> parents(f).size())).toList()) {
      Map<List<Integer>, BigDecimal> next = new HashMap<>();
      points.forEach(
          (point, weight) -> {
            List<Integer> within =
                parents(factor).stream().map(parent -> point.get(factors.indexOf(parent))).toList();
            // Parents without rows have no column, so any level makes the function inestimable.
            Map<Integer, BigDecimal> choices =
                fixed.containsKey(factor)
                    ? Map.of(fixed.get(factor), BigDecimal.ONE)
                    : shares.get(factor).getOrDefault(within, Map.of(0, BigDecimal.ONE));
            // More points than cells include an empty one, and that is all there is to know.
            if (next.size() <= table.cells().size()) {
              choices.forEach(
                  (level, share) -> {
                    List<Integer> longer = new ArrayList<>(point);
                    longer.set(factors.indexOf(factor), level);
                    next.put(longer, weight.multiply(share));
                  });
            }
          });
      points = next;
    }
    return points;
  }

  private boolean neverWithout(int factor, int other) {
    return model.terms().stream().anyMatch(term -> term.factors().contains(factor))
        && model.terms().stream()
            .allMatch(term -> !term.factors().contains(factor) || term.factors().contains(other));
  }

  private Map<List<Integer>, Map<Integer, BigDecimal>> sharesOf(int factor) {
    int count = parents(factor).size();
    Map<List<Integer>, Map<Integer, BigDecimal>> byParents = new HashMap<>();
    table
        .weights(Stream.concat(parents(factor).stream(), Stream.of(factor)).toList())
        .forEach(
            (levels, rows) ->
                byParents
                    .computeIfAbsent(levels.subList(0, count), key -> new HashMap<>())
                    .put(levels.get(count), observedMix ? rows : BigDecimal.ONE));
    for (Map<Integer, BigDecimal> levels : byParents.values()) {
      BigDecimal total = levels.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
      levels.replaceAll((level, weight) -> table.divide(weight, total));
    }
    return byParents;
  }
}
