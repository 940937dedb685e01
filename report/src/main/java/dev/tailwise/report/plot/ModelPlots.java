package dev.tailwise.report.plot;

import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.Finding;
import dev.tailwise.inference.GroupMean;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.anova.Comparisons;
import dev.tailwise.inference.anova.FittedValues;
import dev.tailwise.inference.anova.LinearModelResult;
import dev.tailwise.inference.anova.MarginalMeans;
import dev.tailwise.inference.anova.RegressionResult;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.option.Options;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Sample;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses the figures of a model with several factors or with covariates, and adds them to its
 * report.
 */
public record ModelPlots(Document report, LinearModelResult result, Options options) {
  private static final int MOST_LINES = 8;
  private static final int MOST_FACTORS = 4;

  /** Factors with such names are seldom what a study is about. */
  private static final Pattern NUISANCE =
      Pattern.compile("(?i)(block|rep|replicate|row|col|column|subject|batch|plot|id)s?");

  /** Adds the groups or the conditions of a single factor. */
  public void addOfOneFactor(List<GroupMean> groups) {
    boolean repeated = !result.withinFactors().isEmpty();
    String name = repeated ? "subjects" : "groups";
    report
        .alsoCallFigure(name, "means")
        .figure(
            name,
            () -> {
              GroupedData data = result.data();
              GroupPlot plot =
                  GroupPlot.of(data, Group.of(data, groups, options.confidence()), options)
                      .withEstimates(
                          GroupPlot.withIntervals("means", options)
                              + (!repeated && result.poolsVariances()
                                  ? ", on the pooled variance"
                                  : ""))
                      .withPairs(
                          options.comparisons().map(pairs -> PairMarks.of(pairs, options.alpha())));
              return (repeated
                      ? plot.withSubjects(index -> "Subject " + report.subjectLabel(index))
                      : plot)
                  .figure(Captions.of(result, options));
            });
  }

  public void addOfModel() {
    add(false);
    if (result.factors().size() > 1 && !result.groups().isEmpty()) {
      report
          .figures()
          .putIfAbsent("interaction", () -> InteractionPlot.ofMeans(result.data(), options));
    }
  }

  public void addOfRegression() {
    add(true);
  }

  private void add(boolean regression) {
    boolean oneCovariate = result.covariates().size() == 1 && result.withinFactors().isEmpty();
    long lines =
        result.factors().stream()
            .mapToLong(factor -> result.levels(factor).size())
            .reduce(1, (a, b) -> Math.min(a * b, MOST_LINES + 1));
    if (oneCovariate && lines <= MOST_LINES && hasLines()) {
      // After comparisons of adjusted means, those are the finding.
      if (options.comparisons().isPresent()) {
        addMeans();
      }
      report.figure("fit", () -> fit());
    }
    if (regression && !result.covariates().isEmpty()) {
      addFitIfAlone();
    }
    addMeans();
    addFitIfAlone();
  }

  /** Adds the observed against the fitted values, if there is no figure yet. */
  private void addFitIfAlone() {
    if (report.figures().isEmpty()) {
      result
          .fittedValues()
          .ifPresent(values -> report.figure("fit", () -> observedAndFitted(values)));
    }
  }

  /**
   * Adds the interaction that has the least p-value, and each factor's means, with any that were
   * compared first.
   */
  private void addMeans() {
    List<String> factors =
        Stream.concat(result.factors().stream(), result.withinFactors().stream()).toList();
    String what =
        result.covariates().isEmpty()
            ? "means"
            : "means adjusted for " + String.join(", ", result.covariates()) + ",";
    String words = GroupPlot.withIntervals("the model's " + what, options);
    Function<List<String>, Optional<MarginalMeans>> means =
        chosen -> defined(() -> result.means(chosen.toArray(String[]::new)));
    Optional<String> compared =
        options
            .comparisons()
            .filter(pairs -> pairs.at().isEmpty())
            .map(Comparisons::factor)
            .filter(factors::contains);
    Consumer<String> addFactor =
        factor ->
            means
                .apply(List.of(factor))
                .ifPresent(
                    own ->
                        report.figure(
                            factors.size() == 1 ? "means" : "means-" + factor,
                            () ->
                                factorPlot(
                                    own,
                                    result.data(),
                                    words + averaged(factors, List.of(factor)),
                                    test(List.of(factor)) + interactions(List.of(factor)))));
    compared.ifPresent(addFactor);
    result.findings().stream()
        .filter(effect -> effect.variables().size() == 2 && factors.containsAll(effect.variables()))
        .min(
            Comparator.comparing((Finding effect) -> !isCompared(effect))
                .thenComparing(Finding::pValue))
        .flatMap(effect -> means.apply(effect.variables()))
        .ifPresent(
            cells ->
                report.figure(
                    "interaction",
                    () ->
                        interaction(
                            cells,
                            result.data(),
                            words + averaged(factors, cells.factors()),
                            test(cells.factors()) + interactions(cells.factors()))));
    factors.stream()
        .sorted(Comparator.comparing(factor -> NUISANCE.matcher(factor).matches()))
        .limit(MOST_FACTORS)
        .forEach(addFactor);
  }

  private boolean isCompared(Finding effect) {
    return options
        .comparisons()
        .filter(
            pairs ->
                effect.variables().contains(pairs.factor())
                    && pairs.at().filter(effect.variables()::contains).isPresent())
        .isPresent();
  }

  private Figure interaction(MarginalMeans cells, GroupedData data, String words, String test) {
    List<String> within = result.withinFactors();
    InteractionPlot plot = InteractionPlot.of(cells, data, options);
    if (within.size() == 1 && cells.factors().contains(within.get(0))) {
      plot.withSubjectsAlong(within.get(0));
    }
    return plot.figure(
        words, findings(cells.factors()).findFirst().map(Captions::count).orElse("") + " " + test);
  }

