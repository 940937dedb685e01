package dev.tailwise.inference.multivariate;

import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Finding;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.Quantity;
import dev.tailwise.inference.internal.Claims;
import dev.tailwise.inference.internal.RoundingError;
import dev.tailwise.internal.Decimals;
import dev.tailwise.summary.VectorSummary;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The result of a {@link HotellingTest}: T², with the degrees of freedom of its F form. */
public final class HotellingResult extends AbstractTestResult {
  private final FStatistic form;
  private final double distance;
  private final List<VariableEstimate> variables;
  private final long count;
  private final boolean paired;
  private final List<String> labels;
  private final List<Note> notes;
  private final Optional<BoxMResult> boxM;

  HotellingResult(
      HotellingTest.Variant variant,
      BigDecimal tSquared,
      double df,
      BigDecimal squaredDistance,
      List<VariableEstimate> variables,
      Map<String, VectorSummary> samples) {
    this(
        variant,
        tSquared.doubleValue(),
        FStatistic.ofTSquared(tSquared.doubleValue(), variables.size(), df),
        squaredDistance,
        variables,
        samples);
  }

  private HotellingResult(
      HotellingTest.Variant variant,
      double tSquared,
      FStatistic form,
      BigDecimal squaredDistance,
      List<VariableEstimate> variables,
      Map<String, VectorSummary> samples) {
    super(variant.name, "T²", tSquared, form.degreesOfFreedom(), form.pValue(), List.of());
    this.form = form;
    this.distance = Decimals.sqrt(squaredDistance).doubleValue();
    this.variables = List.copyOf(variables);
    this.count = samples.values().stream().mapToLong(VectorSummary::count).sum();
    this.labels = List.copyOf(samples.keySet());
    this.boxM = BoxM.ifDefined(samples);
    this.paired = variant == HotellingTest.Variant.PAIRED;
    Optional<Note> unequal =
        boxM.filter(
                test -> variant == HotellingTest.Variant.POOLED && test.showsUnequalCovariances())
            .map(
                test ->
                    Note.of("The covariances seem to differ.")
                        .withAdvice(Advice.UNEQUAL_COVARIANCES));
    this.notes =
        Stream.concat(RoundingError.ofVariables(samples.values()).stream(), unequal.stream())
            .toList();
  }

  /** {@return the number of observations, or of pairs} */
  public long count() {
    return count;
  }

  /** {@return the labels of the two samples, or of the one} */
  public List<String> groups() {
    return labels;
  }

  /** {@return whether this is a test of pairs} */
  public boolean isPaired() {
    return paired;
  }

  /** {@return F = T²·(ν − p + 1)/(νp), with p and ν as in {@link HotellingTest}} */
  public double f() {
    return form.f();
  }

  /** {@return the effect size, Mahalanobis's D = √(dᵀS⁻¹d), where S is pooled for two samples} */
  public double mahalanobisDistance() {
    return distance;
  }

  /** {@return each variable's estimate and simultaneous interval} */
  public List<VariableEstimate> variables() {
    return variables;
  }

  /** {@return the test of equal covariances, if there are two samples and neither is singular} */
  public Optional<BoxMResult> boxM() {
    return boxM;
  }

  @Override
  protected String finding() {
    return labels.size() == 2 && nullIsZero()
        ? Claims.compare("mean vector", labels.get(0), Alternative.TWO_SIDED, labels.get(1))
        : "the means depart from their null values";
  }

  @Override
  protected Finding describe(Finding plain) {
    String names = Claims.list(variables.stream().map(VariableEstimate::name).toList());
    boolean ofTwo = labels.size() == 2;
    return plain
        .withEvidence(form.evidence(name(), "T²", statistic()))
        .withDescription(
            alpha ->
                ofTwo && nullIsZero()
                    ? "difference in " + names
                    : "departure from the null values in " + names)
        .withGroups(ofTwo ? labels : List.of())
        .withCount(count, paired ? "pair" : "observation")
        .withSize(Quantity.of("Mahalanobis D", Quantity.Kind.STANDARDIZED, distance));
  }

  @Override
  protected List<Note> diagnose() {
    return notes;
  }

  private boolean nullIsZero() {
    return variables.stream().allMatch(variable -> variable.decimalNullValue().signum() == 0);
  }
}
