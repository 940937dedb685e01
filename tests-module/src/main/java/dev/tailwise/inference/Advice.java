package dev.tailwise.inference;

/**
 * A change to an analysis. It is given only where the changed analysis can be run on the same data.
 * Later releases add constants.
 */
public enum Advice {
  /** Compare the means by Welch's ANOVA. */
  WELCH_ANOVA(
      "To compare means whose variances differ", "use WelchAnova, or withUnequalVariances()"),
  /** Compare the two means by Welch's t-test. */
  WELCH_T_TEST("To compare means whose variances differ", "use TTest.welch()"),
  /**
   * Compare the groups by the Kruskal–Wallis test. The arguments may be the measurement and the
   * factor.
   */
  KRUSKAL_WALLIS("For a test on ranks", "use KruskalWallis"),
  /** Compare the two groups by the Mann–Whitney test. */
  MANN_WHITNEY("For a test on ranks", "use MannWhitney"),
  /** Test the sample or the pairs by Wilcoxon's signed ranks. */
  WILCOXON("For a test on ranks", "use WilcoxonSignedRank"),
  /** Compare the variances by Bartlett's test. */
  BARTLETT("If the data are normal", "use Bartlett"),
  /** Compare the variances by Levene's test. */
  LEVENE("For a test that does not", "use Levene"),
  /** Find the p-value exactly. */
  EXACT_P_VALUE("For an exact p-value", "use the test's exact() or PValueMethod.EXACT"),
  /** Estimate the exact p-value from 10,000 random arrangements. */
  SIMULATION("For a simulated p-value", "use Simulation.of(10_000)"),
  /** Test for normality by Anderson and Darling's method. */
  ANDERSON_DARLING("For a test of normality that suits these data", "use AndersonDarling"),
  /** Approximate the p-value. */
  APPROXIMATE_P_VALUE(
      "For an approximate p-value", "use the test's pearson() or PValueMethod.AUTOMATIC"),
  /** Use Hotelling's test for unequal covariances. */
  UNEQUAL_COVARIANCES("To allow for that", "use HotellingTest.unequalCovariances()"),
  /** Correct the F tests for a lack of sphericity. */
  SPHERICITY_CORRECTION(
      "To correct for that", "use withCorrection(SphericityCorrection.GREENHOUSE_GEISSER)"),
  /** Leave the interactions out of the model. */
  ADDITIVE_MODEL(
      "For a model without interactions", "use additive(), or withModel(Model.ADDITIVE)"),
  /** Use sums of squares of type 2. */
  TYPE_II_SUMS_OF_SQUARES(
      "For sums of squares that allow for that", "use withSumsOfSquares(SumsOfSquares.TYPE_II)"),
  /** Compare all pairs by Tukey's test. */
  TUKEY("To see which groups differ", "use PostHoc.tukey()"),
  /** Compare all pairs by the test of Games and Howell. */
  GAMES_HOWELL("To see which groups differ", "use PostHoc.gamesHowell()"),
  /** Compare all pairs by Holm's method. */
  HOLM("To see which groups differ", "use PostHoc.holm()"),
  /** Compare all pairs of mean ranks by Dunn's method. */
  DUNN("To see which groups differ", "use dunn(Adjustment.HOLM)"),
  /** Give the intervals the level of the test. */
  MATCHING_CONFIDENCE("To match them", "use a confidence of 1 − alpha"),
  /** Adjust the p-values of several tests for their number. */
  ADJUSTMENT("To allow for the number of tests", "use Adjustment.HOLM"),
  /** Fit another formula, which is the argument. */
  FORMULA("To allow for that", "use Design.ofFormula"),
  /** Fit a chart's limit to blocks of its baseline that are left out in turn. */
  CALIBRATION("For a limit that holds", "use withCalibration()"),
  /** Chart the errors of an autoregression. */
  LAGS("To chart what the rows before do not predict", "use withLags(1)"),
  /** Estimate a chart's baseline from the bulk of the points. */
  ROBUST_ESTIMATE("For an estimate that outliers do not sway", "use withRobustEstimate()"),
  /** Widen the limits of counts to their variation from point to point, as Laney does. */
  OVERDISPERSION("To allow for that", "use withOverdispersion()"),
  /** Chart principal components. */
  COMPONENTS("For a chart of their principal components", "use withComponents()"),
  /** Take a factor as a covariate. The arguments are that factor, and then the others. */
  COVARIATE("If it is a measurement", "name it among the covariates"),
  /**
   * Give the order of a factor's levels. The arguments are the factor, and its levels as they
   * stand.
   */
  LEVEL_ORDER(
      "To confirm or change that order",
      "give it with withLevels, or use a contrast's own weights"),
  /** Give the order of the columns of wide data. The arguments are the columns as they stand. */
  COLUMN_ORDER("To confirm or change that order", "name them in Design.ofColumns"),
  /**
   * Analyse repeated measures. The arguments are the column of subjects, and the factors in whose
   * groups its labels start anew. Without any, each row of wide data is a subject.
   */
  SUBJECTS("If so", "name the subjects with subject(), or use a paired test"),
  /** Analyse each unit's mean. The arguments are those of {@link #SUBJECTS}. */
  UNIT_MEANS("To count each once", "name them with subject(), and use withAveragedRepeats()"),
  /** Fit the interactions that were left out. The argument is the formula with one of them. */
  INTERACTIONS("To fit the interaction", "leave out additive(), or add it to the formula"),
  /** Analyse the logarithm of the measurement. */
  LOG_SCALE(
      "For a scale on which the residuals pass their checks",
      "take the logarithms of the measurement"),
  /** Compare the conditions by Friedman's test. */
  FRIEDMAN("For a test on ranks", "use Friedman");

  private final String purpose;
  private final String step;

  Advice(String purpose, String step) {
    this.purpose = purpose;
    this.step = step;
  }

  /** {@return the start of a sentence that says what the change is for: "For a test on ranks"} */
  public String purpose() {
    return purpose;
  }

  /** {@return the change in terms of this library: "use KruskalWallis"} */
  @Override
  public String toString() {
    return step;
  }
}
