package dev.tailwise.inference.anova;

import dev.tailwise.distribution.FisherF;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.anova.internal.DesignMatrix;
import dev.tailwise.inference.anova.internal.Term;
import dev.tailwise.inference.internal.Basis;
import dev.tailwise.internal.Decimals;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks in the rows of a model with covariates for one that sways the fit, and for a curve. */
final class RowChecks {
  private static final double INFLUENCE_LEVEL = 0.005;
  private static final double CURVE_LEVEL = 0.005;

  /** A curve that explains less of the residuals is too slight to matter. */
  private static final double SLIGHT_CURVE = 0.02;

  /** With more leverage, the fit passes through a row wherever it lies. */
  private static final double DECISIVE = 0.95;

  /** The checks cost rows × columns², and are left out beyond this. */
  private static final double MOST_WORK = 5e7;

  private static final int MOST_NAMED = 3;

  private record Place(int cell, int index) {}

  private record Curve(Term term, double explained) {}

  private final Analysis analysis;
  private final FittedModel fit;
  private final List<Place> rows = new ArrayList<>();
  private final Basis basis = new Basis();

  /** The residuals with their sum of squares and its degrees of freedom. */
  private double[] residuals;

  private double sum;
  private double df;

  private RowChecks(Analysis analysis, FittedValues values) {
    this.analysis = analysis;
    fit = analysis.fit();
    DesignMatrix design = fit.full().design();
    List<BigDecimal[]> matrix = new ArrayList<>();
    for (int cell = 0; cell < fit.data.rows().size(); cell++) {
      for (int index = 0; index < fit.data.rows().get(cell).size(); index++) {
        rows.add(new Place(cell, index));
        matrix.add(design.row(cell, variables(rows.size() - 1)));
      }
    }
    for (int column = 0; column < design.columns().size(); column++) {
      int own = column;
      Term term = design.columns().get(column).term();
      // Beside an intercept, a slope's column may be measured from any origin, which keeps its
      // digits.
      boolean free = fit.hasIntercept() && term.factors().isEmpty() && !term.isCategorical();
      if (!fit.full().isAliased(column)) {
        basis.add(
            Basis.scaled(
                matrix.stream().map(row -> row[own]).toList(),
                free ? matrix.get(0)[own] : BigDecimal.ZERO));
      }
    }
    residuals = Basis.scaled(values.residuals(), BigDecimal.ZERO);
    sum = Basis.dot(residuals, residuals);
    df = (double) fit.full().residual().degreesOfFreedom();
  }

  static List<Note> of(Analysis analysis, FittedValues values) {
    FittedModel fit = analysis.fit();
    if (fit.full().residual().degreesOfFreedom() < 3
        || (double) fit.count() * Math.pow(fit.full().design().columns().size(), 2) > MOST_WORK) {
      return List.of();
    }
    RowChecks checks = new RowChecks(analysis, values);
    return checks.basis.rank() == fit.full().rank() ? checks.warnings() : List.of();
  }

