package dev.tailwise.report;

import static dev.tailwise.report.ShownNumbers.all;
import static dev.tailwise.report.ShownNumbers.assertShows;
import static dev.tailwise.report.ShownNumbers.json;
import static dev.tailwise.report.ShownNumbers.unescaped;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tailwise.chart.Baseline;
import dev.tailwise.chart.ChartPoint;
import dev.tailwise.chart.ChartResult;
import dev.tailwise.chart.ControlChart;
import dev.tailwise.chart.ControlChart.Type;
import dev.tailwise.chart.Rule;
import dev.tailwise.chart.Subgroup;
import dev.tailwise.summary.Transform;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** The text, the JSON and the figure of a chart tell one story. The data are simulated. */
class ChartReportTest {
  private static final ControlChart T2 = ControlChart.tSquared();

  private static final List<Named<ChartResult>> CHARTS =
      Stream.of(
              phases("T²", T2, 1, 3),
              phases("T² of subgroups", T2, 5, 2),
              phases(
                  "calibrated T² with lags",
                  T2.withLags(1).withCalibration().withRobustEstimate(),
                  1,
                  3),
              phases("components", T2.withComponents(1).withRobustEstimate(), 1, 4),
              phases("MEWMA", ControlChart.mewma(0.3), 1, 3),
              phases("generalized variance", ControlChart.generalizedVariance(), 6, 2),
              phases(
                  "individuals with rules",
                  ControlChart.of(Type.INDIVIDUALS).withRules(Rule.nelson()),
                  1,
                  1),
              phases(
                  "Xbar–R on a scale", ControlChart.of(Type.XBAR_R).withScale(Transform.LOG), 4, 1),
              phases("Xbar–S", ControlChart.of(Type.XBAR_S), 4, 1),
              phases("EWMA", ControlChart.of(Type.EWMA).withLambda(0.3), 1, 1))
          .flatMap(List::stream)
          .toList();

  /** Returns a study with one fault excluded and one not, and new points with a lasting fault. */
  private static List<Named<ChartResult>> phases(
      String name, ControlChart chart, int size, int variables) {
    Random random = new Random(5);
    List<String> names = List.of("a", "b", "c", "d").subList(0, variables);
    List<Subgroup> past =
        IntStream.rangeClosed(1, 60)
            .mapToObj(i -> point(random, "P" + i, size, variables, i == 20 || i == 45))
            .toList();
    List<Subgroup> later =
        IntStream.rangeClosed(1, 15)
            .mapToObj(i -> point(random, "N" + i, size, variables, i > 11))
            .toList();
    return List.of(
        Named.of(name + ", Phase I", chart.withExcluded(List.of("P20")).study(past, names)),
        Named.of(
            name + ", Phase II",
            chart.withExcluded(List.of("P20", "P45")).study(past, names).baseline().judge(later)));
  }

  /** A fault moves the first variable, and widens a subgroup. */
  private static Subgroup point(
      Random random, String label, int size, int variables, boolean fault) {
    double[][] rows = new double[size][variables];
    for (double[] row : rows) {
      double common = random.nextGaussian();
      for (int i = 0; i < variables; i++) {
        double noise = (common + random.nextGaussian() / 2) * (fault && size > 1 ? 5 : 1);
        row[i] = Math.rint(100 * (50 + noise + (fault && i == 0 ? 25 : 0))) / 100;
      }
    }
    return Subgroup.of(label, rows);
  }

  private static List<String> labels(JsonNode json, Predicate<JsonNode> chosen) {
    return StreamSupport.stream(json.get("points").spliterator(), false)
        .filter(chosen)
        .map(point -> point.get("label").asText())
        .toList();
  }

  /** Returns the description of each panel of the main figure. */
  private static String[] panels(Report report) {
    return unescaped(all(report.svg(), "<desc>(.*)</desc>").get(0)).split("Below it: ", -1);
  }

  private static int marked(String panel, String name) {
    return all(panel, "(\\d+) points? for \"" + name + "\"").stream()
        .mapToInt(Integer::parseInt)
        .sum();
  }

  @ParameterizedTest
  @FieldSource("CHARTS")
  void theTextAndTheJsonNameTheSameSignals(ChartResult chart) {
    Report report = Report.of(chart);
    JsonNode json = json(report);
    List<String> signals = chart.signals().stream().map(ChartPoint::label).toList();
    assertThat(signals).containsAnyOf("P45", "N12");
    assertThat(labels(json, point -> point.get("signal").asBoolean())).isEqualTo(signals);
    assertThat(json.get("signals").asInt()).isEqualTo(signals.size());
    assertThat(all(report.text(), "^([PN]\\d+) .*  signal")).isEqualTo(signals);
    assertShows(
        report.text(),
        "# signals? in " + (chart.phase() == 1 ? 59 : 15) + " points",
        json.get("signals"));
    assertThat(all(report.text(), "^([PN]\\d+) .*  excluded"))
        .isEqualTo(labels(json, point -> point.get("excluded").asBoolean()))
        .isEqualTo(chart.phase() == 1 ? List.of("P20") : List.of());
  }

