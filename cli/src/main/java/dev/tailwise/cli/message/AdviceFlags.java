package dev.tailwise.cli.message;

import dev.tailwise.data.table.NameList;
import dev.tailwise.inference.Advice;
import dev.tailwise.message.Change;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.List;

/** Turns the library's advice into changes to a command line. */
public final class AdviceFlags {
  private static final String[] OF_MEANS = {
    "--posthoc", "--control", "--alternative", "--contrast", "--factor", "--ss"
  };

  private static final String[] NOT_FOR_REPEATED_ANOVA = {
    "--equal-variance",
    "--mu",
    "--equivalence",
    "--alternative",
    "--exact",
    "--asymptotic",
    "--simulate",
    "--seed",
    "--posthoc-adjust"
  };

  private AdviceFlags() {}

  /**
   * Returns the change that a piece of advice makes to a call, whose test has this significance
   * level.
   */
  private static Change of(Advice advice, List<String> arguments, Call call, double alpha) {
    Change change = Change.to(advice.purpose());
    return switch (advice) {
      case WELCH_ANOVA -> welch(change, call);
      case WELCH_T_TEST -> change.drop("--equal-variance");
      case KRUSKAL_WALLIS -> onRanks(change, arguments, call);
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
      case LEVEL_ORDER ->
          change.add(
              "--levels",
              arguments.get(0) + "=" + NameList.join(arguments.subList(1, arguments.size())));
      case COLUMN_ORDER -> change.add("--columns", NameList.join(arguments));
      case SUBJECTS -> repeated(change, arguments, call);
      case UNIT_MEANS -> averaged(change, arguments, call);
      case INTERACTIONS ->
          call.has("--model") ? change.set("--model", arguments.get(0)) : change.drop("--additive");
      case LOG_SCALE -> change.add("--transform", "log");
      case FRIEDMAN -> change.run("friedman").drop("--within", "--correction").drop(OF_MEANS);
      case FORMULA -> asFormula(change, arguments.get(0));
      case COVARIATE ->
          asCovariate(change, arguments.get(0), arguments.subList(1, arguments.size()));
      case ADJUSTMENT -> change.add("--adjust", "holm");
      case CALIBRATION -> change.add("--calibrate");
      case OVERDISPERSION -> change.add("--laney");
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
          case FRIEDMAN ->
              call.has("--model")
                  || call.has("--average")
                  || (call.has("--within") && !call.has("--columns"));
          default -> false;
        };
    return ruledOut ? "" : call.step(of(advice, arguments, call, alpha));
  }

  private static Change asCovariate(Change change, String measured, List<String> factors) {
    Change without = change.drop("--group", "--welch");
    return (factors.isEmpty()
            ? without.drop("--posthoc", "--control")
            : without.add("--group", NameList.join(factors)))
        .add("--covariate", measured);
  }

  /** Turns a test of independent groups into its kin for repeated measures. */
  private static Change repeated(Change plain, List<String> arguments, Call call) {
    Change change =
        switch (call.command()) {
          case "mannwhitney" -> plain.run("wilcoxon");
          case "kruskal" -> plain.run("friedman").drop("--posthoc", "--posthoc-adjust");
          default -> plain.drop("--welch", "--equal-variance", "--additive");
        };
    if (!arguments.isEmpty()) {
      return subjects(change, arguments);
    }
    return switch (call.command()) {
      case "ttest" -> change.add("--paired");
      case "anova" -> change.add("--within", "condition");
      default -> change;
    };
  }

  private static Change subjects(Change change, List<String> arguments) {
    Change named = change.set("--subject", arguments.get(0));
    return arguments.size() == 1
        ? named
        : named.set("--between", NameList.join(arguments.subList(1, arguments.size())));
  }

  private static Change welch(Change change, Call call) {
    Change welch = change.run("anova").add("--welch").drop("--center", "--centre");
    return call.has("--posthoc")
        ? welch.set("--posthoc", "games-howell").drop("--control", "--alternative")
        : welch;
  }

  private static Change onRanks(Change change, List<String> arguments, Call call) {
    return (call.has("--model")
            ? change
                .drop("--model")
                .add("--value", arguments.get(0))
                .add("--group", arguments.get(1))
            : change)
        .run("kruskal")
        .drop("--welch")
        .drop(OF_MEANS);
  }

  private static Change asFormula(Change change, String formula) {
    return (formula.contains("Error(") ? change.run("anova").drop("--welch") : change)
        .set("--model", formula)
        .drop("--value", "--group", "--covariate", "--additive");
  }

  private static Change averaged(Change change, List<String> arguments, Call call) {
    return subjects(change.run("anova"), arguments)
        .add("--average")
        .drop(NOT_FOR_REPEATED_ANOVA)
        .drop(call.command().equals("anova") ? "--welch" : "--posthoc");
  }
}
