package dev.tailwise.inference.anova;

import dev.tailwise.inference.Evidence;
import dev.tailwise.inference.Finding;
import dev.tailwise.inference.Quantity;
import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.anova.internal.Term;
import dev.tailwise.inference.internal.Claims;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.summary.Transform;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Makes a finding of each effect in a model's table, and a verdict of them all.
 *
 * @param means gives a factor's marginal means, which show the direction of two levels
 */
record ModelFindings(
    FittedModel fit,
    ModelTable table,
    @Nullable SphericityCorrection correction,
    Optional<Transform> scale,
    Function<String, MarginalMeans> means) {
  /** The share of F by which the t² of a difference may miss it, and still be the same test. */
  private static final double SAME_TEST = 0.05;

  /**
   * Returns an effect's test, which is corrected for sphericity if that was asked for or is in
   * doubt.
   */
  static Evidence evidence(String test, AnovaRow effect, @Nullable SphericityCorrection asked) {
    Optional<Sphericity.Correction> corrected =
        effect.sphericity().flatMap(own -> own.concluding(asked));
    Evidence evidence =
        Evidence.of(
            test,
            effect.pValue().orElseThrow(),
            Quantity.of(
                "F",
                Quantity.Kind.STANDARDIZED,
                effect.f().orElseThrow(),
                corrected
                    .map(TestResult::degreesOfFreedom)
                    .orElseGet(effect::testDegreesOfFreedom)));
    return corrected
        .map(own -> evidence.withCorrection(own.name() + "-corrected", own.pValue()))
        .orElse(evidence);
  }

  /** Adds the caveats that hold for every test of a model. */
  Finding withCaveats(Finding plain, boolean fromZero) {
    Finding finding = scale.map(own -> plain.withCaveat("on the " + own + " scale")).orElse(plain);
    return fit.hasIntercept()
        ? finding
        : finding.withCaveat(
            fromZero ? "with no intercept, so measured from 0" : "with no intercept");
  }

  List<Finding> of(String test) {
    return table.effects().stream()
        .map(effect -> of(effect, evidence(test, effect, correction), true))
        .toList();
  }

  Finding ofWelch(Evidence test) {
    return of(table.effects().get(0), test, false);
  }

  /** Returns whether the model asks only whether the means of one factor differ. */
  boolean comparesMeans() {
    return table.effects().size() == 1
        && fit.hasIntercept()
        && fit.model.covariates().isEmpty()
        && fit.fixedFactors().size() + fit.within.names().size() == 1;
  }

  /** Returns the verdict of several effects. */
  static String verdict(List<Finding> findings, double alpha) {
    List<String> shown = new ArrayList<>();
    List<String> notShown = new ArrayList<>();
    for (Finding finding : findings) {
      List<String> words = new ArrayList<>(finding.caveats());
      finding.direction(alpha).ifPresent(words::add);
      words.add(finding.evidence().toStringBeside(alpha));
      (finding.rejects(alpha) ? shown : notShown)
          .add(finding.effect() + " (" + String.join("; ", words) + ")");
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

  private Finding of(AnovaRow effect, Evidence evidence, boolean pooled) {
    String description = describe(effect);
    String claim =
        !comparesMeans()
            ? "there is an effect of " + effect.source()
            : fit.bySubject().isPresent() ? "the conditions' means differ" : "the means differ";
    Finding finding =
        Finding.of(effect.source(), claim, evidence)
            .withVariables(effect.variables())
            .withDescription(alpha -> description)
            .withDirection(alpha -> comparesMeans() ? ofTwoMeans(effect) : direction(effect, alpha))
            .withCount(
                table.units(effect).orElse(fit.table.count()),
                fit.hasSubjects()
                    ? "subject"
                    : table.units(effect).isPresent() ? "unit" : "observation");
    finding =
        fit.oneWay().isPresent()
            ? fit.oneWay().get().withSizes(finding, pooled)
            : finding
                .withSize(
                    Quantity.of(
                        "partial η²",
                        Quantity.Kind.BOUNDED,
                        effect.partialEtaSquared().orElseThrow()))
                .withSize(
                    Quantity.of(
                            "partial ω²",
                            Quantity.Kind.BOUNDED,
                            effect.partialOmegaSquared().orElseThrow())
                        .withInterval(effect.with(correction)::partialEtaSquaredInterval));
    List<String> atZero = heldAtZero(effect);
    if (!atZero.isEmpty()) {
      finding = finding.withCaveat("at " + String.join(" = ", atZero) + " = 0");
    }
    return withCaveats(finding, fit.isTestedFromZero(effect));
  }

  /** A term whose inner factor has no line of its own is nested, and is no interaction. */
  private String describe(AnovaRow effect) {
    Map<Boolean, List<String>> byOwnLine =
        effect.variables().stream()
            .collect(
                Collectors.partitioningBy(
                    name ->
                        fit.within.names().contains(name)
                            || fit.effects().stream()
                                .anyMatch(term -> fit.variables(term).equals(List.of(name)))));
    List<String> outer = byOwnLine.getOrDefault(true, List.of());
    List<String> inner = byOwnLine.getOrDefault(false, List.of());
    if (inner.isEmpty()) {
      return Claims.effect(outer, fit.response);
    }
    return Claims.effect(
        List.of(
            String.join(" and ", inner)
                + (outer.isEmpty() ? "" : " within " + String.join(" and ", outer))),
        fit.response);
  }

  /** Type 3 tests a term where the covariates that it interacts with are 0. */
  private List<String> heldAtZero(AnovaRow effect) {
    List<String> within = fit.bySubject().orElse(fit).within.names();
    List<String> own = effect.variables().stream().filter(name -> !within.contains(name)).toList();
    return fit.type.number() != 3 || own.isEmpty()
        ? List.of()
        : fit.effects().stream()
            .filter(term -> fit.variables(term).containsAll(own))
            .flatMap(term -> term.covariates().stream())
            .filter(name -> !own.contains(name))
            .distinct()
            .toList();
  }

  private Optional<String> ofTwoMeans(AnovaRow effect) {
    if (effect.degreesOfFreedom() > 1) {
      return Optional.empty();
    }
    List<Map.Entry<String, BigDecimal>> two =
        List.copyOf(means.apply(effect.variables().get(0)).decimalMeans().entrySet());
    return Optional.of(
        Claims.compare(
            "mean",
            two.get(0).getKey(),
            Claims.side(two.get(0).getValue().compareTo(two.get(1).getValue())),
            two.get(1).getKey()));
  }

  /**
   * Names the higher of two marginal means, but only if F tests their difference and no interaction
   * qualifies it. Where another term contains the factor, or the sums are sequential, F may weigh
   * the cells otherwise and see the opposite sign.
   */
  private Optional<String> direction(AnovaRow effect, double alpha) {
    String factor = effect.variables().get(0);
    boolean within = fit.within.names().contains(factor);
    // A factor within subjects is crossed with every other term.
    List<Term> containing =
        fit.effects().stream()
            .filter(term -> within || (term.order() > 1 && fit.variables(term).contains(factor)))
            .toList();
    if (effect.variables().size() > 1
        || effect.degreesOfFreedom() > 1
        || !(within || fit.fixedFactors().contains(factor))
        || !containing.stream().allMatch(Term::isCategorical)
        || interacts(factor, alpha)) {
      return Optional.empty();
    }
    boolean alone = containing.isEmpty() && fit.type.number() != 1;
    double f = effect.f().orElseThrow();
    return Degenerate.ifDefined(() -> means.apply(factor))
        .filter(two -> two.labels().size() == 2)
        .flatMap(
            two ->
                two.difference(0, 1)
                    .filter(difference -> difference.pValue().isBelow(alpha))
                    .filter(
                        difference ->
                            alone
                                || Math.abs(Math.pow(difference.statistic(), 2) - f)
                                    <= SAME_TEST * f)
                    .map(
                        difference ->
                            "the mean is higher for "
                                + two.labels()
                                    .get(difference.decimalValue().signum() > 0 ? 0 : 1)));
  }

  private boolean interacts(String factor, double alpha) {
    return table.effects().stream()
        .anyMatch(
            other ->
                other.variables().size() > 1
                    && other.variables().contains(factor)
                    && !fit.nestsTheRest(factor, other.variables())
                    && evidence("", other, correction).pValue().isBelow(alpha));
  }
}
