package dev.tailwise.inference.counts;

import java.util.Collections;
import java.util.Map;

/** The outcome of {@link GoodnessOfFit}. */
public final class GoodnessOfFitResult extends CountResult {
  private final String model;
  private final Map<String, Double> parameters;

  GoodnessOfFitResult(Outcome outcome, String model, Map<String, Double> parameters) {
    super(
        switch (outcome.divergence()) {
          case PEARSON, YATES -> "Chi-square test of fit";
          case LIKELIHOOD_RATIO -> "G-test of fit";
          case EXACT -> "Exact multinomial test";
        },
        outcome);
    this.model = model;
    this.parameters = Collections.unmodifiableMap(parameters);
  }

  /** {@return a fitted family's estimates: "mean" and "sd", "mean", or "probability"} */
  public Map<String, Double> parameters() {
    return parameters;
  }

  @Override
  protected String finding() {
    return "the counts depart from " + model;
  }
}
