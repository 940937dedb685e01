package dev.tailwise.inference.anova;

import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.anova.internal.ErrorStrata;
import dev.tailwise.inference.anova.internal.LeastSquares;
import dev.tailwise.inference.anova.internal.ReferenceGrid;
import dev.tailwise.inference.anova.internal.SumsOfProducts;
import dev.tailwise.inference.internal.Covariance;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the marginal means of some factors in a fitted model. Each is a function of the
 * coefficients, averaged over a set of the conditions within subjects.
 */
final class ModelMeans {
  /** A mean between subjects: its function l, and the solution u of XᵀX·u = l. */
  @SuppressWarnings("ArrayRecordComponent") // Points are never compared.
  private record Point(
      List<Integer> levels, Map<Integer, BigDecimal> function, BigDecimal[] solution) {}

  private record Mean(Point point, int set) {}

  private final FittedModel fit;
  private final ModelTable errors;
  private final List<String> factors;
  private final List<Integer> between;
  private final List<Integer> within;
  private final ReferenceGrid grid;

  /** The conditions at each combination of the chosen within factors' levels. */
  private final List<List<Integer>> sets;

  ModelMeans(FittedModel fit, ModelTable errors, List<String> factors, boolean observedMix) {
    this(fit, errors, factors, observedMix, Map.of());
  }

  /** Takes the covariates that stand at a chosen value. With one, there need be no factor. */
  ModelMeans(
      FittedModel fit,
      ModelTable errors,
      List<String> factors,
      boolean observedMix,
      Map<String, BigDecimal> covariates) {
    Require.that(
        !(factors.isEmpty() && covariates.isEmpty())
            && Set.copyOf(factors).size() == factors.size(),
        "name each factor of the means once");
    factors.forEach(factor -> requireFactor(fit, factor));
    this.fit = fit;
    this.errors = errors;
    this.factors = factors;
    between = factors.stream().map(fit.table.factors()::indexOf).filter(i -> i >= 0).toList();
    List<Integer> chosen =
        factors.stream().map(fit.within.names()::indexOf).filter(i -> i >= 0).toList();
    within = chosen;
    grid = new ReferenceGrid(fit.model, fit.full().design(), observedMix, covariates);
    sets =
        List.copyOf(
            IntStream.range(0, fit.within.conditions())
                .boxed()
                .collect(
                    Collectors.groupingBy(
                        c -> chosen.stream().map(f -> fit.within.level(c, f)).toList()))
                .values());
  }

  static void requireFactor(FittedModel fit, String factor) {
    List<String> all =
        Stream.concat(fit.fixedFactors().stream(), fit.within.names().stream()).toList();
    Require.that(all.contains(factor), "\"" + factor + "\" is not among the factors " + all);
  }

  MarginalMeans build() {
    requireParents();
    Set<List<Integer>> observed = fit.table.weights(between).keySet();
    PostHoc.requireFew((long) observed.size() * sets.size());
    List<Mean> means = new ArrayList<>();
    for (List<Integer> levels : observed) {
      Point point = point(levels);
      IntStream.range(0, sets.size()).forEach(set -> means.add(new Mean(point, set)));
    }
    for (List<Integer> levels : emptyCells(observed)) {
      estimable(levels)
          .ifPresent(
              point ->
                  IntStream.range(0, sets.size()).forEach(set -> means.add(new Mean(point, set))));
    }
    means.sort(Comparator.comparing(this::levels, Arrays::compare));
    return of(means);
  }

  /** Returns the single mean at a level of each factor, whether or not that cell has data. */
  MarginalMeans at(Map<String, Integer> levels) {
    requireParents();
    Point point = point(between.stream().map(fit.table.factors()::get).map(levels::get).toList());
    int[] wanted =
        factors.stream().mapToInt(name -> Objects.requireNonNull(levels.get(name))).toArray();
    return of(
        IntStream.range(0, sets.size())
            .mapToObj(set -> new Mean(point, set))
            .filter(mean -> Arrays.equals(levels(mean), wanted))
            .toList());
  }

  private MarginalMeans of(List<Mean> means) {
    return new MarginalMeans(
        factors,
        means.stream().map(this::labels).toList(),
        means.stream().map(this::value).toList(),
        fit.strata.isPresent()
            ? MeanErrors.Kind.STRATA
            : within.isEmpty() ? MeanErrors.Kind.POOLED : MeanErrors.Kind.SUBJECTS,
        fit.strata.isPresent() ? inStrata(means, fit.strata.get()) : onResidual(means));
  }

  private void requireParents() {
    for (int factor : between) {
      for (int parent : grid.parents(factor)) {
        Degenerate.unless(
            between.contains(parent),
            Reason.LINEAR_DEPENDENCE,
            "\""
                + fit.table.factors().get(factor)
                + "\" is nested in \""
                + fit.table.factors().get(parent)
                + "\", so its means need both named");
      }
    }
  }

  /** Returns the cells without rows, whose means a model without their interaction still gives. */
  private List<List<Integer>> emptyCells(Set<List<Integer>> observed) {
    List<List<Integer>> all = List.of(List.of());
    for (int factor : between) {
      int levels = fit.table.levels(factor).size();
      if (!grid.parents(factor).isEmpty()
          || (long) all.size() * levels * sets.size() > PostHoc.MAX_GROUPS) {
        return List.of();
      }
      all =
          all.stream()
              .flatMap(
                  start ->
                      IntStream.range(0, levels)
                          .mapToObj(
                              level -> Stream.concat(start.stream(), Stream.of(level)).toList()))
              .toList();
    }
    return all.stream().filter(levels -> !observed.contains(levels)).toList();
  }

