package dev.tailwise.report.builder;

import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.correlation.Coefficient;
import dev.tailwise.inference.correlation.CorrelationResult;
import dev.tailwise.message.Names;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.Figures;
import dev.tailwise.report.option.Options;
import dev.tailwise.report.plot.Captions;
import dev.tailwise.report.plot.GroupPlot;
import dev.tailwise.report.plot.ScatterPlot;
import dev.tailwise.summary.Pairs;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The document of one correlation, and the overview of several. */
record CorrelationBuilder(Options options) {
  /** A matrix of more variables than this is too wide to read. */
  private static final int MOST_IN_MATRIX = 15;

  /** One of several correlations, or the refusal in its place, with its adjusted p-value. */
  record Line(String name, Optional<CorrelationResult> result, Optional<PValue> adjusted) {
    Value shown(Function<CorrelationResult, Value> value) {
      return result.map(value).orElse(Value.EMPTY);
    }
  }

  Document of(CorrelationResult result) {
    Optional<Interval> interval = result.interval(options.confidence());
    Document report =
        Builders.start(
                result,
                String.join(" and ", result.variables())
                    + " ("
                    + Digits.count(result.count(), "pair")
                    + ")",
                options)
            .data(
                "variables",
                new Value.Sequence(result.variables().stream().map(Value::text).toList()))
            .data("exact", Value.flag(result.isExact()))
            .data("alternative", Value.text(Names.word(result.alternative())))
            .data("n", Value.count(result.count()))
            .field("estimate", result.coefficient().title(), estimate(result))
            .field(
                "conf_int",
                interval.isPresent() ? Builders.interval(options.confidence()) : null,
                interval(result));
    interval.ifPresent(
        ends -> new Agreement(options).check(report, result.pValue(), ends, BigDecimal.ZERO));
    return report.figure(
        "scatter",
        () ->
            result
                .pairs()
                .map(pairs -> scatter(result, pairs))
                .orElseGet(
                    () ->
                        intervals(
                            List.of(
                                new Line(
                                    String.join(", ", result.variables()),
                                    Optional.of(result),
                                    Optional.empty())))));
  }

  private Figure scatter(CorrelationResult result, Pairs pairs) {
    boolean linear = result.coefficient() == Coefficient.PEARSON;
    List<String> names = result.variables();
    ScatterPlot plot =
        new ScatterPlot(
            GroupPlot.axis(names.get(0), options),
            GroupPlot.axis(names.get(1), options),
            List.of(
                new ScatterPlot.Series(
                    "",
                    pairs.first(),
                    pairs.second(),
                    linear
                        ? x -> result.lineInterval(x, options.confidence()).orElseThrow()
                        : null)));
    String line =
        linear
            ? "The line is the least-squares fit, with the "
                + Digits.percent(options.confidence())
                + " confidence band of the mean. "
            : plot.addMedians()
                ? "The line joins the medians of slices along " + names.get(0) + ". "
                : "";
    return plot.figure(
        names.get(1) + " against " + names.get(0),
        line + "n = " + result.count() + ". " + Captions.of(result, options));
  }

  private Figure intervals(List<Line> lines) {
    List<Figures.Estimate> estimates = new ArrayList<>();
    for (Line line : lines) {
      line.result()
          .ifPresent(
              result ->
                  estimates.add(
                      new Figures.Estimate(
                          line.name(),
                          BigDecimal.valueOf(result.estimate()),
                          result
                              .interval(options.confidence())
                              .orElse(Interval.of(result.estimate(), result.estimate(), 0)),
                          line.adjusted().orElse(result.pValue()).isBelow(options.alpha()))));
    }
    CorrelationResult first =
        lines.stream().flatMap(line -> line.result().stream()).findFirst().orElseThrow();
    return Figures.estimates(
            first.name() + "s", first.coefficient().title(), estimates, BigDecimal.ZERO)
        .withNote(
            "Bars are "
                + Digits.percent(options.confidence())
                + " confidence intervals. Significance is at the "
                + Digits.percent(options.alpha())
                + " level, "
                + options
                    .adjustment()
                    .map(method -> "with p-values adjusted (" + method.title() + ").")
                    .orElse("without adjustment."));
  }

