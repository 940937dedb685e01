package dev.tailwise.cli.message;

import dev.tailwise.inference.Advice;
import dev.tailwise.message.Change;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.List;

/** Turns the library's advice into changes to a command line. */
public final class AdviceFlags {
  private AdviceFlags() {}

  /**
   * Returns the change that a piece of advice makes to a call, whose test has this significance
   * level.
   */
  private static Change of(Advice advice, List<String> arguments, Call call, double alpha) {
    Change change = Change.to(advice.purpose());
    return switch (advice) {
      case WELCH_ANOVA -> {
        Change welch = change.run("anova").add("--welch").drop("--center", "--centre");
        yield call.has("--posthoc")
            ? welch.set("--posthoc", "games-howell").drop("--control", "--alternative")
            : welch;
      }
      case WELCH_T_TEST -> change.drop("--equal-variance");
      case KRUSKAL_WALLIS ->
          (call.has("--model")
                  ? change
                      .drop("--model")
                      .add("--value", arguments.get(0))
                      .add("--group", arguments.get(1))
                  : change)
              .run("kruskal")
              .drop(
                  "--welch",
                  "--posthoc",
                  "--control",
                  "--alternative",
                  "--contrast",
                  "--factor",
                  "--ss");
      case MANN_WHITNEY -> change.run("mannwhitney").drop("--equal-variance");
      case WILCOXON -> change.run("wilcoxon");
      case BARTLETT -> change.run("bartlett").drop("--center", "--centre");
      case LEVENE -> change.run("levene");
      case EXACT_P_VALUE ->
          change.add("--exact").drop("--g-test", "--yates", "--asymptotic", "--unconditional");
      case SIMULATION ->
          change.add("--simulate", "10000").drop("--exact", "--g-test", "--yates", "--asymptotic");
      case ANDERSON_DARLING ->
          change
              .run("anderson")
              .drop("--distribution", "--mean", "--sd", "--alternative", "--exact", "--asymptotic");
      case APPROXIMATE_P_VALUE ->
          call.command().equals("crosstab")
              ? change.drop(
                  "--exact", "--yates", "--alternative", "--unconditional", "--simulate", "--seed")
              : change.drop("--exact");
      case UNEQUAL_COVARIANCES -> change.add("--unequal-covariance");
      case SPHERICITY_CORRECTION -> change.add("--correction", "gg");
      case ADDITIVE_MODEL -> change.add("--additive");
      case TYPE_II_SUMS_OF_SQUARES -> change.set("--ss", "2");
      case TUKEY -> change.set("--posthoc", "tukey").drop("--control", "--alternative");
      case GAMES_HOWELL ->
          change.set("--posthoc", "games-howell").drop("--control", "--alternative");
      case HOLM -> change.set("--posthoc", "holm").drop("--control", "--alternative");
      case FORMULA ->
          change
              .set("--model", arguments.get(0))
              .drop("--value", "--group", "--covariate", "--additive");
      case COVARIATE ->
          asCovariate(change, arguments.get(0), arguments.subList(1, arguments.size()));
      case ADJUSTMENT -> change.add("--adjust", "holm");
      case CALIBRATION -> change.add("--calibrate");
      case LAGS -> change.add("--lags", "1");
      case ROBUST_ESTIMATE -> change.add("--robust");
      case COMPONENTS -> change.add("--components", "auto");
      case DUNN -> change.set("--posthoc", "dunn");
      case MATCHING_CONFIDENCE ->
          call.has("--alpha")
              ? change.set(
                  "--confidence", Digits.given(BigDecimal.ONE.subtract(BigDecimal.valueOf(alpha))))
              : change.drop("--confidence");
    };
  }

  /** Returns a piece of advice as a clause for a call, or "" where the call rules it out. */
  public static String step(Advice advice, List<String> arguments, Call call, double alpha) {
    boolean ruledOut =
        switch (advice) {
          case LEVENE -> call.has("--summary");
          case COVARIATE ->
              call.has("--model")
                  || call.has("--summary")
                  || call.has("--subject")
                  || call.has("--within")
                  || call.has("--covariate");
          case KRUSKAL_WALLIS -> call.has("--subject");
          default -> false;
        };
    return ruledOut ? "" : call.step(of(advice, arguments, call, alpha));
  }

  private static Change asCovariate(Change change, String measured, List<String> factors) {
    Change without = change.drop("--group", "--welch");
    return (factors.isEmpty()
            ? without.drop("--posthoc", "--control")
            : without.add("--group", String.join(",", factors)))
        .add("--covariate", measured);
  }
}
