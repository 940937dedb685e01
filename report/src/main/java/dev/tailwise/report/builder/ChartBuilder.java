package dev.tailwise.report.builder;

import dev.tailwise.chart.Baseline;
import dev.tailwise.chart.ChartPoint;
import dev.tailwise.chart.ChartResult;
import dev.tailwise.chart.Contribution;
import dev.tailwise.chart.ControlChart;
import dev.tailwise.chart.Episode;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.option.Options;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;

/** The report of a chart. People see the episodes first; data formats get every point. */
public record ChartBuilder(ChartResult charted, Options options) {
  private static final int MOST_LISTED = 30;
  private static final int MOST_EXPLAINED = 2;

  /** More variables than this are not listed for people, and only the largest contributions are. */
  static final int FEW_VARIABLES = 10;

  private static final int MOST_IN_TITLE = 60;

  public Document build() {
    Baseline baseline = charted.baseline();
    PointTable columns = new PointTable(baseline, options.pointName());
    List<ChartPoint> points = charted.points();
    String span =
        charted.earlierCount() > 0
            ? "the last "
                + points.size()
                + " of "
                + (charted.earlierCount() + points.size())
                + " points"
            : Digits.count(points.size(), "point");
    ChartVerdict verdict = new ChartVerdict(charted);
    Document report =
        Document.titled(
                title(
                        baseline,
                        charted.phase() == 1 ? "I" : charted.pastCount() > 0 ? "I and II" : "II")
                    + " ("
                    + span
                    + ")")
            .withLevel(baseline.chart().alpha())
            .withVerdictFirst()
            .withLabelFirst(verdict.leadsWithEpisode())
            .withVerdict(verdict.sentence())
            .data("test", Value.text(baseline.chart().toString()))
            .data("phase", Value.count(charted.phase()))
            .data("n", Value.count(charted.count()))
            .data("rows_skipped", Value.count(0))
            .data("signals", Value.count(charted.signalCount()))
            .table(episodes(Table.forData("episodes", charted.episodes()), baseline));
    new BaselineSection(charted).addTo(report);
    verdict.episodes().forEach(report::note);
    charted.notes().forEach(report::note);
    addSettings(report, columns);
    report.mainTable(columns.forData(points, charted.pastCount()));
    addPoints(report, columns);
    new ChartFigures(charted, columns.symbol(), options.pointName()).addTo(report);
    onsets().forEach(signal -> report.table(contributions(signal)));
    return Builders.finish(
        report, baseline.transform().map(options::withTransform).orElse(options));
  }

  public static String title(Baseline baseline, String phase) {
    String names = String.join(", ", baseline.variables());
    return baseline.chart()
        + ", Phase "
        + phase
        + ": "
        + (names.length() <= MOST_IN_TITLE || baseline.variables().size() == 1
            ? names
            : baseline.variables().size() + " variables")
        + baseline.levelsOf().map(name -> " by " + name).orElse("");
  }

  private void addSettings(Document report, PointTable columns) {
    Baseline baseline = charted.baseline();
    ControlChart chart = baseline.chart();
    boolean mewma = chart.type() == ControlChart.Type.MEWMA;
    boolean byRunLength = mewma && !baseline.isCalibrated();
    String limit = baseline.isCalibrated() ? "Calibrated limit" : "Upper control limit";
    columns
        .ofOneVariable()
        .ifPresentOrElse(
            own -> own.addLines(report, charted),
            () ->
                report.field(
                    "ucl",
                    charted.commonLimit().isPresent() ? limit : null,
                    Value.number(charted.commonLimit())));
    double rate = charted.falseAlarmRate();
    boolean shewhart = chart.type().spreadName().isPresent();
    report
        .field(
            "alpha",
            byRunLength ? null : shewhart ? "False-alarm rate, both charts" : "False-alarm rate",
            new Value.Worded(
                Digits.given(
                    BigDecimal.valueOf(rate)
                        .round(new MathContext(shewhart || chart.type().isOfCounts() ? 2 : 4))),
                Value.number(rate)))
        .field("run_length", byRunLength ? "Run length in control" : null, Value.number(1 / rate));
    double expected = charted.expectedFalseAlarmRate();
    // A warning that the rate will not hold outranks a figure that assumes that it does.
    boolean trusted =
        charted.notes().stream().noneMatch(note -> note.isWarning() && note.advice().isPresent());
    report.field(
        "expected_alpha",
        Math.abs(expected - rate) > rate / 10 && trusted ? "Rate to expect of new points" : null,
        Value.significant(expected, 2));
    if (chart.type().isAveraged()) {
      report.field("lambda", "λ", Value.given(BigDecimal.valueOf(chart.lambda())));
    }
    report
        .data("calibrated", Value.flag(baseline.isCalibrated()))
        .field("lags", baseline.lags() > 0 ? "Lags" : null, Value.count(baseline.lags()))
        .field(
            "components",
            baseline.components() > 0 ? "Components" : null,
            Value.count(baseline.components()));
  }

