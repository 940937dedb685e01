package dev.tailwise.inference.anova;

import dev.tailwise.inference.Evidence;
import dev.tailwise.inference.Quantity;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The name, the overall test and the lines of the table that a result has. They depend on how its
 * design was written down, because programs rely on them. The findings and the checks do not.
 */
enum Convention {
  /** Groups of one factor. */
  ONE_WAY,
  /** The same, with variances that may differ. */
  WELCH,
  /** Several factors that are simply crossed, or added. */
  FACTORIAL,
  /** One factor within subjects. The overall test is corrected only if that is asked for. */
  REPEATED,
  /** A formula, or any other design. */
  MODEL;

  String name(FittedModel fit) {
    return switch (this) {
      case ONE_WAY -> "One-way ANOVA";
      case WELCH -> "Welch's ANOVA";
      case FACTORIAL -> "Factorial ANOVA";
      case REPEATED, MODEL -> nameOfModel(fit);
    };
  }

  List<AnovaRow> rows(ModelTable table) {
    List<AnovaRow> rows = table.rows();
    return switch (this) {
      case WELCH -> List.of();
      case REPEATED ->
          List.of(
              rows.get(1),
              rows.get(0).named("Subjects"),
              rows.get(2).named("Residual"),
              rows.get(3));
      case ONE_WAY, FACTORIAL, MODEL -> rows;
    };
  }

  /** Returns the test of whether there is any effect. */
  Evidence overall(FittedModel fit, ModelTable table, @Nullable SphericityCorrection correction) {
    String name = name(fit);
    if (this == WELCH) {
      WelchAnovaResult test = WelchAnova.test(fit.groups());
      return Evidence.of(
          name,
          test.pValue(),
          Quantity.of("F", Quantity.Kind.STANDARDIZED, test.statistic(), test.degreesOfFreedom()));
    }
    List<AnovaRow> effects = table.whole().map(List::of).orElseGet(table::effects);
    if (this == REPEATED && correction == null) {
      AnovaRow effect = effects.get(0);
      return Evidence.of(
          name,
          effect.pValue().orElseThrow(),
          Quantity.of(
              "F",
              Quantity.Kind.STANDARDIZED,
              effect.f().orElseThrow(),
              effect.testDegreesOfFreedom()));
    }
    Evidence least =
        effects.stream()
            .map(effect -> ModelFindings.evidence(name, effect, correction))
            .min(Comparator.comparing(Evidence::pValue))
            .orElseThrow();
    return effects.size() == 1
        ? least
        : least.withCorrection("Bonferroni-adjusted", least.pValue().times(effects.size()));
  }

  private static String nameOfModel(FittedModel fit) {
    if (fit.hasSubjects()) {
      return fit.effects().isEmpty() ? "Repeated-measures ANOVA" : "Mixed ANOVA";
    } else if (fit.strata.isPresent()) {
      return "ANOVA with error strata";
    }
    return fit.model.covariates().isEmpty() || fit.model.factors().isEmpty() ? "ANOVA" : "ANCOVA";
  }
}
