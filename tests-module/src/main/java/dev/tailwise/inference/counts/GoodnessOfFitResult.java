package dev.tailwise.inference.counts;

import dev.tailwise.inference.Finding;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.Quantity;
import dev.tailwise.inference.internal.Claims;
import dev.tailwise.inference.internal.EffectSizeIntervals;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;

/** The outcome of {@link GoodnessOfFit}. */
public final class GoodnessOfFitResult extends CountResult {
  private final String model;
  private final Map<String, Double> parameters;

  GoodnessOfFitResult(Outcome outcome, String model, Map<String, Double> parameters) {
    super(
        switch (outcome.divergence()) {
          case PEARSON, YATES -> "Chi-square test of fit";
          case LIKELIHOOD_RATIO -> "G-test of fit";
          case EXACT ->
              outcome.pValue().isExact()
                  ? "Exact multinomial test"
                  : "Multinomial test, by simulation";
        },
        outcome);
    this.model = model;
    this.parameters = Collections.unmodifiableMap(parameters);
  }

  /** {@return a fitted family's estimates: "mean" and "sd", "mean", or "probability"} */
  public Map<String, Double> parameters() {
    return parameters;
  }

  /** {@return Cohen's w less what chance alone would give: √((χ² − df)/n), and at least 0} */
  public double adjustedCohenW() {
    return adjustedW();
  }

  /**
   * {@return the interval around {@link #adjustedCohenW}, from the noncentral chi-square
   * distribution} It is a large-sample interval, and its lower end is 0 unless Pearson's p is below
   * half the miss rate.
   *
   * @param confidence the confidence level, strictly between 0 and 1
   * @throws IllegalArgumentException if the level is out of range
   */
  public Interval cohenWInterval(double confidence) {
    double n = (double) count();
    return EffectSizeIntervals.ofChiSquared(
        Math.pow(cohenW(), 2) * n, degreesOfFreedom()[0], n, Double.POSITIVE_INFINITY, confidence);
  }

  @Override
  protected Finding describe(Finding plain) {
    return plain
        .withEvidence(evidence(plain))
        .withDescription(
            alpha ->
                "departure of the counts from "
                    + (parameters.isEmpty() ? "the expected shares" : "the fitted distribution"))
        .withCount(count(), "observation")
        .withSize(Quantity.of("w", Quantity.Kind.STANDARDIZED, cohenW()))
        .withSize(
            Quantity.of("adjusted w", Quantity.Kind.STANDARDIZED, adjustedCohenW())
                .withInterval(level -> Optional.of(cohenWInterval(level))));
  }

  @Override
  protected String finding() {
    return "the counts depart from " + model;
  }

  @Override
  protected Optional<String> direction() {
    if (cells().size() != 2) {
      return Optional.empty();
    }
    int more = cells().get(0).residual() > 0 ? 0 : 1;
    return Optional.of(
        "there are more of "
            + category(more)
            + " and fewer of "
            + category(1 - more)
            + " than expected");
  }

  private String category(int index) {
    return Claims.named("category", cells().get(index).labels().get(0));
  }
}
