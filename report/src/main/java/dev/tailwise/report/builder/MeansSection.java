package dev.tailwise.report.builder;

import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.anova.LinearEstimate;
import dev.tailwise.inference.anova.MarginalMeans;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.option.Options;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Adds marginal means and contrasts to a report. */
record MeansSection(Options options) {
  /** A factor with more levels, such as blocks, gets its means only if they are asked for. */
  private static final int MOST_LEVELS = 30;

  private record Line(String factor, String label, LinearEstimate estimate, Interval interval) {}

  /** Returns the means that were chosen, or else those of each factor that has them. */
  List<MarginalMeans> choose(Map<String, Integer> levels, Function<String, MarginalMeans> means) {
    List<MarginalMeans> found = new ArrayList<>(options.means().stream().toList());
    for (Map.Entry<String, Integer> factor : levels.entrySet()) {
      if (options.means().isEmpty() && factor.getValue() <= MOST_LEVELS) {
        ifDefined(() -> means.apply(factor.getKey())).ifPresent(found::add);
      }
    }
    return found.stream().filter(own -> ifDefined(own::estimates).isPresent()).toList();
  }

  /** Returns the means, unless the data leave them undefined. */
  static <T> Optional<T> ifDefined(Supplier<T> means) {
    try {
      return Optional.of(means.get());
    } catch (DegenerateDataException undefined) {
      return Optional.empty();
    }
  }

  /** Adds the table of means. Without a caption it is for data formats only. */
  void addMeans(Document report, List<MarginalMeans> all, @Nullable String caption) {
    List<Line> lines = new ArrayList<>();
    Set<String> labels = new HashSet<>();
    for (MarginalMeans means : all) {
      String factor = String.join(", ", means.factors());
      // A program can then look a mean up by its group alone.
      String prefix = Collections.disjoint(labels, means.labels()) ? "" : factor + " = ";
      labels.addAll(means.labels());
      means
          .estimates()
          .forEach(
              mean ->
                  lines.add(
                      new Line(
                          factor,
                          prefix + mean.name(),
                          mean,
                          mean.interval(options.confidence()))));
    }
    Table<Line> table =
        Table.of("marginal_means", lines)
            .column("factor", "Factor", line -> Value.text(line.factor()))
            .column(null, "Level", line -> Value.text(line.estimate().name()))
            .column("group", null, line -> Value.text(line.label()));
    addEstimate(table, "mean", "Mean");
    table.column("df", null, line -> Value.degreesOfFreedom(line.estimate().degreesOfFreedom()));
    OriginalScale.of(options)
        .ifPresent(
            scale ->
                table
                    .column(
                        "geometric_mean",
                        "Geometric mean",
                        line -> scale.estimate(line.estimate().value(), line.interval()))
                    .column(
                        "geometric_conf_int",
                        Builders.interval(options.confidence()),
                        line -> scale.interval(line.estimate().value(), line.interval())));
    report.table(caption == null || lines.isEmpty() ? table.hidden() : table.withCaption(caption));
  }

  /**
   * Adds the contrasts that the options hold, if any. Without comparisons they are the main table.
   */
  void addContrasts(Document report) {
    if (options.contrasts().isEmpty()) {
      return;
    }
    Table<?> table =
        tests("contrasts", "contrast", "Contrast", options.contrasts())
            .withCaption(
                options.contrasts().size() > 1
                    ? "Planned contrasts, not adjusted for their number"
                    : "Planned contrast");
    options.contrasts().stream()
        .flatMap(contrast -> contrast.notes().stream())
        .distinct()
        .forEach(report::note);
    report.alsoFind(() -> new FollowUps(options).ofContrasts(options.contrasts()));
    if (options.comparisons().isEmpty()) {
      report.mainTable(table);
    } else {
      report.table(table);
    }
  }

  /** Returns a table of estimates, each with its test against 0. */
  Table<?> tests(String key, String nameKey, String heading, List<LinearEstimate> estimates) {
    Table<Line> table =
        Table.of(
                key,
                estimates.stream()
                    .map(e -> new Line("", e.name(), e, e.interval(options.confidence())))
                    .toList())
            .column(nameKey, heading, line -> Value.text(line.label()));
    addEstimate(table, "estimate", "Estimate");
    return table
        .column("statistic", "t", line -> Value.fixed(line.estimate().statistic(), 2))
        .column("df", null, line -> Value.degreesOfFreedom(line.estimate().degreesOfFreedom()))
        .column("p_value", "p", line -> Value.probability(line.estimate().pValue()));
  }

  private void addEstimate(Table<Line> table, String key, String heading) {
    table
        .column(
            key, heading, line -> Value.estimate(line.estimate().decimalValue(), line.interval()))
        .column(
            "standard_error",
            "SE",
            line ->
                Value.resolved(
                    line.estimate().decimalStandardError(), line.estimate().decimalStandardError()))
        .column(
            "conf_int",
            Builders.interval(options.confidence()),
            line -> Value.interval(line.estimate().decimalValue(), line.interval()));
  }
}
