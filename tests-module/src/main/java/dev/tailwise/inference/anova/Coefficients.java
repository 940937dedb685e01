package dev.tailwise.inference.anova;

import dev.tailwise.inference.Note;
import dev.tailwise.inference.anova.internal.Block;
import dev.tailwise.inference.anova.internal.DesignMatrix;
import dev.tailwise.inference.anova.internal.LeastSquares;
import dev.tailwise.inference.anova.internal.Term;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Lazy;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A model's coefficients, with each factor coded against its first level. */
final class Coefficients {
  private static final int MOST_NAMED = 12;

  /**
   * A column that others reproduce this closely, in squares, differs from them by rounding alone.
   */
  private static final int ROUNDING_EXPONENT = -26;

  private final FittedModel model;
  private final LeastSquares fit;
  private final BigDecimal[] values;

  /** The columns, in the order of the terms. */
  private final List<Integer> order;

  private final Lazy<List<BigDecimal>> variances;

  Coefficients(FittedModel model) {
    this.model = model;
    LeastSquares coded =
        new LeastSquares(new DesignMatrix(model.table, Block.of(model.model.terms()), false));
    fit = coded;
    values = coded.coefficients(0);
    List<DesignMatrix.Column> columns = coded.design().columns();
    order =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(
                Comparator.comparingInt(
                    column -> model.model.terms().indexOf(columns.get(column).term())))
            .toList();
    variances =
        new Lazy<>(
            () ->
                IntStream.range(0, columns.size())
                    .mapToObj(column -> unitVariance(coded, column))
                    .toList());
  }

  /**
   * Returns the coefficients of a fit without residuals, as the end of a sentence, if they are few.
   */
  static String ofExactFit(FittedModel model) {
    if (model.full().rank() > MOST_NAMED) {
      return "";
    }
    Coefficients exact = new Coefficients(model);
    return exact
        .kept()
        .map(
            column -> {
              int variable = exact.fit.design().columns().get(column).variable();
              BigDecimal value = exact.values[column];
              BigDecimal size =
                  variable == Term.CONSTANT ? BigDecimal.ONE : model.table.sumOfSquares(variable);
              boolean zero =
                  value
                          .pow(2)
                          .multiply(size)
                          .scaleByPowerOfTen(model.table.digits())
                          .compareTo(model.sumOfSquares())
                      <= 0;
              return exact.name(column)
                  + " "
                  + (zero
                      ? "0"
                      : Digits.given(value.round(MathContext.DECIMAL64).stripTrailingZeros()));
            })
        .collect(Collectors.joining(", ", "; its coefficients are ", ""));
  }

  List<LinearEstimate> estimates(AnovaRow error) {
    return kept()
        .map(
            column ->
                new LinearEstimate(
                    name(column),
                    values[column],
                    variances.get().get(column).multiply(error.decimalMeanSquare()),
                    (double) error.degreesOfFreedom()))
        .toList();
  }

  List<Note> notes() {
    List<Note> notes = new ArrayList<>();
    List<String> aliased = order.stream().filter(fit::isAliased).map(this::name).toList();
    if (!aliased.isEmpty()) {
      notes.add(
          Note.warning(
              "Left out, as constant or following from the other terms: "
                  + firstFew(aliased)
                  + "."));
    }
    List<String> nearly =
        kept()
            .filter(column -> isPlainCovariate(fit.design().columns().get(column)))
            .filter(column -> Digits.exponent(fit.independentShare(column)) < ROUNDING_EXPONENT)
            .map(this::name)
            .toList();
    if (!nearly.isEmpty()) {
      notes.add(
          Note.warning(
              "Only the last digits keep "
                  + firstFew(nearly)
                  + " from following from the other terms. If those are rounding, the coefficients mean nothing: leave it out."));
    }
    notes.addAll(coding());
    underInteractions().ifPresent(notes::add);
    return notes;
  }

  /** Says which factors are coded against their first level, and in which terms some are not. */
  private List<Note> coding() {
    Set<Term> incomplete =
        order.stream()
            .filter(fit::isAliased)
            .map(column -> fit.design().columns().get(column).term())
            .collect(Collectors.toSet());
    Set<Integer> seen = new HashSet<>();
    List<Integer> againstFirst = new ArrayList<>();
    List<Note> notes = new ArrayList<>();
    for (Block block : Block.of(model.model.terms())) {
      Term term = block.term();
      List<String> everyLevel = new ArrayList<>();
      for (int factor : term.factors()) {
        boolean lowest = seen.add(factor);
        if (!block.contrasted().contains(factor)) {
          everyLevel.add(model.table.factors().get(factor));
        } else if (lowest && !incomplete.contains(term)) {
          againstFirst.add(factor);
        }
      }
      if (!everyLevel.isEmpty()) {
        notes.add(
            Note.of(
                "In "
                    + term.name()
                    + ", each level of "
                    + String.join(" and ", everyLevel)
                    + " has its own coefficients"
                    + (incomplete.contains(term)
                        ? ", measured from those that are left out."
                        : ", not differences from the first.")));
      }
    }
    if (!againstFirst.isEmpty()) {
      notes.add(
          0,
          Note.of(
              "A level's coefficient is its difference from the first level: "
                  + model.table.describe(againstFirst, Collections.nCopies(againstFirst.size(), 0))
                  + "."));
    }
    return notes;
  }

  /** Says where the coefficients of a term hold, if a higher term contains it. */
  private Optional<Note> underInteractions() {
    List<String> clauses = new ArrayList<>();
    for (Term term : model.effects()) {
      Set<String> places = new LinkedHashSet<>();
      for (Block block : Block.of(model.model.terms())) {
        Term higher = block.term();
        if (higher.contains(term)) {
          higher.factors().stream()
              .filter(
                  factor -> !term.factors().contains(factor) && block.contrasted().contains(factor))
              .forEach(factor -> places.add(model.table.describe(List.of(factor), List.of(0))));
          higher.covariates().stream()
              .filter(name -> !term.covariates().contains(name))
              .forEach(name -> places.add(name + " = 0"));
        }
      }
      if (!places.isEmpty()) {
        clauses.add("of " + term.name() + " where " + String.join(" and ", places));
      }
    }
    return clauses.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Note.of(
                "Under an interaction, a coefficient and its p-value hold only at one place: that "
                    + String.join(
                        "; that ", clauses.subList(0, Math.min(clauses.size(), MOST_NAMED)))
                    + "."));
  }

  private boolean isPlainCovariate(DesignMatrix.Column column) {
    return column.variable() != Term.CONSTANT
        && column.variable() <= model.model.covariates().size();
  }

  private Stream<Integer> kept() {
    return order.stream().filter(column -> !fit.isAliased(column));
  }

  private String name(int index) {
    DesignMatrix.Column column = fit.design().columns().get(index);
    StringJoiner name = new StringJoiner(":").setEmptyValue(Term.INTERCEPT.name());
    for (int i = 0; i < column.levels().size(); i++) {
      int factor = column.term().factors().get(i);
      name.add(
          model.table.factors().get(factor)
              + "["
              + model.table.levels(factor).get(column.levels().get(i))
              + "]");
    }
    return (column.variable() == Term.CONSTANT
            ? name
            : name.add(model.model.regressorName(column.variable())))
        .toString();
  }

  private static BigDecimal unitVariance(LeastSquares fit, int column) {
    BigDecimal[] unit = Decimals.zeros(fit.design().columns().size());
    unit[column] = BigDecimal.ONE;
    return fit.solve(unit)[column];
  }

  private static String firstFew(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(names.size(), MOST_NAMED)))
        + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
  }
}
