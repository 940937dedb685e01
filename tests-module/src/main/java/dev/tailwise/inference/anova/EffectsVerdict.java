package dev.tailwise.inference.anova;

import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.text.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The conclusion of a table with several effects. */
final class EffectsVerdict {
  /** An effect's test, corrected for sphericity where the conclusion is. */
  @SuppressWarnings("ArrayRecordComponent") // Tests are never compared.
  record Test(AnovaRow effect, String prefix, double[] df, PValue pValue) {
    static Test of(AnovaRow effect, @Nullable SphericityCorrection asked) {
      return effect
          .sphericity()
          .flatMap(sphericity -> sphericity.concluding(asked))
          .map(test -> new Test(effect, "corrected ", test.degreesOfFreedom(), test.pValue()))
          .orElseGet(
              () ->
                  new Test(
                      effect, "", effect.testDegreesOfFreedom(), effect.pValue().orElseThrow()));
    }
  }

  private EffectsVerdict() {}

  /** Takes a source of each factor's marginal means, which give the direction of two levels. */
  static String of(
      List<AnovaRow> effects,
      @Nullable SphericityCorrection correction,
      Map<String, Supplier<MarginalMeans>> means,
      double alpha) {
    List<String> shown = new ArrayList<>();
    List<String> notShown = new ArrayList<>();
    for (AnovaRow effect : effects) {
      Test test = Test.of(effect, correction);
      boolean rejects = test.pValue().isBelow(alpha);
      Supplier<MarginalMeans> own =
          effect.variables().size() == 1 ? means.get(effect.variables().get(0)) : null;
      (rejects ? shown : notShown)
          .add(
              effect.source()
                  + " ("
                  + (rejects && own != null && effect.degreesOfFreedom() == 1
                      ? direction(own, alpha)
                      : "")
                  + test.prefix()
                  + "F("
                  + Digits.degreesOfFreedom(test.df()[0])
                  + ", "
                  + Digits.degreesOfFreedom(test.df()[1])
                  + ") = "
                  + Digits.significant(effect.f().orElseThrow(), 3)
                  + ", p = "
                  + test.pValue().toStringBeside(alpha)
                  + ")");
    }
    return "At the "
        + Digits.percent(alpha)
        + " level, the data "
        + (shown.isEmpty()
            ? "do not show an effect of " + String.join(", ", notShown)
            : "show an effect of " + String.join(", ", shown))
        + (shown.isEmpty() || notShown.isEmpty()
            ? ""
            : ", and do not show one of " + String.join(", ", notShown))
        + ".";
  }

  /**
   * In an unbalanced design F may weigh the cells otherwise, so the means must show the direction
   * themselves.
   */
  private static String direction(Supplier<MarginalMeans> source, double alpha) {
    return Degenerate.ifDefined(source)
        .filter(means -> means.labels().size() == 2)
        .flatMap(
            means ->
                means
                    .difference(0, 1)
                    .filter(difference -> difference.pValue().isBelow(alpha))
                    .map(
                        difference ->
                            "higher for "
                                + means.labels().get(difference.decimalValue().signum() > 0 ? 0 : 1)
                                + "; "))
        .orElse("");
  }
}