  /** Returns the report of a call that found no new row to judge. */
  public static Document withoutPoints(Baseline baseline, String pointName) {
    return Document.titled(title(baseline, "II"))
        .withVerdict("There are no new rows.")
        .data("test", Value.text(baseline.chart().toString()))
        .data("phase", Value.count(2))
        .data("n", Value.count(0))
        .data("rows_skipped", Value.count(0))
        .data("signals", Value.count(0))
        .table(episodes(Table.forData("episodes", List.of()), baseline))
        .mainTable(new PointTable(baseline, pointName).forData(List.of(), 0));
  }

  /** Adds the keys of an episode to a table. */
  public static Table<Episode> episodes(Table<Episode> start, Baseline baseline) {
    Table<Episode> table =
        start
            .column("from", null, episode -> Value.text(episode.from()))
            .column("to", null, episode -> Value.text(episode.to()))
            .column("signals", null, episode -> Value.count(episode.signalCount()))
            .column(
                "variables",
                null,
                episode ->
                    new Value.Sequence(episode.variables().stream().map(Value::text).toList()))
            .column("reading", null, episode -> Value.text(episode.reading()));
    return baseline.levelsOf().isEmpty()
        ? table
        : table.column("by", null, episode -> Value.text(episode.level()));
  }

  /**
   * Returns the first signal of each of the gravest episodes, where it has contributions to show.
   */
  private List<ChartPoint> onsets() {
    int variables = charted.baseline().variables().size();
    return charted.episodes().stream()
        .limit(variables == 1 ? 0 : variables > FEW_VARIABLES ? 1 : MOST_EXPLAINED)
        .filter(
            episode ->
                episode.firstIndex() >= charted.earlierCount() && !episode.variables().isEmpty())
        .map(episode -> charted.points().get((int) (episode.firstIndex() - charted.earlierCount())))
        .filter(ChartPoint::isJudged)
        .toList();
  }

  private void addPoints(Document report, PointTable columns) {
    List<ChartPoint> all = charted.points();
    List<ChartPoint> notable = all.size() <= MOST_LISTED ? all : charted.pointsOfNote();
    List<ChartPoint> shown = notable.subList(0, Math.min(notable.size(), MOST_LISTED));
    if (!shown.isEmpty()) {
      double limit = charted.commonLimit().orElse(Double.NaN);
      String caption =
          shown.size() == all.size()
              ? ""
              : (shown.size() < notable.size() ? "The first " + shown.size() + " points" : "Points")
                  + " of note (CSV lists all)";
      report.table(
          columns
              .forPeople(shown, shown.stream().anyMatch(point -> point.upperLimit() != limit))
              .withCaption(caption));
    }
  }

  private static Table<Contribution> contributions(ChartPoint signal) {
    List<Contribution> all =
        signal.contributions().stream()
            .filter(part -> !signal.absent().contains(part.variable()))
            .toList();
    boolean many = all.size() > FEW_VARIABLES;
    return Table.forPeople(
            many
                ? all.stream()
                    .sorted(Comparator.comparingDouble(Contribution::value).reversed())
                    .limit(FEW_VARIABLES / 2)
                    .toList()
                : all)
        .withCaption(
            (many ? "The largest parts of the signal at " : "The signal at ") + signal.label())
        .column(null, "Variable", c -> Value.text(c.variable()))
        .column(null, "Contribution", c -> PointTable.statistic(c.value()))
        .column(null, "z", c -> PointTable.statistic(c.deviation()))
        .column(
            null,
            "",
            c ->
                Value.text(
                    switch (c.cause()) {
                      case ALONE -> "out by itself";
                      case RELATION -> "breaks its relation";
                      case NONE -> "";
                    }));
  }
}
