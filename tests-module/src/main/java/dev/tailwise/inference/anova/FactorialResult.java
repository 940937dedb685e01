package dev.tailwise.inference.anova;

import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.Finding;
import dev.tailwise.inference.GroupMean;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.assumption.NormalQuantiles;
import dev.tailwise.summary.GroupedData;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The result of a {@link FactorialAnova}. Each effect has its own test in {@link #effects}; the
 * statistic and p-value of the result itself are those of the whole model against a single mean.
 */
public final class FactorialResult extends AbstractTestResult {
  private final GroupedData data;
  private final LinearModelResult fit;

  FactorialResult(GroupedData data, LinearModelResult fit) {
    super(fit.name(), "F", fit.statistic(), fit.degreesOfFreedom(), fit.pValue(), List.of());
    this.data = data;
    this.fit = fit;
  }

  /** {@return the same analysis as a {@link Design} gives it, with a finding for each effect} */
  public LinearModelResult fit() {
    return fit;
  }

  /** {@return the number of observations} */
  public long count() {
    return fit.count();
  }

  /** {@return the names of the factors} */
  public List<String> factors() {
    return data.factors();
  }

  /** {@return a copy of the data that were tested} */
  public GroupedData data() {
    return data.copy();
  }

  /** {@return the type of the sums of squares} */
  public FactorialAnova.SumsOfSquares sumsOfSquares() {
    return fit.sumsOfSquares();
  }

  /** {@return the effects, lower orders first; an interaction is named as in "a:b"} */
  public List<AnovaRow> effects() {
    return fit.effects();
  }

  /** {@return the table's line for the residual} */
  public AnovaRow residual() {
    return fit.analysis.table().errors().get(0);
  }

  /** {@return the table: the effects, the residual and the total} */
  public List<AnovaRow> table() {
    return fit.table();
  }

  /**
   * {@return each cell's observed mean by its labels, with an interval on the residual variance}
   */
  public Map<List<String>, GroupMean> cells() {
    Map<List<String>, GroupMean> cells = new LinkedHashMap<>();
    Iterator<GroupMean> means = fit.groups().iterator();
    fit.data().cells().keySet().forEach(labels -> cells.put(labels, means.next()));
    return Collections.unmodifiableMap(cells);
  }

  /**
   * {@return the means of a factor's levels under the model, or of the cells of several factors}
   * The levels of each other factor count alike.
   *
   * @param factors the factors
   * @throws IllegalArgumentException if there is no such factor
   * @throws DegenerateDataException if a mean needs an empty cell, or there are more than 500
   */
  public MarginalMeans means(String... factors) {
    return fit.means(factors);
  }

  /**
   * {@return the standardised residuals beside their normal scores, if single values were given}
   */
  public Optional<NormalQuantiles> residuals() {
    return fit.residuals();
  }

  @Override
  public List<Finding> findings() {
    return fit.findings();
  }

  @Override
  public String conclusion(double alpha) {
    return fit.conclusion(alpha);
  }

  @Override
  protected List<Note> diagnose() {
    return fit.notes();
  }

  @Override
  protected String finding() {
    return "the means differ";
  }
}
