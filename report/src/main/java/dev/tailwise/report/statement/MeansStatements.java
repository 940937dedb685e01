package dev.tailwise.report.statement;

import dev.tailwise.inference.Interval;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.anova.AnovaResult;
import dev.tailwise.inference.anova.AnovaRow;
import dev.tailwise.inference.anova.FactorialResult;
import dev.tailwise.inference.anova.LinearModelResult;
import dev.tailwise.inference.anova.RegressionResult;
import dev.tailwise.inference.anova.RepeatedMeasuresResult;
import dev.tailwise.inference.anova.Sphericity;
import dev.tailwise.inference.anova.WelchAnovaResult;
import dev.tailwise.inference.multivariate.HotellingResult;
import dev.tailwise.inference.multivariate.ManovaResult;
import dev.tailwise.inference.multivariate.VariableEstimate;
import dev.tailwise.inference.ttest.EquivalenceResult;
import dev.tailwise.inference.ttest.TTestResult;
import dev.tailwise.internal.Decimals;
import dev.tailwise.report.document.ApaNumbers;
import dev.tailwise.report.document.Statement;
import dev.tailwise.report.document.Value;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Pairs;
import dev.tailwise.summary.Summary;
import dev.tailwise.summary.Transform;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The findings of tests of means. */
record MeansStatements(double confidence, double alpha, Optional<Transform> transform) {
  private static final Map<String, String> CRITERIA =
      Map.of(
          "pillai",
          "Pillai's trace",
          "wilks",
          "Wilks's Λ",
          "hotelling-lawley",
          "Hotelling–Lawley trace",
          "roy",
          "Roy's root");

  List<Statement> of(TTestResult result) {
    Sentence sentence = compared(Sentence.of(result).words("difference "), result);
    return estimates(
        sentence
            .statistic("t", result.statistic(), result.degreesOfFreedom())
            .sided(result.alternative(), Statements.group(conditions(result).labels().get(0))),
        result,
        result.interval(confidence));
  }

  List<Statement> of(EquivalenceResult tests) {
    Sentence sentence =
        compared(Sentence.of(tests).uncounted().words("equivalence "), tests.difference());
    sentence.words(
        ", within bounds of "
            + Digits.given(tests.decimalLowerBound())
            + " and "
            + Digits.given(tests.decimalUpperBound()));
    Interval interval =
        tests.interval(BigDecimal.ONE.subtract(BigDecimal.valueOf(2 * alpha)).doubleValue());
    return estimates(
        sentence.statistic("t", tests.statistic(), tests.degreesOfFreedom()),
        tests.difference(),
        interval);
  }

  List<Statement> of(AnovaResult result) {
    return Sentence.of(result)
        .words(
            result.groups().isEmpty()
                ? "difference between the groups"
                : Statements.effect(result.data()))
        .statistic("F", result.statistic(), result.degreesOfFreedom())
        .share(
            "η²", result.etaSquared(), result.betweenGroups().partialEtaSquaredInterval(confidence))
        .alone();
  }

  List<Statement> of(WelchAnovaResult result) {
    return Sentence.of(result)
        .words(Statements.effect(result.data()))
        .statistic("F", result.statistic(), result.degreesOfFreedom())
        .share("η²", result.etaSquared(), Optional.empty())
        .alone();
  }

  List<Statement> of(RepeatedMeasuresResult result) {
    return effect(
            Sentence.of(result).words(Statements.effect(result.data())),
            result.table().get(0),
            result.conclusionPValue())
        .alone();
  }

  List<Statement> of(FactorialResult result) {
    return effects(
        result,
        result.data().measurement(),
        result.effects(),
        effect -> effect.pValue().orElseThrow());
  }

  List<Statement> of(LinearModelResult result) {
    return effects(
        result,
        result.formula().response(),
        result.effects(),
        effect -> result.conclusionPValue(effect.source()));
  }

  List<Statement> of(RegressionResult result) {
    LinearModelResult model = result.analysisOfVariance();
    List<String> predictors =
        model.effects().stream().flatMap(effect -> effect.variables().stream()).distinct().toList();
    return Sentence.of(result)
        .words("relation of " + model.formula().response() + " to " + Statements.list(predictors))
        .statistic("F", result.statistic(), result.degreesOfFreedom())
        .share("R²", result.rSquared(), Optional.of(result.rSquaredInterval(confidence)))
        .alone();
  }

  List<Statement> of(HotellingResult result) {
    String variables =
        Statements.list(result.variables().stream().map(VariableEstimate::name).toList());
    return Sentence.of(result)
        .words(
            result.groups().size() == 2
                ? "difference between " + String.join(" and ", result.groups()) + " in " + variables
                : "difference of the means of " + variables + " from their null values")
        .statistic("T²", result.statistic())
        .statistic("F", result.f(), result.degreesOfFreedom())
        .number("Mahalanobis D", ApaNumbers.statistic(result.mahalanobisDistance()))
        .alone();
  }

