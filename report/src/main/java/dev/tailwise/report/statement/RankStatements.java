package dev.tailwise.report.statement;

import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.assumption.EqualVarianceResult;
import dev.tailwise.inference.correlation.Coefficient;
import dev.tailwise.inference.correlation.CorrelationResult;
import dev.tailwise.inference.rank.FriedmanResult;
import dev.tailwise.inference.rank.KruskalWallisResult;
import dev.tailwise.inference.rank.ShiftResult;
import dev.tailwise.inference.shape.KolmogorovSmirnovResult;
import dev.tailwise.report.document.ApaNumbers;
import dev.tailwise.report.document.Statement;
import dev.tailwise.report.document.Value;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Pairs;
import dev.tailwise.summary.Quartiles;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The findings of tests of ranks, of correlation and of shape. */
record RankStatements(double confidence) {
  List<Statement> of(ShiftResult result) {
    GroupedData data = result.pairs().map(Pairs::conditions).orElseGet(result::data);
    List<Map.Entry<String, List<BigDecimal>>> groups =
        List.copyOf(data.values().orElseThrow().entrySet());
    String nullValue = Digits.given(result.decimalNullValue());
    Sentence sentence = Sentence.of(result).words("difference ");
    if (groups.size() == 1) {
      sentence
          .described(
              "of " + Statements.name(groups.get(0).getKey(), "the sample"),
              median(groups.get(0).getValue()))
          .words(" from " + nullValue);
    } else {
      sentence
          .words(Statements.in(data) + "between ")
          .described(Statements.group(groups.get(0).getKey()), median(groups.get(0).getValue()))
          .described(
              " and " + Statements.group(groups.get(1).getKey()), median(groups.get(1).getValue()))
          .words(Statements.beyond(result.decimalNullValue()));
    }
    return sentence
        .statistic(
            result.groups().size() == 2 ? "U" : "V",
            "",
            Digits.given(BigDecimal.valueOf(result.statistic())))
        .exactIf(result.isExact())
        .sided(result.alternative(), Statements.group(groups.get(0).getKey()))
        .estimate("Hodges–Lehmann estimate", result.decimalEstimate(), result.interval(confidence))
        .share("rank-biserial r", result.rankBiserial(), Optional.empty())
        .alone();
  }

  List<Statement> of(KruskalWallisResult result) {
    return Sentence.of(result)
        .words(Statements.effect(result.data()))
        .statistic("H", result.statistic(), result.degreesOfFreedom())
        .exactIf(result.isExact())
        .share(
            "ε²", result.epsilonSquared(), Optional.of(result.epsilonSquaredInterval(confidence)))
        .alone();
  }

  List<Statement> of(FriedmanResult result) {
    return Sentence.of(result)
        .words(Statements.effect(result.data()))
        .ofCounts(result.isBinary() ? "Q" : "χ²", result, result.subjectCount())
        .exactIf(result.isExact())
        .share("W", result.kendallW(), Optional.of(result.kendallWInterval(confidence)))
        .alone();
  }

  List<Statement> of(CorrelationResult result, double alpha) {
    String sign =
        !result.pValue().isBelow(alpha) ? "" : result.estimate() < 0 ? "negative " : "positive ";
    Sentence sentence =
        Sentence.of(result)
            .words(sign + "association between " + String.join(" and ", result.variables()))
            .statistic(
                result.coefficient().symbol(),
                result.coefficient() == Coefficient.KENDALL
                    ? ""
                    : Long.toString(result.count() - 2),
                ApaNumbers.share(result.estimate()))
            .exactIf(result.isExact())
            .sided(result.alternative(), "correlation")
            .shares(result.interval(confidence));
    return (result.coefficient() == Coefficient.KENDALL
            ? sentence.number("N", Long.toString(result.count()))
            : sentence)
        .alone();
  }

  List<Statement> of(KolmogorovSmirnovResult result) {
    GroupedData data = result.data();
    return Sentence.of(result)
        .words(
            data.labels().size() == 1
                ? "departure of "
                    + Statements.name(data.labels().get(0), "the sample")
                    + " from the stated distribution"
                : "difference between the distributions of "
                    + data.labels().stream()
                        .map(Statements::group)
                        .collect(Collectors.joining(" and ")))
        .statistic("D", "", ApaNumbers.share(result.statistic()))
        .exactIf(result.isExact())
        .sided(result.alternative(), Statements.group(data.labels().get(0)))
        .number("N", Long.toString(result.count()))
        .alone();
  }

  List<Statement> of(EqualVarianceResult result) {
    return Sentence.of(result)
        .words("difference between the groups' variances")
        .statistic(
            result.degreesOfFreedom().length == 2 ? "F" : "χ²",
            result.statistic(),
            result.degreesOfFreedom())
        .ratio("greatest ratio of SDs", result.standardDeviationRatio(), Optional.empty())
        .alone();
  }

  List<Statement> ofNormality(TestResult result, String symbol, String statistic, long count) {
    return Sentence.of(result)
        .words("departure from normality")
        .statistic(symbol, "", statistic)
        .number("N", Long.toString(count))
        .alone();
  }

  private static Map<String, Value> median(List<BigDecimal> values) {
    Quartiles quartiles = Quartiles.of(values);
    return Map.of(
        "Mdn", Value.resolved(quartiles.median(), quartiles.upper().subtract(quartiles.lower())));
  }
}
