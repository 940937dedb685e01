package dev.tailwise.inference.anova;

import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.GroupMean;
import dev.tailwise.internal.Decimals;
import dev.tailwise.summary.Summary;
import java.util.List;
import java.util.Map;

/** The result of a {@link RepeatedMeasuresAnova}. The statistic and p-value are uncorrected. */
public final class RepeatedMeasuresResult extends AbstractTestResult {
  private final List<AnovaRow> table;
  private final List<GroupMean> conditions;
  private final Sphericity sphericity;

  RepeatedMeasuresResult(
      List<AnovaRow> table, Map<String, Summary> conditions, Sphericity sphericity) {
    super(
        "Repeated-measures ANOVA",
        "F",
        table.get(0).f().orElseThrow(),
        table.get(0).testDegreesOfFreedom(),
        table.get(0).pValue().orElseThrow(),
        sphericity.warnings());
    this.table = table;
    this.conditions =
        conditions.entrySet().stream().map(c -> GroupMean.of(c.getKey(), c.getValue())).toList();
    this.sphericity = sphericity;
  }

  /** {@return the number of subjects} */
  public long subjectCount() {
    return conditions.get(0).count();
  }

  /** {@return the table: conditions, subjects, residual, total} */
  public List<AnovaRow> table() {
    return table;
  }

  /** {@return the conditions, each with an interval on its own variance} */
  public List<GroupMean> conditions() {
    return conditions;
  }

  /** {@return the conditions' share of the variation within subjects} */
  public double partialEtaSquared() {
    return table.get(0).partialEtaSquared().orElseThrow();
  }

  /** {@return the conditions' share of all the variation, which is also the generalized η²} */
  public double etaSquared() {
    return Decimals.ratio(table.get(0).decimalSumOfSquares(), table.get(3).decimalSumOfSquares());
  }

  /** {@return Mauchly's test and the corrected F tests} */
  public Sphericity sphericity() {
    return sphericity;
  }

  @Override
  protected String finding() {
    return "the conditions' means differ";
  }
}
