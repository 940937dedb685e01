package dev.tailwise.report.statement;

import dev.tailwise.inference.counts.BinomialResult;
import dev.tailwise.inference.counts.CountResult;
import dev.tailwise.inference.counts.GoodnessOfFitResult;
import dev.tailwise.inference.counts.IndependenceResult;
import dev.tailwise.inference.counts.MantelHaenszelResult;
import dev.tailwise.inference.counts.McNemarResult;
import dev.tailwise.report.document.ApaNumbers;
import dev.tailwise.report.document.Statement;
import dev.tailwise.report.plot.Captions;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The findings of tests of counts. */
record CountStatements(double confidence) {
  List<Statement> of(GoodnessOfFitResult result) {
    Sentence sentence =
        start(result)
            .words(
                "departure of the counts from "
                    + (result.parameters().isEmpty()
                        ? "the expected shares"
                        : "the fitted distribution"));
    return sentence.effect("w", result.cohenW(), result.cohenWInterval(confidence)).alone();
  }

  List<Statement> of(IndependenceResult result) {
    Sentence sentence =
        start(result).words(association(result.factors())).sided(result.alternative(), "odds");
    return result.oddsRatio().isPresent()
        ? sentence
            .words(" (" + Captions.odds(result.factors(), result.rows(), result.columns()) + ")")
            .ratio("OR", result.oddsRatio().getAsDouble(), result.oddsRatioInterval(confidence))
            .alone()
        : sentence
            .share(
                "Cramér's V", result.cramersV(), Optional.of(result.cramersVInterval(confidence)))
            .alone();
  }

  List<Statement> of(McNemarResult result) {
    Sentence sentence = Sentence.of(result).words("change between the paired classifications");
    if (!result.isExact()) {
      sentence.ofCounts("χ²", result, result.pairCount());
    }
    result
        .oddsRatio()
        .ifPresent(ratio -> sentence.ratio("OR", ratio, result.oddsRatioInterval(confidence)));
    return sentence.alone();
  }

  List<Statement> of(MantelHaenszelResult result) {
    Sentence sentence =
        Sentence.of(result)
            .words(association(result.factors()) + " within strata")
            .sided(result.alternative(), "odds");
    if (!result.isExact() && result.simulation().isEmpty()) {
      sentence.ofCounts("χ²", result, result.count());
    }
    result
        .oddsRatio()
        .ifPresent(
            ratio ->
                sentence
                    .words(
                        " ("
                            + Captions.odds(result.factors(), result.rows(), result.columns())
                            + ")")
                    .ratio("common odds ratio", ratio, result.oddsRatioInterval(confidence)));
    return Stream.concat(
            Stream.of(sentence),
            result.homogeneity().stream()
                .map(
                    test ->
                        Sentence.of(test)
                            .words("difference between the strata's odds ratios")
                            .statistic("χ²", test.statistic(), test.degreesOfFreedom())))
        .map(Sentence::build)
        .toList();
  }

  List<Statement> of(BinomialResult result) {
    return Sentence.of(result)
        .words(
            "difference of the proportion ("
                + (long) result.statistic()
                + " of "
                + result.count()
                + ") from "
                + ApaNumbers.withoutZero(Digits.given(BigDecimal.valueOf(result.nullValue()))))
        .sided(result.alternative(), "proportion")
        .ratio("proportion", result.estimate(), Optional.of(result.interval(confidence)))
        .alone();
  }

  private static Sentence start(CountResult result) {
    Sentence sentence = Sentence.of(result);
    return result.isExact() || result.simulation().isPresent()
        ? sentence.statistic("N", "", Long.toString(result.count()))
        : sentence.ofCounts(result.name().startsWith("G") ? "G" : "χ²", result, result.count());
  }

  private static String association(List<String> factors) {
    return "association between "
        + (factors.isEmpty() || factors.contains("")
            ? "the rows and the columns"
            : String.join(" and ", factors));
  }
}
