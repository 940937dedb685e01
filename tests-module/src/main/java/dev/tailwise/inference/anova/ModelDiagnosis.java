package dev.tailwise.inference.anova;

import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.assumption.NormalQuantiles;
import dev.tailwise.inference.assumption.internal.Diagnosis;
import dev.tailwise.inference.internal.Basis;
import dev.tailwise.inference.internal.RoundingError;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Lazy;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Summary;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a model's residuals say of its assumptions. docs/assumptions.md gives the rules. */
final class ModelDiagnosis {
  /** The spread may be tested on top of Levene's test, so it is held to a stricter level. */
  private static final double SPREAD_LEVEL = 0.01;

  /** A weaker correlation of the squared residuals with the fit does the tests little harm. */
  private static final double SLIGHT_CORRELATION = 0.1;

  private final List<Note> notes = new ArrayList<>();
  private @Nullable Diagnosis shape;
  private final Analysis analysis;

  /** Doubts that lack their cure. */
  private Optional<Note> spread = Optional.empty();

  private Optional<Note> notNormal = Optional.empty();
  private List<Note> misfit = List.of();

  private final Lazy<Optional<FittedValues>> fittedValues;

  ModelDiagnosis(Analysis analysis) {
    this.analysis = analysis;
    FittedModel fit = analysis.fit();
    ModelTable table = analysis.table();
    fittedValues =
        new Lazy<>(
            () ->
                fit.data.hasRows() && fit.hasSingleError()
                    ? Optional.of(fittedValues(fit))
                    : Optional.empty());
    if (fit.oneWay().isPresent()) {
      checkGroups(fit, analysis.convention() != Convention.WELCH);
      return;
    }
    AnovaRow last = table.rows().get(table.rows().size() - 2);
    RoundingError.check(
            fit.bySubject().isPresent() ? "The changes within subjects" : "The residuals",
            last.decimalSumOfSquares(),
            last.degreesOfFreedom(),
            fit.count(),
            fit.sum(),
            fit.sumOfSquares())
        .ifPresent(notes::add);
    if (fit.isOfCells()) {
      shape =
          fit.full().rank() == fit.table.cells().size()
              ? Diagnosis.ofGroups(fit.groups(), true)
              : Diagnosis.ofModel(
                  fit.groups(), fittedValues().map(FittedValues::residuals).orElse(List.of()));
      spread = shape.variances();
    } else if (fit.hasSingleError()) {
      fittedValues().ifPresent(values -> checkRows(fit, values));
    } else {
      fit.bySubject().filter(subjects -> subjects.data.hasRows()).ifPresent(this::checkSubjects);
    }
    notNormal = Optional.ofNullable(shape).flatMap(checked -> checked.shape("The residuals"));
  }

  /** A stray row or a curve also spoils the residuals' shape, and is told in its place. */
  List<Note> notes() {
    Cures cures = new Cures(analysis);
    Optional<Note> ofSpread =
        spread
            .filter(doubt -> misfit.stream().allMatch(warning -> warning.advice().isEmpty()))
            .map(cures::ofVariances);
    // One cure for both is given once.
    boolean shared = ofSpread.flatMap(Note::advice).isPresent();
    Optional<Note> ofShape =
        notNormal
            .filter(doubt -> misfit.isEmpty())
            .map(doubt -> shared ? doubt : cures.ofShape(doubt));
    return Stream.of(
            notes.stream(),
            misfit.stream().map(cures::ofMisfit),
            ofShape.stream(),
            ofSpread.stream())
        .flatMap(own -> own)
        .toList();
  }

  boolean isClean() {
    return notes.isEmpty() && misfit.isEmpty() && spread.isEmpty() && notNormal.isEmpty();
  }

  /** Returns whether the groups' variances look unequal. */
  boolean doubtsEqualVariances() {
    return shape != null && shape.variances().isPresent();
  }

  Optional<NormalQuantiles> quantiles() {
    return Optional.ofNullable(shape).flatMap(Diagnosis::residuals);
  }

  Optional<FittedValues> fittedValues() {
    return fittedValues.get();
  }

  /** Returns the fitted value and the residual of each row of a model with one response. */
  private static FittedValues fittedValues(FittedModel fit) {
    List<BigDecimal> fitted = new ArrayList<>();
    List<BigDecimal> residuals = new ArrayList<>();
    for (int cell = 0; cell < fit.data.rows().size(); cell++) {
      BigDecimal value = null;
      for (BigDecimal[] row : fit.data.rows().get(cell)) {
        value =
            value == null || row.length > 1 ? fit.table.rounded(fit.predict(cell, row, 0)) : value;
        fitted.add(value);
        residuals.add(row[0].subtract(value, Decimals.NEARLY_DOUBLE));
      }
    }
    return new FittedValues(fitted, residuals);
  }

