package dev.tailwise.inference.counts;

import dev.tailwise.inference.internal.Claims;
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