  /**
   * Either fault also looks like the other, so the lesser is told only if the greater leaves it.
   */
  private List<Note> warnings() {
    List<Integer> influential =
        IntStream.range(0, rows.size())
            .filter(this::isInfluential)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> -explainedBy(row)))
            .toList();
    Optional<Curve> curve = curve();
    if (influential.isEmpty()
        || curve
            .filter(
                own -> own.explained() > influential.stream().mapToDouble(this::explainedBy).sum())
            .isPresent()) {
      return curve.map(this::ofCurve).stream().toList();
    }
    for (int row : influential.subList(0, Math.min(influential.size(), MOST_NAMED))) {
      double[] indicator = new double[rows.size()];
      indicator[row] = 1;
      basis.add(indicator);
    }
    residuals = basis.residual(residuals);
    sum = Basis.dot(residuals, residuals);
    df = (double) rows.size() - basis.rank();
    return Stream.concat(
            Stream.of(ofRows(influential)),
            df < 3 ? Stream.empty() : curve().map(this::ofCurve).stream())
        .toList();
  }

  private Optional<Curve> curve() {
    List<Term> slopes =
        fit.effects().stream().filter(term -> term.order() == 1 && !term.isCategorical()).toList();
    return slopes.stream()
        .map(term -> new Curve(term, explainedByCurve(term)))
        .filter(
            curve ->
                curve.explained() > SLIGHT_CURVE * sum
                    && pValue(curve.explained()).isBelow(CURVE_LEVEL / slopes.size()))
        .max(Comparator.comparingDouble(Curve::explained));
  }

  /**
   * A row is influential if the others do not predict it, by Bonferroni's bound, and it moves its
   * fitted value by a standard error (DFFITS ≥ 1); or if it alone fixes a slope.
   */
  private boolean isInfluential(int row) {
    double leverage = basis.leverage(row);
    if (leverage > DECISIVE) {
      return fit.data.rows().get(rows.get(row).cell()).size()
          >= 5 * Math.min(basis.rank(), 1 + fit.model.regressors().size());
    }
    double explained = explainedBy(row);
    return explained * (df - 1) * leverage >= (sum - explained) * (1 - leverage)
        && explained * (df - 1) > 9 * (sum - explained)
        && pValue(explained).isBelow(INFLUENCE_LEVEL / rows.size());
  }

  /** Returns by how much the residual sum of squares would fall without a row. */
  private double explainedBy(int row) {
    double rest = 1 - basis.leverage(row);
    return rest < 1e-9 ? 0 : Math.min(sum, residuals[row] * residuals[row] / rest);
  }

  /** Returns the same for a term's next power. */
  private double explainedByCurve(Term term) {
    int variable = 1 + fit.model.covariates().indexOf(covariate(term));
    List<BigDecimal> values =
        IntStream.range(0, rows.size()).mapToObj(row -> variables(row)[variable]).toList();
    double[] power =
        Arrays.stream(
                Basis.scaled(
                    values,
                    fit.hasIntercept()
                        ? Decimals.mean(fit.table.sum(variable), rows.size())
                        : BigDecimal.ZERO))
            .map(x -> Math.pow(x, term.regressors().size() + 1))
            .toArray();
    return basis
        .direction(power)
        .map(direction -> Math.min(sum, Math.pow(Basis.dot(direction, residuals), 2)))
        .orElse(0.0);
  }

  private PValue pValue(double explained) {
    return PValue.upperTail(
        FisherF.of(1, df - 1), explained * (df - 1) / Math.max(sum - explained, 1e-15 * sum));
  }

  private Note ofCurve(Curve curve) {
    Term term = curve.term();
    PValue p = pValue(curve.explained());
    String better = analysis.formula().withPowers(covariate(term), term.regressors().size() + 1);
    return Note.warning(
            "The residuals curve with "
                + covariate(term)
                + " (p = "
                + p
                + "), so the model misses the shape of the relation.")
        .withAdvice(Advice.FORMULA, List.of(better));
  }

  private Note ofRows(List<Integer> influential) {
    boolean one = influential.size() == 1;
    return Note.warning(
        (one ? "One row sways the fit: " : influential.size() + " rows each sway the fit: ")
            + influential.stream()
                .limit(MOST_NAMED)
                .map(this::describe)
                .collect(Collectors.joining("; "))
            + (influential.size() > MOST_NAMED ? "; and more" : "")
            + ". Check "
            + (one ? "it" : "them")
            + " for a mistake, and whether the conclusion holds without "
            + (one ? "it." : "them."));
  }

  private String describe(int row) {
    List<String> names =
        Stream.concat(
                Stream.of(
                    analysis
                        .reading()
                        .transform()
                        .map(scale -> scale + " " + fit.response)
                        .orElse(fit.response)),
                fit.model.covariates().stream())
            .toList();
    String values =
        IntStream.range(0, Math.min(names.size(), 4))
            .mapToObj(
                i ->
                    names.get(i)
                        + " = "
                        + Digits.given(variables(row)[i].round(MathContext.DECIMAL32)))
            .collect(Collectors.joining(", "));
    return analysis
        .reading()
        .places()
        .of(fit.data.labels(rows.get(row).cell()), rows.get(row).index())
        .map(place -> place + " (" + values + ")")
        .orElse("that with " + values);
  }

  private String covariate(Term term) {
    return fit.model.regressorName(term.regressors().get(0));
  }

  private BigDecimal[] variables(int row) {
    return fit.data.rows().get(rows.get(row).cell()).get(rows.get(row).index());
  }
}
