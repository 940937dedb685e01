package dev.tailwise.report.builder;

import dev.tailwise.distribution.FisherF;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Finding;
import dev.tailwise.inference.GroupMean;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.anova.AnovaResult;
import dev.tailwise.inference.anova.AnovaRow;
import dev.tailwise.inference.anova.Comparisons;
import dev.tailwise.inference.anova.FittedValues;
import dev.tailwise.inference.anova.LinearModelResult;
import dev.tailwise.inference.anova.PostHoc;
import dev.tailwise.message.Names;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.figure.Axis;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.Figures;
import dev.tailwise.report.figure.LevelLayer;
import dev.tailwise.report.figure.PointsLayer;
import dev.tailwise.report.figure.Role;
import dev.tailwise.report.option.Options;
import dev.tailwise.report.plot.GroupPlot;
import dev.tailwise.report.plot.ModelPlots;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The document of an analysis of variance. What it shows depends on the design's shape, and not on
 * how that was written down.
 */
record ModelBuilder(LinearModelResult result, Options options) {
  private static final String SMALLEST_P =
      "the overall p (the smallest of the effects' p-values, times their number)";

  /** More cells of several factors than this are listed in data formats only. */
  private static final int MOST_CELLS_SHOWN = 60;

  /** So many columns of wide data are listed in the title. */
  private static final int MOST_NAMED = 12;

  /** Returns the document of a one-way analysis, which may have mean squares and no data. */
  static Document of(AnovaResult result, Options options) {
    if (!result.groups().isEmpty()) {
      return new ModelBuilder(result.fit(), options).build();
    }
    double[] df = result.degreesOfFreedom();
    Document report =
        Builders.start(result, "from mean squares", options)
            .data("n", Value.count(result.count()))
            .mainTable(
                AnovaTable.withErrors(
                    AnovaTable.of(result.table(), result.betweenGroups().source())))
            .figure(
                "tail",
                () ->
                    Figures.tail(
                        "F if the means were equal; the shaded tail is p = " + result.pValue(),
                        "F",
                        FisherF.of(df[0], df[1]),
                        result.statistic(),
                        Alternative.GREATER));
    new SizesSection(options).addOfOneWay(report, result, true);
    return report;
  }

  Document build() {
    List<GroupMean> groups = result.groups();
    boolean ofOneFactor = !groups.isEmpty() && factors().size() == 1 && result.hasIntercept();
    Document report = start();
    addGroups(report, groups);
    if (result.poolsVariances()) {
      report.mainTable(table(result.oneWay().isEmpty()));
    }
    new SizesSection(options).add(report, result, ofOneFactor);
    SphericitySection.add(report, result, ofOneFactor);
    addMeans(report, ofOneFactor);
    ModelPlots plots = new ModelPlots(report, result, options);
    if (ofOneFactor) {
      plots.addOfOneFactor(groups);
    } else {
      plots.addOfModel();
    }
    addComparisons(report, ofOneFactor ? groups.size() : 0);
    new MeansSection(options).addContrasts(report);
    addResiduals(report);
    addNotes(report);
    return report;
  }

  Table<AnovaRow> table(boolean sizesShown) {
    return AnovaTable.withEffectSizes(result.table(), options.confidence(), sizesShown)
        .withCaption(
            result.effects().size() > 1
                ? "Type " + result.sumsOfSquares().number() + " sums of squares"
                : "");
  }

  void addResiduals(Document report) {
    if (result.hasSingleError() && result.data().values().isPresent()) {
      report.figure(
          "residuals",
          () ->
              residualFigure(
                  GroupPlot.axis(result.formula().response(), options),
                  result.fittedValues().orElseThrow()));
    }
    Builders.addQuantiles(report, result.residuals());
  }

  private Document start() {
    Document report =
        Builders.start(result, subject(), options)
            .withSubjects(result.subjects())
            .data("n", Value.count(result.count()));
    if (result.poolsVariances()) {
      report
          .data("model", Value.text(result.formula().toString()))
          .data("ss_type", Value.count(result.sumsOfSquares().number()));
    }
    if (result.findings().size() > 1) {
      report.withPValueName(result.hasSingleError() ? "the whole model's p" : SMALLEST_P);
    }
    if (!result.withinFactors().isEmpty() || !result.subjects().isEmpty()) {
      report.data("subjects_dropped", Value.count(result.droppedSubjectCount()));
    }
    if (!result.withinFactors().isEmpty()) {
      report
          .data("subjects", Value.count(result.rowCount()))
          .field(
              "between",
              result.factors().isEmpty() ? null : "Between subjects",
              names(result.factors()))
          .field(
              "within",
              factors().size() == 1 ? null : "Within subjects",
              names(result.withinFactors()));
    }
    return report;
  }

  /** A design whose factors are simply crossed is named by them, and any other by its formula. */
  private String subject() {
    List<String> factors = factors();
    boolean repeated = !result.withinFactors().isEmpty();
    boolean crossed =
        !result.groups().isEmpty()
            && result.findings().size() == (1L << factors.size()) - 1
            && result.hasIntercept();
    String response = result.formula().response();
    String what = result.formula().toString();
    if (factors.size() == 1
        && Names.isStandIn(response)
        && (repeated || Names.isStandIn(factors.get(0)))
        && result.levels(factors.get(0)).size() <= MOST_NAMED) {
      what = String.join(", ", result.levels(factors.get(0)));
    } else if (repeated || crossed) {
      what = response + " by " + String.join(", ", factors);
    }
    return what
        + " ("
        + (repeated
            ? Digits.count(result.rowCount(), "subject")
            : Digits.count(result.count(), "observation"))
        + ")";
  }