  private Figure factorPlot(MarginalMeans means, GroupedData data, String words, String test) {
    String factor = means.factors().get(0);
    Map<List<String>, Sample> samples = Group.pooled(data, means.factors());
    List<Group> groups =
        means.estimates().stream()
            .map(
                mean ->
                    new Group(
                        mean.name(),
                        samples.getOrDefault(List.of(mean.name()), Sample.empty()),
                        mean.decimalValue(),
                        mean.interval(options.confidence())))
            .toList();
    return new GroupPlot(factor, data.measurement(), groups, options)
        .withEstimates(words)
        .withCount(
            result.hasSingleError()
                ? Optional.empty()
                : findings(means.factors())
                    .findFirst()
                    .or(() -> result.findings().stream().findFirst()))
        .withPairs(
            options
                .comparisons()
                .filter(pairs -> pairs.at().isEmpty() && pairs.factor().equals(factor))
                .map(pairs -> PairMarks.of(pairs, options.alpha())))
        .figure(test);
  }

  private boolean hasLines() {
    return defined(
            () ->
                result.meansAt(
                    result.covariates().get(0),
                    BigDecimal.ONE,
                    result.factors().toArray(String[]::new)))
        .isPresent();
  }

  private Figure fit() {
    String covariate = result.covariates().get(0);
    List<String> factors = result.factors();
    Map<List<String>, Sample> xs = Group.pooled(result.data(covariate), factors);
    List<ScatterPlot.Series> series = new ArrayList<>();
    Group.pooled(result.data(), factors)
        .forEach(
            (levels, y) -> {
              String label = String.join(", ", levels);
              Function<BigDecimal, Interval> line =
                  x -> {
                    MarginalMeans means =
                        result.meansAt(covariate, x, factors.toArray(String[]::new));
                    return means
                        .estimates()
                        .get(Math.max(0, means.labels().indexOf(label)))
                        .interval(options.confidence());
                  };
              series.add(
                  new ScatterPlot.Series(label, Objects.requireNonNull(xs.get(levels)), y, line));
            });
    List<String> order =
        LevelOrder.of(
            series.stream().map(ScatterPlot.Series::name).toList(),
            String.join(", ", factors),
            options);
    series.sort(Comparator.comparingInt(own -> order.indexOf(own.name())));
    String response = result.formula().response();
    return new ScatterPlot(covariate, GroupPlot.axis(response, options), series)
        .figure(
            response
                + " against "
                + covariate
                + (factors.isEmpty() ? "" : ", by " + String.join(" and ", factors)),
            (factors.isEmpty() ? "The line is the fit, with the " : "Lines are the fits, with the ")
                + Digits.percent(options.confidence())
                + " confidence band of the mean. "
                + Captions.count(
                    findings(factors.size() == 1 ? factors : List.of(covariate))
                        .findFirst()
                        .orElse(result.findings().get(0)))
                + " "
                + test(factors.size() == 1 ? factors : List.of(covariate)));
  }

  private Figure observedAndFitted(FittedValues values) {
    String response = GroupPlot.axis(result.formula().response(), options);
    List<BigDecimal> observed =
        IntStream.range(0, values.fitted().size())
            .mapToObj(i -> values.fitted().get(i).add(values.residuals().get(i)))
            .toList();
    return new ScatterPlot(
            "Fitted " + response,
            "Observed " + response,
            List.of(
                new ScatterPlot.Series("", Sample.of(values.fitted()), Sample.of(observed), null)))
        .withDiagonal()
        .figure(
            "Observed and fitted " + result.formula().response(),
            "On the line, they would equal the fit of "
                + result.formula()
                + ". n = "
                + result.count()
                + ". "
                + (isRegression() ? test(List.of()) : ""));
  }

  /**
   * Quotes the finding for some variables. A regression's verdict has only that of the whole model.
   */
  private String test(List<String> variables) {
    if (isRegression()) {
      return Captions.of(report.result().orElseThrow(), options);
    }
    return findings(variables)
        .map(effect -> Captions.of("The " + effect.description(options.alpha()), effect, options))
        .collect(Collectors.joining(" "));
  }

  /** Names the significant interactions that a figure of some factors cannot show. */
  private String interactions(List<String> shown) {
    List<String> hidden =
        result.findings().stream()
            .filter(
                effect ->
                    effect.variables().size() > shown.size()
                        && effect.variables().containsAll(shown)
                        && effect.rejects(options.alpha()))
            .map(effect -> "the " + effect.description(options.alpha()))
            .toList();
    return hidden.isEmpty()
        ? ""
        : " Significant, and not shown: " + String.join(", ", hidden) + ".";
  }

  private Stream<Finding> findings(List<String> variables) {
    return result.findings().stream()
        .filter(effect -> Set.copyOf(effect.variables()).equals(Set.copyOf(variables)));
  }

  private boolean isRegression() {
    return report.result().orElseThrow() instanceof RegressionResult;
  }

  private static String averaged(List<String> factors, List<String> shown) {
    List<String> others = factors.stream().filter(factor -> !shown.contains(factor)).toList();
    return others.isEmpty() ? "" : ", averaged over " + String.join(" and ", others);
  }

  private static Optional<MarginalMeans> defined(Supplier<MarginalMeans> source) {
    try {
      MarginalMeans means = source.get();
      return Optional.of(means).filter(own -> !own.estimates().isEmpty());
    } catch (DegenerateDataException undefined) {
      return Optional.empty();
    }
  }
}
