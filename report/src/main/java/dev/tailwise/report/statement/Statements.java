package dev.tailwise.report.statement;

import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.anova.AnovaResult;
import dev.tailwise.inference.anova.FactorialResult;
import dev.tailwise.inference.anova.LinearModelResult;
import dev.tailwise.inference.anova.RegressionResult;
import dev.tailwise.inference.anova.RepeatedMeasuresResult;
import dev.tailwise.inference.anova.WelchAnovaResult;
import dev.tailwise.inference.assumption.AndersonDarlingResult;
import dev.tailwise.inference.assumption.EqualVarianceResult;
import dev.tailwise.inference.assumption.ShapiroWilkResult;
import dev.tailwise.inference.correlation.CorrelationResult;
import dev.tailwise.inference.counts.BinomialResult;
import dev.tailwise.inference.counts.GoodnessOfFitResult;
import dev.tailwise.inference.counts.IndependenceResult;
import dev.tailwise.inference.counts.MantelHaenszelResult;
import dev.tailwise.inference.counts.McNemarResult;
import dev.tailwise.inference.multivariate.HotellingResult;
import dev.tailwise.inference.multivariate.ManovaResult;
import dev.tailwise.inference.rank.FriedmanResult;
import dev.tailwise.inference.rank.KruskalWallisResult;
import dev.tailwise.inference.rank.ShiftResult;
import dev.tailwise.inference.shape.KolmogorovSmirnovResult;
import dev.tailwise.inference.ttest.EquivalenceResult;
import dev.tailwise.inference.ttest.TTestResult;
import dev.tailwise.report.document.ApaNumbers;
import dev.tailwise.report.document.Statement;
import dev.tailwise.report.option.Options;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the statements of a result, and holds the words that the families share. */
public final class Statements {
  /** More comparisons than this are left to their table. */
  public static final int MOST_FOLLOW_UPS = 6;

  private static final int MOST_LISTED = 8;

  private Statements() {}

  /** Returns a result's findings; none for one that is not Tailwise's own. */
  public static List<Statement> of(TestResult result, Options options) {
    MeansStatements means =
        new MeansStatements(options.confidence(), options.alpha(), options.transform());
    CountStatements counts = new CountStatements(options.confidence());
    RankStatements ranks = new RankStatements(options.confidence());
    return Stream.of(
            as(result, TTestResult.class, means::of),
            as(result, EquivalenceResult.class, means::of),
            as(result, AnovaResult.class, means::of),
            as(result, WelchAnovaResult.class, means::of),
            as(result, RepeatedMeasuresResult.class, means::of),
            as(result, FactorialResult.class, means::of),
            as(result, LinearModelResult.class, means::of),
            as(result, RegressionResult.class, means::of),
            as(result, HotellingResult.class, means::of),
            as(result, ManovaResult.class, means::of),
            as(result, GoodnessOfFitResult.class, counts::of),
            as(result, IndependenceResult.class, counts::of),
            as(result, McNemarResult.class, counts::of),
            as(result, MantelHaenszelResult.class, counts::of),
            as(result, BinomialResult.class, counts::of),
            as(result, ShiftResult.class, ranks::of),
            as(result, KruskalWallisResult.class, ranks::of),
            as(result, FriedmanResult.class, ranks::of),
            as(result, CorrelationResult.class, own -> ranks.of(own, options.alpha())),
            as(result, KolmogorovSmirnovResult.class, ranks::of),
            as(result, EqualVarianceResult.class, ranks::of),
            as(
                result,
                ShapiroWilkResult.class,
                own -> ranks.ofNormality(own, "W", ApaNumbers.share(own.statistic()), own.count())),
            as(
                result,
                AndersonDarlingResult.class,
                own ->
                    ranks.ofNormality(
                        own, "A²", ApaNumbers.statistic(own.statistic()), own.count())))
        .flatMap(List::stream)
        .toList();
  }

  /** Returns "effect of group on weight", or other words if the data have no names of their own. */
  static String effect(GroupedData data) {
    String factor = String.join(" and ", data.factors());
    return factor.equals("Groups") || factor.equals("Conditions")
        ? "difference " + in(data) + "between the " + factor.toLowerCase(Locale.ROOT)
        : "effect of "
            + factor
            + (data.measurement().equals("Value") ? "" : " on " + data.measurement());
  }

  /** Returns "in weight ", or "" if the measurement has no name. */
  static String in(GroupedData data) {
    return data.measurement().equals("Value") ? "" : "in " + data.measurement() + " ";
  }

  /** Returns the words for a difference under the null hypothesis, unless it is 0. */
  static String beyond(BigDecimal nullValue) {
    return nullValue.signum() == 0 ? "" : ", against a null value of " + Digits.given(nullValue);
  }

  /** Returns a group's label, after a noun if it is a bare number. */
  static String group(String label) {
    return name(label, "group " + label);
  }

  static String name(String label, String otherwise) {
    return label.chars().anyMatch(Character::isLetter) ? label : otherwise;
  }

  /** Returns "a, b, and c". */
  static String list(List<String> names) {
    int last = names.size() - 1;
    if (names.size() > MOST_LISTED) {
      return names.size() + " variables";
    }
    return last < 2
        ? String.join(" and ", names)
        : String.join(", ", names.subList(0, last)) + ", and " + names.get(last);
  }

  private static <R> List<Statement> as(
      TestResult result, Class<R> type, Function<R, List<Statement>> statements) {
    return type.isInstance(result) ? statements.apply(type.cast(result)) : List.of();
  }
}