  /** Returns the matrix and the list of several correlations, without a verdict. */
  Document overview(List<Line> lines) {
    List<CorrelationResult> results =
        lines.stream().flatMap(line -> line.result().stream()).toList();
    Coefficient coefficient = results.get(0).coefficient();
    Document overview = Document.titled(results.get(0).name() + "s");
    matrix(results)
        .ifPresent(table -> overview.table(table.withCaption(coefficient.title()).bounded()));
    Table<Line> table =
        Table.forPeople(lines)
            .withTitle(overview.title() + " and their tests")
            .bounded()
            .column(null, "Variables", line -> Value.text(line.name()))
            .column(null, "n", line -> line.shown(result -> Value.count(result.count())))
            .column(null, coefficient.symbol(), line -> line.shown(this::estimate))
            .column(
                null, Builders.interval(options.confidence()), line -> line.shown(this::interval))
            .column(
                null,
                "p",
                line ->
                    line.result()
                        .map(result -> Value.probability(result.pValue()))
                        .orElse(Value.text("not tested")));
    options
        .adjustment()
        .ifPresent(
            method ->
                table.column(
                    null,
                    "p (" + method.title() + ")",
                    line -> line.adjusted().map(Value::probability).orElse(Value.EMPTY)));
    if (coefficient != Coefficient.PEARSON) {
      table.column(
          null,
          "Method",
          line ->
              line.shown(
                  result ->
                      Value.text(
                          result.isExact()
                              ? "exact"
                              : result.simulation().isPresent() ? "simulated" : "approximate")));
    }
    if (results.stream().anyMatch(result -> result.simulation().isPresent())) {
      table.column(
          null,
          "SE of p",
          line ->
              line.shown(
                  result ->
                      result
                          .simulation()
                          .map(run -> Value.significant(run.standardError(result.pValue()), 2))
                          .orElse(Value.EMPTY)));
    }
    if (results.get(0).alternative() != Alternative.TWO_SIDED) {
      overview.note(
          "Each test is one-sided, for a correlation "
              + Names.word(results.get(0).alternative())
              + " than 0.");
    }
    if (options.adjustment().isPresent()) {
      overview.note("The intervals are not adjusted.");
    }
    return Builders.finish(
        overview.table(table).figure("correlations", () -> intervals(lines)), options);
  }

  /** Returns the lower triangle, if there are a few variables and no pair occurs twice. */
  private Optional<Table<Integer>> matrix(List<CorrelationResult> results) {
    List<String> names =
        results.stream().flatMap(result -> result.variables().stream()).distinct().toList();
    Map<Set<String>, CorrelationResult> byPair = new HashMap<>();
    results.forEach(result -> byPair.put(Set.copyOf(result.variables()), result));
    if (byPair.size() < results.size() || names.size() < 3 || names.size() > MOST_IN_MATRIX) {
      return Optional.empty();
    }
    return Optional.of(
        Margins.grid(
            List.of(),
            names.subList(1, names.size()),
            names.subList(0, names.size() - 1),
            (i, j) -> {
              CorrelationResult result =
                  j > i ? null : byPair.get(Set.of(names.get(i + 1), names.get(j)));
              return result == null ? Value.EMPTY : Value.fixed(result.estimate(), 3);
            }));
  }

  private Value estimate(CorrelationResult result) {
    return result
        .interval(options.confidence())
        .map(ends -> Value.estimate(result.estimate(), ends))
        .orElseGet(() -> Value.number(result.estimate()));
  }

  private Value interval(CorrelationResult result) {
    return result
        .interval(options.confidence())
        .map(ends -> Value.interval(result.estimate(), ends))
        .orElse(Value.NO_INTERVAL);
  }
}