  List<Statement> of(ManovaResult result) {
    return Sentence.of(result)
        .words(
            "difference between the groups in "
                + Statements.list(List.copyOf(result.byVariable().keySet())))
        .statistic(
            CRITERIA.getOrDefault(result.criterion(), ""),
            "",
            ApaNumbers.of(Value.number(result.statistic())))
        .statistic("F", result.f(), result.degreesOfFreedom())
        .share("partial η²", result.partialEtaSquared(), Optional.empty())
        .alone();
  }

  private List<Statement> effects(
      TestResult result,
      String response,
      List<AnovaRow> effects,
      Function<AnovaRow, PValue> pValue) {
    List<Statement> statements = new ArrayList<>();
    for (AnovaRow effect : effects) {
      Sentence sentence =
          new Sentence(statements.isEmpty() ? result.name() : "", pValue.apply(effect));
      sentence.words(
          effect.variables().size() > 1
              ? String.join(" × ", effect.variables()) + " interaction"
              : "effect of " + effect.source());
      statements.add(
          effect(
                  statements.isEmpty() ? sentence.words(" on " + response) : sentence,
                  effect,
                  pValue.apply(effect))
              .build());
    }
    return statements;
  }

  /** The degrees of freedom are those of the p-value, which may be corrected for sphericity. */
  private Sentence effect(Sentence sentence, AnovaRow effect, PValue p) {
    Optional<Sphericity.Correction> correction =
        effect.sphericity().stream()
            .flatMap(own -> Stream.of(own.greenhouseGeisser(), own.huynhFeldt()))
            .filter(test -> test.pValue().equals(p) && !effect.pValue().orElseThrow().equals(p))
            .findFirst();
    double[] df = {
      (double) effect.degreesOfFreedom(), (double) effect.errorDegreesOfFreedom().orElseThrow()
    };
    return sentence
        .pValue(p)
        .kind(correction.map(test -> test.name() + "-corrected").orElse(""))
        .statistic(
            "F", effect.f().orElseThrow(), correction.map(TestResult::degreesOfFreedom).orElse(df))
        .share(
            "partial η²",
            effect.partialEtaSquared().orElseThrow(),
            effect.partialEtaSquaredInterval(confidence));
  }

  private static Sentence compared(Sentence sentence, TTestResult result) {
    GroupedData data = conditions(result);
    List<Map.Entry<String, Summary>> groups = List.copyOf(data.summaries().entrySet());
    String nullValue = Digits.given(result.decimalNullValue());
    if (groups.size() == 1) {
      // The mean follows, with its interval.
      Map<String, Value> spread = described(groups.get(0).getValue());
      spread.remove("M");
      return sentence
          .described(
              "of the mean of " + Statements.name(groups.get(0).getKey(), "the sample"), spread)
          .words(" from " + nullValue);
    }
    return sentence
        .words(Statements.in(data) + "between ")
        .described(Statements.group(groups.get(0).getKey()), described(groups.get(0).getValue()))
        .described(
            " and " + Statements.group(groups.get(1).getKey()), described(groups.get(1).getValue()))
        .words(Statements.beyond(result.decimalNullValue()));
  }

  private static GroupedData conditions(TTestResult result) {
    return result.pairs().map(Pairs::conditions).orElseGet(result::data);
  }

  private List<Statement> estimates(Sentence sentence, TTestResult result, Interval interval) {
    boolean difference = result.isPaired() || result.groups().size() == 2;
    sentence.estimate(difference ? "mean difference" : "M", result.decimalEstimate(), interval);
    transform
        .filter(Transform::isLogarithm)
        .ifPresent(
            log ->
                sentence.ratio(
                    difference ? "ratio of geometric means" : "geometric mean",
                    log.invert(result.estimate()),
                    Optional.of(
                        Interval.of(
                            log.invert(interval.lower()),
                            log.invert(interval.upper()),
                            interval.confidence()))));
    return sentence
        .effect(
            result.decimalNullValue().signum() == 0 || !difference ? "d" : "d from the null value",
            result.cohenD(),
            result.cohenDInterval(interval.confidence()))
        .alone();
  }

  private static Map<String, Value> described(Summary summary) {
    BigDecimal deviation =
        summary.count() < 2 ? BigDecimal.ZERO : Decimals.sqrt(summary.decimalVariance());
    Map<String, Value> numbers = new LinkedHashMap<>();
    numbers.put("M", Value.resolved(summary.decimalMean(), deviation));
    if (summary.count() > 1) {
      numbers.put("SD", Value.resolved(deviation, deviation));
    }
    return numbers;
  }
}