  @ParameterizedTest
  @FieldSource("CHARTS")
  void eachPanelMarksTheSignalsOfItsOwnStatistic(ChartResult chart) {
    Report report = Report.of(chart);
    JsonNode json = json(report);
    String[] panels = panels(report);
    Predicate<JsonNode> counted = point -> !point.get("excluded").asBoolean();
    Predicate<JsonNode> first =
        point ->
            point.has("rules")
                ? !point.get("rules").isEmpty()
                : statistic(point).asDouble() > point.get("ucl").asDouble();
    Predicate<JsonNode> second =
        point ->
            point.path("spread").path("signal").asBoolean()
                || point.path("spe").asDouble() > point.path("spe_ucl").asDouble();
    assertThat(labels(json, counted.and(first.or(second))))
        .isEqualTo(labels(json, point -> point.get("signal").asBoolean()));
    assertThat(marked(panels[0], "Signal")).isEqualTo(labels(json, counted.and(first)).size());
    assertThat(Stream.of(panels).skip(1).mapToInt(panel -> marked(panel, "Signal")).sum())
        .isEqualTo(labels(json, counted.and(second)).size());
  }

  @ParameterizedTest
  @FieldSource("CHARTS")
  void theGravestEpisodeIsTheSameInEachFormat(ChartResult chart) {
    Report report = Report.of(chart);
    JsonNode gravest = json(report).get("episodes").get(0);
    String from = gravest.get("from").asText();
    String to = gravest.get("to").asText();
    String told =
        (from.equals(to) ? from : from + " to " + to) + ": " + gravest.get("reading").asText();
    assertThat(report.text()).contains(told + ". ");
    assertThat(panels(report)[0])
        .contains("a shaded band for \"" + told.substring(0, Math.min(40, told.length())));
  }

  @ParameterizedTest
  @FieldSource("CHARTS")
  void theLimitsAreTheSameInEachFormat(ChartResult chart) {
    Report report = Report.of(chart);
    JsonNode json = json(report);
    JsonNode last = json.get("points").get(chart.points().size() - 1);
    String[] panels = panels(report);
    assertThat(last.get("ucl").asDouble())
        .isEqualTo(chart.points().get(chart.points().size() - 1).upperLimit());
    assertThat(json.get("ucl").isNull())
        .isEqualTo(chart.commonLimit().isEmpty() && !json.has("lcl"));
    if (json.get("ucl").isNull()) {
      // The outlier that a robust estimate left out has a limit of its own.
      assertShows(report.text(), "^P45 +[\\d.]+ +# ", json.at("/points/44/ucl"));
    } else {
      assertThat(json.get("ucl")).isEqualTo(last.get("ucl"));
      assertShows(report.text(), "^(?:Upper control|Calibrated) limit +#", json.get("ucl"));
    }
    // A limit that changes is named by its last value.
    String latest = "(?:, latest| [\\d.]+, then)? #\"";
    assertShows(panels[0], "\"(?:Upper limit|Limit)" + latest, last.get("ucl"));
    if (json.has("lcl")) {
      assertShows(
          report.text(),
          "^Centre +#\\RLower control limit +#",
          json.get("centre"),
          json.get("lcl"));
      assertShows(
          panels[0], "\"Centre #\".*\"Lower limit" + latest, json.get("centre"), json.get("lcl"));
    }
    if (json.has("spread")) {
      assertShows(report.text(), "^Its upper limit +#", json.at("/spread/ucl"));
      assertShows(panels[1], "\"Upper limit #\"", json.at("/spread/ucl"));
    }
    if (last.has("spe")) {
      assertShows(panels[1], "\"Limit" + latest, last.get("spe_ucl"));
    }
  }

  @ParameterizedTest
  @FieldSource("CHARTS")
  void eachPointIsDrawnAndListedAtItsValue(ChartResult chart) {
    Report report = Report.of(chart);
    String page = report.html();
    String top = page.substring(page.indexOf("class=\"tip\""));
    String text = report.text();
    for (JsonNode point : json(report).get("points")) {
      String label = point.get("label").asText();
      assertShows(top, "<title>" + label + ": #</title>", statistic(point));
      if (point.get("signal").asBoolean()) {
        assertShows(
            text,
            "^" + label + (point.get("n").asInt() > 1 ? " +\\d" : "") + " +# ",
            statistic(point));
      }
    }
  }

  /** The limit for two known variables is −2 log α. */
  @Test
  void aChartNamesItsBaselinesScaleOnce() {
    ChartResult chart =
        Baseline.known(List.of("a", "b"), new double[2], new double[][] {{1, 0}, {0, 1}})
            .assumingScale(Transform.LOG10)
            .judge(List.of(Subgroup.of("N1", new double[] {10, 100})));
    Report report = Report.of(chart);
    assertThat(report.text())
        .containsOnlyOnce(", on the log10 scale")
        .contains("On the log10 scale, no signal in 1 point.")
        .isEqualTo(
            Report.of(chart, ReportOptions.defaults().withTransform(Transform.LOG10)).text());
    assertThat(report.svg()).contains("Values are on the log10 scale.");
    assertThat(json(report).get("transform").asText()).isEqualTo("log10");
    assertThat(json(report).at("/points/0/t2").asDouble()).isEqualTo(5);
    assertThat(json(report).get("ucl").asDouble()).isCloseTo(-2 * Math.log(0.0027), within(1e-12));
  }

  private static JsonNode statistic(JsonNode point) {
    return Stream.of("t2", "variance_ratio", "value")
        .filter(point::has)
        .map(point::get)
        .findAny()
        .orElseThrow();
  }
}