  /** For the groups of one factor, other tests can be advised. */
  private void checkGroups(FittedModel fit, boolean pooled) {
    Collection<Summary> groups = fit.groups().summaries().values();
    shape = Diagnosis.ofGroups(fit.groups(), pooled);
    RoundingError.within(groups).ifPresent(notes::add);
    shape
        .variances()
        .filter(unequal -> pooled)
        .map(
            unequal ->
                groups.stream().allMatch(group -> group.sumOfSquaredDeviations().signum() > 0)
                    ? unequal.withAdvice(Advice.WELCH_ANOVA)
                    : Note.of(
                        unequal.text()
                            + " Welch's test allows for that, but needs two different values in every group."))
        .ifPresent(notes::add);
    shape
        .shape("The residuals")
        .map(
            note ->
                note.withAdvice(
                    Advice.KRUSKAL_WALLIS, List.of(fit.response, fit.table.factors().get(0))))
        .ifPresent(notes::add);
  }

  private void checkRows(FittedModel fit, FittedValues values) {
    GroupedData byCell = GroupedData.empty();
    Iterator<BigDecimal> residuals = values.residuals().iterator();
    for (int cell = 0; cell < fit.data.rows().size(); cell++) {
      String label = Integer.toString(cell);
      fit.data.rows().get(cell).forEach(row -> byCell.add(label, withinLimits(residuals.next())));
    }
    shape = Diagnosis.ofModel(byCell, values.residuals());
    spread = shape.variances().or(() -> spread(values));
    misfit = RowChecks.of(analysis, values);
  }

  /**
   * Koenker's (1981) form of Breusch and Pagan's test: n·r² of the squared residuals and the fit.
   */
  private static Optional<Note> spread(FittedValues values) {
    double[] fitted = centred(values.fitted());
    double[] squares =
        Arrays.stream(centred(values.residuals())).map(residual -> residual * residual).toArray();
    double mean = Arrays.stream(squares).average().orElseThrow();
    double r =
        IntStream.range(0, fitted.length).mapToDouble(i -> fitted[i] * (squares[i] - mean)).sum()
            / Math.sqrt(
                Arrays.stream(fitted).map(x -> x * x).sum()
                    * Arrays.stream(squares).map(x -> (x - mean) * (x - mean)).sum());
    return Optional.of(r)
        .filter(correlation -> Math.abs(correlation) > SLIGHT_CORRELATION)
        .map(correlation -> PValue.upperTail(ChiSquared.of(1), fitted.length * r * r))
        .filter(p -> p.isBelow(SPREAD_LEVEL))
        .map(
            p ->
                Note.of(
                    "The residuals spread "
                        + (r > 0 ? "more" : "less")
                        + " as the fitted value grows (Breusch–Pagan, p = "
                        + p
                        + "), so the standard errors may mislead."));
  }

  /** Returns values less their mean, in units of the largest. */
  private static double[] centred(List<BigDecimal> values) {
    BigDecimal mean =
        Decimals.mean(values.stream().reduce(BigDecimal.ZERO, BigDecimal::add), values.size());
    return Basis.scaled(values, mean);
  }

  /**
   * Groups must share the variance of their subjects' means, and the changes within subjects be
   * normal.
   */
  private void checkSubjects(FittedModel fit) {
    int conditions = fit.table.responses();
    GroupedData means = GroupedData.empty();
    // Of two conditions, the second only mirrors the first.
    List<List<BigDecimal>> changes =
        Stream.<List<BigDecimal>>generate(ArrayList::new)
            .limit(conditions == 2 ? 1 : conditions)
            .toList();
    for (int cell = 0; cell < fit.data.rows().size(); cell++) {
      int own = cell;
      for (BigDecimal[] row : fit.data.rows().get(cell)) {
        List<BigDecimal> residuals =
            IntStream.range(0, conditions)
                .mapToObj(i -> row[i].subtract(fit.table.rounded(fit.predict(own, row, i))))
                .toList();
        BigDecimal mean =
            Decimals.mean(residuals.stream().reduce(BigDecimal.ZERO, BigDecimal::add), conditions);
        means.add(Integer.toString(cell), withinLimits(mean.round(Decimals.NEARLY_DOUBLE)));
        for (int i = 0; i < changes.size(); i++) {
          changes.get(i).add(withinLimits(residuals.get(i).subtract(mean, Decimals.NEARLY_DOUBLE)));
        }
      }
    }
    spread = Diagnosis.ofGroups(means, true).variances();
    shape = Diagnosis.ofConditions(changes);
  }

  /** A residual of data at the very ends of a double's range may lie beyond them. */
  private static BigDecimal withinLimits(BigDecimal residual) {
    int exponent = Digits.exponent(residual);
    return exponent < -323
        ? BigDecimal.ZERO
        : exponent < 308 ? residual : BigDecimal.valueOf(residual.signum(), -308);
  }
}