  private Point point(List<Integer> levels) {
    return estimable(levels).orElseThrow(this::inestimable);
  }

  private Optional<Point> estimable(List<Integer> levels) {
    Map<Integer, Integer> fixed = new HashMap<>();
    between.forEach(factor -> fixed.put(factor, levels.get(fixed.size())));
    return grid.at(fixed)
        .flatMap(
            function ->
                fit.full().solve(function).map(solution -> new Point(levels, function, solution)));
  }

  private DegenerateDataException inestimable() {
    Optional<String> empty =
        fit.effects().stream()
            .filter(term -> term.factors().size() > 1)
            .flatMap(term -> fit.table.emptyCell(term.factors()).stream())
            .findFirst();
    return new DegenerateDataException(
        empty.isPresent() ? Reason.EMPTY_CELL : Reason.LINEAR_DEPENDENCE,
        "the levels of \""
            + String.join(", ", factors)
            + "\" cannot be compared, since "
            + empty
                .map(cell -> "the cell " + cell + " is empty")
                .orElse("they are confounded with other factors"),
        null);
  }

  private int[] levels(Mean mean) {
    return factors.stream()
        .mapToInt(
            name ->
                fit.within.names().contains(name)
                    ? fit.within.level(
                        sets.get(mean.set()).get(0), fit.within.names().indexOf(name))
                    : mean.point().levels().get(between.indexOf(fit.table.factors().indexOf(name))))
        .toArray();
  }

  private List<String> labels(Mean mean) {
    int[] levels = levels(mean);
    return IntStream.range(0, levels.length)
        .mapToObj(i -> fit.levels(factors.get(i)).get(levels[i]))
        .toList();
  }

  private BigDecimal value(Mean mean) {
    List<Integer> conditions = sets.get(mean.set());
    BigDecimal sum =
        conditions.stream()
            .map(
                condition ->
                    LeastSquares.apply(
                        mean.point().function(),
                        fit.hypotheses().coefficients().get().get(condition)))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    return fit.table.rounded(fit.table.divide(sum, BigDecimal.valueOf(conditions.size())));
  }

  /**
   * Two means have the covariance lᵀu times that of their sets of conditions, so sphericity is not
   * assumed.
   */
  private MeanErrors onResidual(List<Mean> means) {
    SumsOfProducts residual = fit.full().residual();
    BigDecimal divisor =
        Decimals.times(BigDecimal.valueOf(sets.get(0).size()).pow(2), residual.degreesOfFreedom());
    BigDecimal[][] products =
        Covariance.symmetric(
            sets.size(),
            (a, b) ->
                sets.get(a).stream()
                    .flatMap(i -> sets.get(b).stream().map(j -> residual.matrix()[i][j]))
                    .reduce(BigDecimal.ZERO, BigDecimal::add));
    BiFunction<Mean, Mean, BigDecimal> covariance =
        (a, b) ->
            LeastSquares.apply(a.point().function(), b.point().solution())
                .multiply(products[a.set()][b.set()]);
    List<BigDecimal> variances = means.stream().map(mean -> covariance.apply(mean, mean)).toList();
    return weights -> {
      BigDecimal own = BigDecimal.ZERO;
      BigDecimal shared = BigDecimal.ZERO;
      for (Map.Entry<Integer, BigDecimal> a : weights.entrySet()) {
        own = own.add(a.getValue().pow(2).multiply(variances.get(a.getKey())));
        for (Map.Entry<Integer, BigDecimal> b : weights.entrySet()) {
          if (b.getKey() < a.getKey()) {
            shared =
                shared.add(
                    a.getValue()
                        .multiply(b.getValue())
                        .multiply(covariance.apply(means.get(a.getKey()), means.get(b.getKey()))));
          }
        }
      }
      BigDecimal sum = own.add(Decimals.times(shared, 2));
      boolean cancelled = sum.scaleByPowerOfTen(fit.table.digits() - 8).compareTo(own) <= 0;
      return List.of(
          new MeanErrors.Part(
              cancelled ? BigDecimal.ZERO : Decimals.divide(sum, divisor),
              (double) residual.degreesOfFreedom()));
    };
  }

  private MeanErrors inStrata(List<Mean> means, ErrorStrata strata) {
    return weights -> {
      BigDecimal[] u = Decimals.zeros(fit.full().design().columns().size());
      weights.forEach(
          (i, weight) ->
              Arrays.setAll(
                  u,
                  column ->
                      u[column].add(weight.multiply(means.get(i).point().solution()[column]))));
      BigDecimal length =
          weights.entrySet().stream()
              .map(
                  w ->
                      w.getValue()
                          .multiply(
                              LeastSquares.apply(means.get(w.getKey()).point().function(), u)))
              .reduce(BigDecimal.ZERO, BigDecimal::add);
      BigDecimal[] shares = strata.shares(fit.full().design(), u, length);
      List<MeanErrors.Part> parts = new ArrayList<>();
      for (int i = 0; i < shares.length; i++) {
        AnovaRow error = errors.errors().get(i);
        if (shares[i].signum() > 0) {
          if (error.degreesOfFreedom() == 0) {
            return List.of();
          }
          parts.add(
              new MeanErrors.Part(
                  shares[i].multiply(error.decimalMeanSquare(), Decimals.WORKING),
                  (double) error.degreesOfFreedom()));
        }
      }
      return parts;
    };
  }
}
