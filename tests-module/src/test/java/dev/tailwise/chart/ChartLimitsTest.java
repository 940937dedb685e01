package dev.tailwise.chart;

import static dev.tailwise.Closeness.assertClose;
import static dev.tailwise.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.chart.limits.DeterminantRatioDistribution;
import dev.tailwise.summary.VectorSummary;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChartLimitsTest {
  private static final ControlChart T2 = ControlChart.tSquared();
  private static final double[][] ROWS = {{1, 2}, {2, 1}, {3, 5}, {4, 3}, {2, 2}};

  private static ChartResult study(ControlChart chart, int points, int size, int variables) {
    return chart.study(
        Simulated.points(new Random(1), points, size, variables), Simulated.names(variables));
  }

  @Test
  void settingsHaveTheirRanges() {
    assertThat(ControlChart.mewma(0.01).withRunLength(2).alpha()).isEqualTo(0.5);
    assertThat(ControlChart.mewma(1).withRunLength(1e6).alpha()).isEqualTo(1e-6);
    assertRefused("λ", () -> ControlChart.mewma(0.009));
    assertRefused("run length", () -> ControlChart.mewma(0.1).withRunLength(2e6));
    assertRefused("run length", () -> T2.withRunLength(1));
  }

  @Test
  void eachEstimateNeedsItsNumberOfPoints() {
    assertThat(study(T2, 5, 1, 3).points()).hasSize(5);
    assertRefused("at least 5", () -> study(T2, 4, 1, 3));
    assertThat(study(T2.withSuccessiveDifferences(), 8, 1, 4).points()).hasSize(8);
    assertRefused("at least 8", () -> study(T2.withSuccessiveDifferences(), 7, 1, 4));
    assertThat(study(T2, 2, 2, 2).points()).hasSize(2);
    assertRefused("at least 5", () -> study(T2, 2, 2, 3));
    assertRefused("2 subgroups", () -> study(T2, 1, 9, 2));
    assertThat(study(ControlChart.generalizedVariance(), 3, 3, 2).points()).hasSize(3);
    assertRefused("too few subgroups", () -> study(ControlChart.generalizedVariance(), 2, 3, 2));
    assertRefused("no observations", () -> T2.study(new double[0][]));
    assertRefused("at least 4", () -> T2.study(new double[][] {{1, 2}}));
  }

  @Test
  void optionsThatDoNotFitTheDataAreRefused() {
    assertRefused("B9", () -> T2.withExcluded(List.of("B9")).study(ROWS));
    assertRefused("individuals", () -> study(T2.withSuccessiveDifferences(), 5, 3, 2));
    assertRefused("at least 3", () -> study(ControlChart.generalizedVariance(), 9, 2, 2));
    assertRefused(
        "at least 3",
        () ->
            Simulated.standard(2)
                .withChart(ControlChart.generalizedVariance())
                .monitor()
                .observe(1, 2));
  }

  @Test
  void aSubgroupIsAWholeTable() {
    assertRefused("at least 1", () -> Subgroup.of("a", new double[0][]));
    assertRefused(
        "different numbers", () -> Subgroup.of("a", new double[] {1}, new double[] {1, 2}));
    assertRefused("1e-324", () -> Subgroup.of("a", new BigDecimal[] {new BigDecimal("1e400")}));
    assertRefused(
        "1 value",
        () -> Simulated.standard(2).monitor().observe(Subgroup.of("a", new double[] {1})));
    assertRefused("no subgroups", () -> Baseline.ofSubgroups(List.of()));
    assertRefused(
        "no observations",
        () -> Baseline.ofSubgroups(List.of(VectorSummary.of(ROWS), VectorSummary.empty(2))));
  }

  @Test
  void knownParametersMustFitTheVariables() {
    List<String> names = List.of("a", "b");
    double[][] identity = {{1, 0}, {0, 1}};
    assertRefused("1 mean", () -> Baseline.known(names, new double[1], identity));
    assertRefused("2×2", () -> Baseline.known(names, new double[2], new double[][] {{1, 0}, {0}}));
    assertRefused("own name", () -> Baseline.known(List.of("a", "a"), new double[2], identity));
    assertRefused(
        "positive definite",
        () -> Baseline.known(names, new double[2], new double[][] {{1, 1e300}, {1e300, 1}}));
    assertRefused("variable 2", () -> Simulated.standard(2).mean(2));
  }

  @Test
  void summarisedSubgroupsGiveTheMeanOfAllAndTheCovarianceWithin() {
    Baseline baseline =
        Baseline.ofSubgroups(
            List.of(
                VectorSummary.of(new double[][] {{1}, {3}}),
                VectorSummary.of(new double[][] {{10}, {14}})));
    assertThat(baseline.mean(0)).isEqualByComparingTo("7");
    assertThat(baseline.covariance(0, 0)).isEqualByComparingTo("5");
  }

  @Test
  void aMeanWithMoreDigitsThanADoubleIsSubtractedWhole() {
    Baseline baseline =
        Baseline.known(
            List.of("a"),
            new BigDecimal[] {new BigDecimal("1.00000000000000000003")},
            new BigDecimal[][] {{new BigDecimal("1e-40")}});
    assertClose(baseline.monitor().observe(1).contributions().get(0).deviation(), -3, 1e-14);
  }

  @Test
  void theHistoryKeepsTheLastHundredPointsOfItsOwnStatistic() {
    Baseline baseline = study(T2, 103, 1, 1).baseline();
    assertThat(baseline.history())
        .hasSize(100)
        .extracting(PastPoint::label)
        .startsWith("4")
        .endsWith("103");
    assertThat(baseline.withChart(T2.withAlpha(0.1)).history()).hasSize(100);
    assertThat(baseline.withChart(ControlChart.mewma(1)).history()).isEmpty();
  }

  @Test
  void aMonitorNumbersItsPoints() {
    Monitor monitor = Simulated.standard(1).monitor();
    monitor.observe(Subgroup.of("first", new double[] {1}));
    assertThat(monitor.observe(1).label()).isEqualTo("2");
  }

  @Test
  void aVariableAboveItsMeanMayBeTooLowForTheOthers() {
    Baseline baseline =
        Baseline.known(List.of("a", "b"), new double[2], new double[][] {{1, 0.9}, {0.9, 1}});
    assertThat(baseline.monitor().observe(0.2, 2.5).reading())
        .startsWith("b breaks")
        .contains("too high");
    assertThat(baseline.monitor().observe(-2.5, -0.2).reading())
        .startsWith("a breaks")
        .contains("too low");
  }

  @Test
  void aCorrelationNearOneCostsFewDigits() {
    // Against the correlation r, the point (1, -1) has T² = 2/(1 - r).
    BigDecimal r = new BigDecimal("0.99999999999");
    BigDecimal[] mean = {BigDecimal.ZERO, BigDecimal.ZERO};
    Baseline baseline =
        Baseline.known(
            List.of("a", "b"), mean, new BigDecimal[][] {{BigDecimal.ONE, r}, {r, BigDecimal.ONE}});
    assertClose(baseline.monitor().observe(1, -1).statistic(), 2e11, 1e-10);
  }

  @Test
  void aSubgroupWithoutSpreadIsNoSignalAndAWideOneIs() {
    Monitor monitor = Simulated.standard(1).withChart(ControlChart.generalizedVariance()).monitor();
    ChartPoint flat = monitor.observe(Subgroup.of("flat", new double[][] {{2}, {2}, {2}}));
    assertThat(flat.statistic()).isZero();
    assertThat(flat.pValue().value()).isEqualTo(1);
    assertThat(monitor.observe(Subgroup.of("wide", new double[][] {{-9}, {0}, {9}})).reading())
        .contains("varies");
  }

  @Test
  void aDeterminantsLimitMayBeFarBelowOne() {
    // With one variable the ratio is chi-square over its degrees of freedom. R: qchisq(0.01, 4)
    assertClose(
        new DeterminantRatioDistribution(1, 4, Double.POSITIVE_INFINITY, false).limit(0.99),
        0.297109480506532 / 4,
        1e-8);
  }

  @Test
  void aBaselineThatAnEditorSavedAgainOpens(@TempDir Path folder) throws IOException {
    String json = "\uFEFF" + Simulated.standard(2).toJson();
    Path file = folder.resolve("b.json");
    for (var charset :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      assertThat(Baseline.read(Files.writeString(file, json, charset)).variables())
          .containsExactly("x1", "x2");
    }
    assertRefused("UTF-8", () -> Baseline.read(Files.write(file, new byte[] {(byte) 0xFF})));
    assertRefused(
        "version 0",
        () -> Baseline.parse(json.replace("\"format_version\": 1", "\"format_version\": 0")));
  }

  @Test
  void chartsAndPointsDescribeThemselves() {
    ChartResult result = T2.withExcluded(List.of("5")).study(ROWS);
    assertThat(result.toString()).contains("T²", "5 points");
    assertThat(result.baseline().toString()).contains("[x1, x2]", "4 observations");
    assertThat(Simulated.standard(2).toString()).contains("known");
    assertThat(result.points().get(4).toString()).contains("excluded");
    assertThat(result.baseline().history().get(4).toString()).startsWith("5: ");
    ChartPoint signal = Simulated.standard(2).monitor().observe(5, 0);
    assertThat(signal.toString()).contains("25.00", signal.reading());
    assertThat(signal.contributions().get(0).toString()).contains("x1", "25.0", "5.00");
    assertThat(Subgroup.of("batch", ROWS).toString()).contains("batch", "5");
  }
}
