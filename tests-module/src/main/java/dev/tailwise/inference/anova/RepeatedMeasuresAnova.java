package dev.tailwise.inference.anova;

import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Covariance;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.message.Names;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Sample;
import dev.tailwise.summary.VectorSummary;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Tests whether the mean differs between conditions when every subject was measured under each.
 *
 * <p>F is the mean square of the conditions over that of their interaction with the subjects. It
 * assumes sphericity: that all differences between two conditions have one variance. The result
 * tests that, and corrects for it.
 */
public final class RepeatedMeasuresAnova {

  private RepeatedMeasuresAnova() {}

  /** Tests a row for each subject with a column for each condition, labelled 1, 2 and so on. */
  public static RepeatedMeasuresResult test(double[][] subjects) {
    Degenerate.unless(
        subjects.length > 0,
        Reason.TOO_FEW_OBSERVATIONS,
        "repeated measures need at least 2 subjects, but there are 0");
    GroupedData conditions = GroupedData.empty(Names.VALUE, "Conditions");
    for (double[] subject : subjects) {
      Require.that(
          subject.length == subjects[0].length,
          "an observation has "
              + subject.length
              + " values, but there are "
              + subjects[0].length
              + " variables");
      for (int i = 0; i < subject.length; i++) {
        conditions.add(Integer.toString(i + 1), Decimals.exact(subject[i]));
      }
    }
    return test(conditions);
  }

  /** Tests a summary whose observations are the subjects and whose variables are the conditions. */
  public static RepeatedMeasuresResult test(VectorSummary subjects) {
    LinearModel model = model(Names.VALUE, Names.CONDITIONS, subjects.names());
    requireSubjects(subjects.count());
    Observed.Builder data = new Observed.Builder(List.of(), List.of());
    data.add(
        List.of(),
        subjects.count(),
        IntStream.range(0, subjects.dimension()).mapToObj(subjects::sum).toArray(BigDecimal[]::new),
        Covariance.symmetric(subjects.dimension(), subjects::sumOfProducts),
        List.of());
    GroupedData conditions = GroupedData.empty(Names.VALUE, "Conditions");
    IntStream.range(0, subjects.dimension())
        .forEach(i -> conditions.add(subjects.names().get(i), Sample.of(subjects.variable(i))));
    return new RepeatedMeasuresResult(
        fit(model, data.build(subjects.dimension(), List.of())), conditions);
  }

  /** Tests conditions whose values were kept, each with the subjects in the same order. */
  public static RepeatedMeasuresResult test(GroupedData conditions) {
    LinearModel model =
        model(
            conditions.measurement(), String.join(", ", conditions.factors()), conditions.labels());
    ModelData data = model.emptyData();
    List<List<BigDecimal>> subjects = Groups.subjects(conditions);
    subjects.forEach(values -> data.add(List.of(), values.toArray(BigDecimal[]::new), 1));
    requireSubjects(data.count());
    return new RepeatedMeasuresResult(fit(model, data.observed()), conditions.copy());
  }

  private static LinearModel model(String measurement, String factor, List<String> conditions) {
    return LinearModel.of(Formula.of(measurement, List.of(), List.of(), Set.of(), false), List.of())
        .withWithinFactor(factor, conditions);
  }

  private static LinearModelResult fit(LinearModel model, Observed data) {
    return new LinearModelResult(
        Analysis.of(model.formula(), model.fit(data), Convention.REPEATED));
  }

  static void requireSubjects(long count) {
    Degenerate.unless(
        count >= 2,
        Reason.TOO_FEW_OBSERVATIONS,
        "repeated measures need at least 2 complete subjects, not " + count);
  }
}