  private void addGroups(Document report, List<GroupMean> groups) {
    if (groups.isEmpty()) {
      return;
    }
    boolean several = factors().size() > 1;
    Table<?> table =
        GroupTable.of(groups, options.confidence())
            .withFootnote(
                result.hasSingleError() && result.poolsVariances() ? GroupTable.POOLED : "")
            .withCaption(several ? "Cells of " + String.join(", ", factors()) : "");
    boolean shown =
        several
            ? groups.size() <= MOST_CELLS_SHOWN && groups.size() < result.count()
            : groups.size() <= PostHoc.MAX_GROUPS;
    if (!shown && !several) {
      report.note("JSON lists the means of the " + groups.size() + " groups.");
    }
    report.table(shown ? table : table.hidden());
    OriginalScale.of(options)
        .filter(scale -> shown || !several)
        .ifPresent(scale -> scale.addMeans(report, groups, options.confidence()));
  }

  /**
   * People do not see the means twice: not beside the groups of one factor, nor beside the letters
   * of comparisons.
   */
  private void addMeans(Document report, boolean ofOneFactor) {
    MeansSection section = new MeansSection(options);
    Map<String, Integer> levels = new LinkedHashMap<>();
    factors().forEach(factor -> levels.put(factor, result.levels(factor).size()));
    if (ofOneFactor) {
      section.addMeans(
          report,
          Collections.max(levels.values()) <= PostHoc.MAX_GROUPS
              ? List.of(result.means(factors().get(0)))
              : List.of(),
          null);
    } else if (!result.covariates().isEmpty()) {
      section.addMeans(
          report,
          section.choose(levels, result::means),
          "Adjusted means, at the mean of " + String.join(", ", result.covariates()));
    } else {
      boolean lettered =
          options
              .comparisons()
              .filter(pairs -> !pairs.letters(options.alpha()).isEmpty())
              .isPresent();
      section.addMeans(
          report, section.choose(levels, result::means), lettered ? null : "Marginal means");
    }
  }

  /**
   * Adds the comparisons that were asked for, or else advises them where so many groups of one
   * factor differ.
   */
  private void addComparisons(Document report, int groups) {
    if (options.comparisons().isPresent()) {
      Comparisons pairs = options.comparisons().get();
      if (!result.poolsVariances() && pairs.poolsVariances()) {
        report.note(
            Note.warning("These comparisons assume equal variances, which Welch's test does not.")
                .withAdvice(Advice.GAMES_HOWELL));
      }
      Optional<PValue> overall =
          result.findings().stream()
              .filter(
                  finding ->
                      groups > 0
                          || (pairs.at().isEmpty() && finding.effect().equals(pairs.factor())))
              .map(Finding::pValue)
              .min(Comparator.naturalOrder());
      new PostHocSection(options).add(report, pairs, overall);
    } else if (groups > 2
        && groups <= PostHoc.MAX_GROUPS
        && result.findings().get(0).rejects(options.alpha())) {
      report.advise(
          result.poolsVariances()
              ? result.oneWay().map(AnovaResult::comparisonAdvice).orElse(Advice.HOLM)
              : Advice.GAMES_HOWELL);
    }
  }

  private void addNotes(Document report) {
    double alpha = options.alpha();
    List<Finding> significant =
        result.findings().stream().filter(finding -> finding.rejects(alpha)).toList();
    if (!result.pValue().isBelow(alpha) && !significant.isEmpty()) {
      report.note(
          "An effect is significant by itself, but "
              + report.pValueName().orElse("p")
              + " is "
              + result.pValue().toStringBeside(alpha)
              + ". A summary of several tests and the exit status go by that.");
    }
    Set<List<String>> all =
        result.findings().stream().map(Finding::variables).collect(Collectors.toSet());
    // A nested term, whose inner factor has no line of its own, is no interaction.
    if (significant.stream()
        .map(Finding::variables)
        .anyMatch(
            names ->
                names.size() > 1 && names.stream().allMatch(name -> all.contains(List.of(name))))) {
      report.note(
          "With an interaction, one effect depends on the other's level, and a main effect is only an average.");
    }
  }

  private List<String> factors() {
    return Stream.concat(result.factors().stream(), result.withinFactors().stream()).toList();
  }

  private static Figure residualFigure(String measurement, FittedValues values) {
    Axis axis = Axis.around("Fitted " + measurement, values.fitted());
    return new Figure(
        "Residuals against fitted values",
        axis,
        Axis.numeric("Residual"),
        List.of(
            new LevelLayer("", Role.REFERENCE, 0),
            new PointsLayer(
                "",
                Role.OBSERVED,
                values.fitted().stream().mapToDouble(axis::position).toArray(),
                values.residuals().stream().mapToDouble(BigDecimal::doubleValue).toArray(),
                List.of())));
  }

  private static Value names(List<String> names) {
    return new Value.Worded(
        String.join(", ", names), new Value.Sequence(names.stream().map(Value::text).toList()));
  }
}
