package dev.tailwise.report;

import static dev.tailwise.report.ShownNumbers.all;
import static dev.tailwise.report.ShownNumbers.assertShows;
import static dev.tailwise.report.ShownNumbers.json;
import static dev.tailwise.report.ShownNumbers.unescaped;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tailwise.quality.Capability;
import dev.tailwise.quality.CapabilityIndex;
import dev.tailwise.quality.CapabilityResult;
import dev.tailwise.quality.GaugeStudy;
import dev.tailwise.summary.GroupedData;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The text, the JSON and the figures of a capability or gauge study agree. */
class QualityReportTest {
  private static final List<Capability> SPECIFICATIONS =
      List.of(
          Capability.between(23.5, 29).withTarget(25.5),
          Capability.atLeast(23.5),
          Capability.atMost(26).withTarget(25));

  private static double[] simulated() {
    Random random = new Random(4);
    return DoubleStream.generate(() -> Math.rint(2500 + 70 * random.nextGaussian()) / 100)
        .limit(80)
        .toArray();
  }

  @ParameterizedTest
  @FieldSource("SPECIFICATIONS")
  void eachIndexIsUnderItsOwnNameWithTheChosenInterval(Capability specification) {
    CapabilityResult result = specification.study(simulated());
    Report report = Report.of(result, ReportOptions.defaults().withConfidence(0.9));
    JsonNode json = json(report);
    for (CapabilityIndex index : result.indices()) {
      String key = index.name().toLowerCase(Locale.ROOT);
      JsonNode interval = json.at("/index_intervals/" + key);
      assertThat(json.at("/indices/" + key).asDouble()).isEqualTo(index.value());
      assertThat(interval.get(0).asDouble()).isEqualTo(index.interval(0.9).lower());
      assertShows(
          report.text(),
          "^" + index.name() + " +# +# to #",
          json.at("/indices/" + key),
          interval.get(0),
          interval.get(1));
    }
    assertThat(json.get("indices")).filteredOn(JsonNode::isNumber).hasSameSizeAs(result.indices());
    assertShows(
        report.text(),
        "Cpk = # \\(90% interval # to #\\)",
        json.at("/indices/cpk"),
        json.at("/index_intervals/cpk/0"),
        json.at("/index_intervals/cpk/1"));
  }

  @ParameterizedTest
  @FieldSource("SPECIFICATIONS")
  void theHistogramHoldsEveryValueAndTheSpecification(Capability specification) {
    Report report = Report.of(specification.study(simulated()), ReportOptions.defaults());
    JsonNode json = json(report);
    String figure = report.svg();
    Map.of("lsl", "LSL", "usl", "USL", "target", "Target")
        .forEach(
            (key, name) -> {
              if (json.get(key).isNull()) {
                assertThat(figure).doesNotContain(name);
              } else {
                assertShows(figure, ">" + name + " #<", json.get(key));
              }
            });
    assertThat(
            all(report.html(), ", Count (\\d+)</title>").stream().mapToInt(Integer::parseInt).sum())
        .isEqualTo(json.get("n").asInt())
        .isEqualTo(80);
  }

  @Test
  void theSharesBeyondTheLimitsAddUp() {
    Report report =
        Report.of(Capability.between(24, 26).study(simulated()), ReportOptions.defaults());
    JsonNode ppm = json(report).get("ppm");
    Map.of(
            "expected_within",
            "Expected, sigma within",
            "expected_overall",
            "Expected, sigma overall",
            "observed",
            "Observed")
        .forEach(
            (key, name) -> {
              JsonNode own = ppm.get(key);
              assertShows(
                  report.text(),
                  "^" + name + " +# +# +#",
                  own.get("below"),
                  own.get("above"),
                  own.get("total"));
              assertThat(own.get("total").asDouble())
                  .isCloseTo(
                      own.get("below").asDouble() + own.get("above").asDouble(), within(1e-6));
            });
    assertThat(ppm.at("/observed/below").asDouble())
        .isPositive()
        .isCloseTo(
            DoubleStream.of(simulated()).filter(x -> x < 24).count() * 1e6 / 80, within(1e-6));
  }

  @Test
  void aProcessOutOfControlIsToldByPpkWithAWarning() {
    double[] values = simulated();
    values[40] = 32;
    Report report = Report.of(Capability.between(10, 40).study(values), ReportOptions.defaults());
    assertShows(report.text(), "not in control.* Ppk = # ", json(report).at("/indices/ppk"));
    String warning = json(report).at("/warnings/0").asText();
    assertThat(warning).contains("out of control", "41");
    assertThat(report.text()).contains(warning).doesNotContain("is capable");
  }

  /** Repeats differ by 2, so the range chart's limit is D₄ = 3.267 times that. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aGaugesSharesAreTheSameInEachFormat(boolean interaction) {
    GroupedData data = GroupedData.empty("size", "operator", "part");
    for (int part = 0; part < 4; part++) {
      double other = 10 * part + 2 + (interaction ? 9 * (part % 2) : 0);
      data.add(List.of("A", "" + part), 10 * part - 1, 10 * part + 1)
          .add(List.of("B", "" + part), other - 1, other + 1);
    }
    Report report =
        Report.of(
            GaugeStudy.crossed().withTolerance(90).study(data, "part", "operator"),
            ReportOptions.defaults());
    JsonNode json = json(report);
    String text = report.text();
    String page = unescaped(report.html());
    Map<String, String> drawn =
        Map.of(
            "gauge",
            "Gauge R&R",
            "repeatability",
            "Repeatability",
            "reproducibility",
            "Reproducibility",
            "part",
            "Part");
    assertThat(json.get("sources").findValuesAsText("source")).containsAll(drawn.keySet());
    for (JsonNode source : json.get("sources")) {
      String name = drawn.get(source.get("source").asText());
      assertThat(source.get("variance"))
          .isEqualTo(json.at("/variance_components/" + source.get("source").asText()));
      if (name != null) {
        assertShows(
            text,
            "^" + name + " +# +# +# +# +#",
            source.get("variance"),
            source.get("percent_contribution"),
            source.get("sd"),
            source.get("percent_study_variation"),
            source.get("percent_tolerance"));
        assertShows(
            page, "Of the variance, " + name + ", Percent #<", source.get("percent_contribution"));
        assertShows(
            page,
            "Of the study variation, " + name + ", Percent #<",
            source.get("percent_study_variation"));
        assertShows(
            page, "Of the tolerance, " + name + ", Percent #<", source.get("percent_tolerance"));
      }
    }
    assertShows(
        text,
        "makes #% of the study variation, and gives # distinct.* takes #% of the tolerance",
        json.get("percent_study_variation"),
        json.get("distinct_categories"),
        json.get("percent_tolerance"));
    assertThat(json.get("interaction_pooled").asBoolean()).isNotEqualTo(interaction);
    assertThat(text.contains("of which interaction")).isEqualTo(interaction);
    assertThat(report.withFigure("ranges").svg()).contains(">Limit 6.53<");
  }
}
