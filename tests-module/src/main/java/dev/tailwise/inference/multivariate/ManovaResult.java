package dev.tailwise.inference.multivariate;

import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.internal.RoundingError;
import dev.tailwise.summary.VectorSummary;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The result of a {@link Manova}: the criterion, with the degrees of freedom of its F form. */
public final class ManovaResult extends AbstractTestResult {
  private final Criterion criterion;
  private final FForm form;
  private final long count;
  private final List<Note> notes;
  private final Optional<BoxMResult> boxM;

  ManovaResult(
      Criterion criterion,
      double[] roots,
      FForm form,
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
    this.notes = RoundingError.ofVariables(groups.values()).stream().toList();
    this.boxM = BoxM.ifDefined(groups);
  }

  /** {@return the number of observations} */
  public long count() {
    return count;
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
  protected String evidence() {
    return form.evidence(criterion.title, statistic());
  }

  @Override
  protected List<Note> diagnose() {
    return notes;
  }
}
