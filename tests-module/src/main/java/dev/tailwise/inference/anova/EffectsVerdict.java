package dev.tailwise.inference.anova;

import dev.tailwise.inference.PValue;
import dev.tailwise.inference.anova.internal.Term;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.text.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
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

  /** The share of F by which the t² of a difference may miss it, and still be the same test. */
  private static final double SAME_TEST = 0.05;

  private EffectsVerdict() {}

  /** Takes a source of each factor's marginal means, which give the direction of two levels. */
  static String of(
      FittedModel fit,
      List<AnovaRow> effects,
      @Nullable SphericityCorrection correction,
      Map<String, Supplier<MarginalMeans>> means,
      double alpha) {
    List<String> shown = new ArrayList<>();
    List<String> notShown = new ArrayList<>();
    Set<String> interacting =
        effects.stream()
            .filter(
                effect ->
                    effect.variables().size() > 1
                        && Test.of(effect, correction).pValue().isBelow(alpha))
            .flatMap(
                effect ->
                    effect.variables().stream()
                        .filter(name -> !fit.nestsTheRest(name, effect.variables())))
            .collect(Collectors.toSet());
    for (AnovaRow effect : effects) {
      Test test = Test.of(effect, correction);
      boolean rejects = test.pValue().isBelow(alpha);
      Supplier<MarginalMeans> own =
          effect.variables().size() == 1 ? means.get(effect.variables().get(0)) : null;
      (rejects ? shown : notShown)
          .add(
              effect.source()
                  + " ("
                  + (fit.isTestedFromZero(effect) ? "measured from 0; " : "")
                  + (rejects
                          && own != null
                          && effect.degreesOfFreedom() == 1
                          && !interacting.contains(effect.variables().get(0))
                      ? direction(fit, effect, own, alpha)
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
        + (fit.hasIntercept() ? "." : ". Variation is measured from 0.");
  }

  /**
   * Names the higher of two marginal means, but only if F tests their difference. Where another
   * term contains the factor, or the sums are sequential, F may weigh the cells otherwise and see
   * the opposite sign.
   */
  private static String direction(
      FittedModel fit, AnovaRow effect, Supplier<MarginalMeans> source, double alpha) {
    String factor = effect.variables().get(0);
    boolean within = fit.within.names().contains(factor);
    // A factor within subjects is crossed with every other term.
    List<Term> containing =
        fit.effects().stream()
            .filter(term -> within || (term.order() > 1 && fit.variables(term).contains(factor)))
            .toList();
    if (!containing.stream().allMatch(Term::isCategorical)) {
      return "";
    }
    boolean alone = containing.isEmpty() && fit.type.number() != 1;
    double f = effect.f().orElseThrow();
    return Degenerate.ifDefined(source)
        .filter(means -> means.labels().size() == 2)
        .flatMap(
            means ->
                means
                    .difference(0, 1)
                    .filter(difference -> difference.pValue().isBelow(alpha))
                    .filter(
                        difference ->
                            alone
                                || Math.abs(Math.pow(difference.statistic(), 2) - f)
                                    <= SAME_TEST * f)
                    .map(
                        difference ->
                            "higher for "
                                + means.labels().get(difference.decimalValue().signum() > 0 ? 0 : 1)
                                + "; "))
        .orElse("");
  }
}
