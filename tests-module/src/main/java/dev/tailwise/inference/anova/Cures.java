package dev.tailwise.inference.anova;

import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.internal.Degenerate;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Adds to the doubts about a model's residuals what to do about them. */
record Cures(Analysis analysis) {
  /** Beyond this, the model is not fitted again to try the logarithm. */
  private static final int MOST_TRIED = 20_000;

  Note ofVariances(Note doubt) {
    return logarithmCures()
        ? doubt.withAdvice(Advice.LOG_SCALE)
        : Note.of(
            doubt.text()
                + (analysis.fit().model.factors().isEmpty()
                    ? " Look at the figure of the residuals, and distrust a p-value near the level."
                    : " Groups of equal size bear that well. Otherwise confirm an effect with Welch's test, at each level of the other factors."));
  }

  Note ofMisfit(Note warning) {
    return warning.advice().isPresent() && logarithmCures()
        ? warning.withAdvice(Advice.LOG_SCALE)
        : warning;
  }

  Note ofShape(Note doubt) {
    FittedModel fit = analysis.fit();
    if (fit.effects().isEmpty() && fit.within.names().size() == 1) {
      return doubt.withAdvice(Advice.FRIEDMAN);
    }
    return logarithmCures()
        ? doubt.withAdvice(Advice.LOG_SCALE)
        : Note.of(
            doubt.text()
                + " Look for stray values in their Q–Q plot, and see whether the conclusion holds without those.");
  }

  /** The advice is tried before it is given. */
  private boolean logarithmCures() {
    FittedModel fit = analysis.fit();
    int responses = fit.table.responses();
    if (analysis.reading().transform().isPresent()
        || !fit.data.hasRows()
        || fit.count() > MOST_TRIED
        || fit.data.rows().stream()
            .flatMap(List::stream)
            .anyMatch(
                row ->
                    Arrays.stream(row, 0, responses)
                        .anyMatch(
                            value ->
                                !(value.doubleValue() > 0
                                    && Double.isFinite(value.doubleValue()))))) {
      return false;
    }
    ModelData logs = new ModelData(fit.model, Collections.nCopies(responses, fit.response));
    for (int cell = 0; cell < fit.data.rows().size(); cell++) {
      for (BigDecimal[] row : fit.data.rows().get(cell)) {
        BigDecimal[] numbers = Arrays.copyOf(row, responses + fit.model.covariates().size());
        IntStream.range(0, responses)
            .forEach(i -> numbers[i] = BigDecimal.valueOf(Math.log(row[i].doubleValue())));
        logs.add(fit.data.labels(cell), numbers, 1);
      }
    }
    return Degenerate.ifDefined(
            () ->
                new ModelDiagnosis(
                        Analysis.of(
                            analysis.formula(),
                            new FittedModel(
                                fit.response, fit.model, fit.within, fit.type, logs.observed()),
                            Convention.MODEL))
                    .isClean())
        .orElse(false);
  }
}
