package dev.tailwise.inference.anova;

import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Covariance;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.internal.Decimals;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Summary;
import dev.tailwise.summary.VectorSummary;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Tests whether the mean differs between conditions when every subject was measured under each.
 *
 * <p>F is the mean square of the conditions over that of their interaction with the subjects. It
 * assumes sphericity: that all differences between two conditions have one variance. The result
 * tests that, and corrects for it.
 */
public final class RepeatedMeasuresAnova {
  /** The work for each subject grows with the square of this. */
  private static final int MAX_CONDITIONS = 500;

  private RepeatedMeasuresAnova() {}

  /** Tests a row for each subject with a column for each condition, labelled 1, 2 and so on. */
  public static RepeatedMeasuresResult test(double[][] subjects) {
    Degenerate.unless(
        subjects.length > 0,
        Reason.TOO_FEW_OBSERVATIONS,
        "repeated measures need at least 2 subjects, but there are 0");
    VectorSummary summary =
        VectorSummary.empty(
            IntStream.rangeClosed(1, subjects[0].length).mapToObj(Integer::toString).toList());
    Arrays.stream(subjects).forEach(summary::add);
    return test(summary);
  }

  /** Tests a summary whose observations are the subjects and whose variables are the conditions. */
  public static RepeatedMeasuresResult test(VectorSummary subjects) {
    return test(subjects, "Conditions");
  }

  /** Tests conditions whose values were kept, each with the subjects in the same order. */
  public static RepeatedMeasuresResult test(GroupedData conditions) {
    Groups.requireSeveral(conditions.labels());
    Degenerate.unless(
        conditions.labels().size() <= MAX_CONDITIONS,
        Reason.TOO_LARGE,
        "repeated measures take at most "
            + MAX_CONDITIONS
            + " conditions, but there are "
            + conditions.labels().size());
    VectorSummary subjects = VectorSummary.empty(conditions.labels());
    Groups.subjects(conditions).forEach(values -> subjects.add(values.toArray(BigDecimal[]::new)));
    return test(subjects, String.join(", ", conditions.factors()));
  }

  private static RepeatedMeasuresResult test(VectorSummary subjects, String factor) {
    Groups.requireSeveral(subjects.names());
    long n = subjects.count();
    int k = subjects.dimension();
    Degenerate.unless(
        n >= 2,
        Reason.TOO_FEW_OBSERVATIONS,
        "repeated measures need at least 2 complete subjects, not " + n);
    Map<String, Summary> conditions = new LinkedHashMap<>();
    subjects.names().forEach(name -> conditions.put(name, subjects.variable(conditions.size())));

    // n times the sums of products of deviations, which is exact.
    BigDecimal[][] products =
        Covariance.symmetric(
            k,
            (i, j) ->
                Decimals.times(subjects.sumOfProducts(i, j), n)
                    .subtract(subjects.sum(i).multiply(subjects.sum(j))));
    BigDecimal all =
        Arrays.stream(products).flatMap(Arrays::stream).reduce(BigDecimal.ZERO, BigDecimal::add);
    BigDecimal trace =
        IntStream.range(0, k)
            .mapToObj(i -> products[i][i])
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    BigDecimal interaction = Decimals.times(trace, k).subtract(all);
    Degenerate.unless(
        interaction.signum() > 0,
        Reason.NO_VARIATION,
        "there is no variation within subjects beyond the conditions: all change alike, so F is undefined");

    AnovaRow residual = AnovaRow.residual((n - 1) * (k - 1), Decimals.divide(interaction, n * k));
    AnovaRow effect =
        AnovaRow.effect(factor, k - 1, Groups.betweenSumOfSquares(conditions.values()), residual);
    List<AnovaRow> table =
        List.of(
            effect,
            AnovaRow.untested("Subjects", n - 1, Decimals.divide(all, n * k)),
            residual,
            AnovaRow.total(Groups.pooled(conditions.values())));
    return new RepeatedMeasuresResult(
        table, subjects.copy(), new Sphericity(products, n, effect), null);
  }
}
