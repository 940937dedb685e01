package dev.tailwise.inference.multivariate;

import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.Finding;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.Quantity;
import dev.tailwise.inference.anova.AnovaResult;
import dev.tailwise.inference.anova.OneWayAnova;
import dev.tailwise.inference.internal.Claims;
import dev.tailwise.inference.internal.RoundingError;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Sample;
import dev.tailwise.summary.VectorSummary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The result of a {@link Manova}: the criterion, with the degrees of freedom of its F form. */
public final class ManovaResult extends AbstractTestResult {
  private final Criterion criterion;
  private final FStatistic form;
  private final long count;
  private final Map<String, VectorSummary> groups = new LinkedHashMap<>();
  private final Optional<BoxMResult> boxM;

  ManovaResult(
      Criterion criterion,
      double[] roots,
      FStatistic form,
      Map<String, VectorSummary> groups,
      List<String> warnings) {
    super(
        "MANOVA",
        criterion.title,
        criterion.value(roots),
        form.degreesOfFreedom(),
        form.pValue(),
        warnings);
    this.criterion = criterion;
    this.form = form;
    this.count = groups.values().stream().mapToLong(VectorSummary::count).sum();
    groups.forEach((label, group) -> this.groups.put(label, group.copy()));
    this.boxM = BoxM.ifDefined(groups);
  }

  /** {@return the number of observations} */
  public long count() {
    return count;
  }

  /** {@return the criterion: "pillai", "wilks", "hotelling-lawley" or "roy"} */
  public String criterion() {
    return criterion.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * {@return the one-way ANOVA of each variable by itself, by the variable's name} Their p-values
   * are not adjusted.
   */
  public Map<String, AnovaResult> byVariable() {
    Map<String, AnovaResult> results = new LinkedHashMap<>();
    for (String name : groups.values().iterator().next().names()) {
      GroupedData single = GroupedData.empty(name, "Groups");
      groups.forEach(
          (label, group) -> single.add(label, Sample.of(group.variable(results.size()))));
      results.put(name, OneWayAnova.test(single));
    }
    return results;
  }

  /** {@return the criterion on the scale of F} */
  public double f() {
    return form.f();
  }

  /** {@return the multivariate partial η², df₁F / (df₁F + df₂)} */
  public double partialEtaSquared() {
    return form.f() / (form.f() + form.denominatorDf() / form.numeratorDf());
  }

  /** {@return the test of equal covariances, unless a group's own covariance is singular} */
  public Optional<BoxMResult> boxM() {
    return boxM;
  }

  @Override
  protected String finding() {
    return "the mean vectors differ";
  }

  @Override
  protected Finding describe(Finding plain) {
    return plain
        .withEvidence(form.evidence(name(), criterion.title, statistic()))
        .withDescription(
            alpha ->
                "difference between the groups in "
                    + Claims.list(groups.values().iterator().next().names()))
        .withCount(count, "observation")
        .withSize(Quantity.of("partial η²", Quantity.Kind.BOUNDED, partialEtaSquared()));
  }

  @Override
  protected List<Note> diagnose() {
    Optional<Note> unequal =
        boxM.filter(BoxMResult::showsUnequalCovariances)
            .map(
                test ->
                    Note.of(
                        "The covariances seem to differ; Pillai's trace bears that best, and more so with groups of equal size. To allow for it, compare two groups at a time by Hotelling's test for unequal covariances."));
    return Stream.concat(RoundingError.ofVariables(groups.values()).stream(), unequal.stream())
        .toList();
  }
}
