package dev.tailwise.chart;

import static dev.tailwise.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tailwise.summary.Transform;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each value is put on a baseline's scale once, by the monitor or else by its caller. */
class ScaleTest {
  private static final ControlChart CHART = ControlChart.tSquared();
  private static final List<String> NAMES = List.of("a", "b");

  /** Whole numbers, whose squares have exact roots. */
  private static final List<Subgroup> ROOTS = points(1, 1);

  private static final List<Subgroup> SQUARES = points(1, 2);

  /** On the scale of square roots, the mean is (3, 4) and the covariance the identity. */
  private static final Baseline KNOWN =
      Baseline.known(NAMES, new double[] {3, 4}, new double[][] {{1, 0}, {0, 1}});

  private static List<Subgroup> points(int seed, int power) {
    Random random = new Random(seed);
    return IntStream.rangeClosed(1, 60)
        .mapToObj(
            i ->
                Subgroup.of(
                    "" + i, random.ints(2, 50, 90).mapToDouble(x -> Math.pow(x, power)).toArray()))
        .toList();
  }

  static Stream<ControlChart> charts() {
    return Stream.of(
        CHART,
        CHART.withLags(1).withRobustEstimate(),
        ControlChart.mewma(0.2).withComponents(1).withCalibration());
  }

  @ParameterizedTest
  @MethodSource("charts")
  void aChartOfSquaresOnTheScaleOfRootsIsTheChartOfTheRoots(ControlChart chart) {
    ChartResult roots = chart.study(ROOTS, NAMES);
    ChartResult squares = chart.withScale(Transform.SQRT).study(SQUARES, NAMES);
    assertThat(squares.followedBy(points(2, 2)).points())
        .isEqualTo(roots.followedBy(points(2, 1)).points());
    Baseline saved = Baseline.parse(squares.baseline().toJson());
    assertThat(saved).isEqualTo(squares.baseline()).isNotEqualTo(saved.withTransformedInput());
    assertThat(saved.transform()).contains(Transform.SQRT);
    assertThat(saved.judge(points(2, 2)).points())
        .isEqualTo(roots.baseline().judge(points(2, 1)).points());
    assertThat(saved.monitor().observe(3600, 40_000))
        .isEqualTo(roots.baseline().monitor().observe(60, 200));
  }

  @Test
  void dataToCalibrateOnAreTransformedTooInAStudyOrAfterIt() {
    ChartPoint expected =
        CHART
            .withCalibrationOn(points(2, 1))
            .study(ROOTS, NAMES)
            .baseline()
            .monitor()
            .observe(60, 99);
    ControlChart calibrated = CHART.withCalibrationOn(points(2, 2));
    assertThat(
            List.of(
                calibrated.withScale(Transform.SQRT).study(SQUARES, NAMES).baseline(),
                CHART
                    .withScale(Transform.SQRT)
                    .study(SQUARES, NAMES)
                    .baseline()
                    .withChart(calibrated)))
        .extracting(baseline -> baseline.monitor().observe(3600, 9801))
        .containsOnly(expected);
  }

  @Test
  void aChangedBaselineKeepsWhoTransforms() {
    Baseline applying = KNOWN.assumingScale(Transform.SQRT);
    Baseline byHand = applying.withTransformedInput();
    assertThat(changed(applying).observe(49).statistic()).isEqualTo(7);
    assertThat(changed(byHand).observe(49).statistic()).isEqualTo(49);
    assertThat(byHand.withChart(CHART.withScale(Transform.SQRT))).isEqualTo(applying);
    assertRefused("a new study", () -> applying.withChart(CHART.withScale(Transform.LOG)));
    assertRefused("a new study", () -> KNOWN.withChart(CHART.withScale(Transform.LOG)));
    assertRefused("on the sqrt scale, not the log", () -> applying.assumingScale(Transform.LOG));
  }

  private static Monitor changed(Baseline baseline) {
    return baseline
        .withProperty("line", "2")
        .select("b")
        .withChart(ControlChart.of(ControlChart.Type.INDIVIDUALS))
        .monitor();
  }

  @Test
  void aValueWithoutATransformIsRefusedByNameAndAGapStaysAGap() {
    Monitor monitor = KNOWN.assumingScale(Transform.SQRT).monitor();
    assertRefused("at point 1, \"b\" is -0.1, which has no sqrt", () -> monitor.observe(9, -0.1));
    assertRefused("has 3 values", () -> monitor.observe(9, 9, -1));
    assertThat(monitor.count()).isZero();
    ChartPoint point = monitor.observe(Subgroup.withGaps("gap", new double[] {Double.NaN, 49}));
    assertThat(point.absent()).containsExactly("a");
    assertThat(point.statistic()).isEqualTo(9);
    assertThat(point.mean(1).orElseThrow()).isEqualByComparingTo("7");
    assertRefused(
        "at point 1, \"a\" is ", () -> CHART.withScale(Transform.LOGIT).study(ROOTS, NAMES));
  }

  /** The root of 10⁸⁰ + 6·10⁴⁰ + 9 is 10⁴⁰ + 3. */
  @Test
  void digitsBeyondADoubleSurviveTheTransform() {
    BigDecimal offset = BigDecimal.TEN.pow(40);
    Baseline baseline =
        Baseline.known(
                List.of("a"), new BigDecimal[] {offset}, new BigDecimal[][] {{BigDecimal.ONE}})
            .assumingScale(Transform.SQRT);
    BigDecimal[] row = {offset.add(BigDecimal.valueOf(3)).pow(2)};
    assertThat(baseline.monitor().observe(Subgroup.of("", row)).statistic()).isEqualTo(9);
  }

  /**
   * The file is on the scale of square roots, with the mean (17/6, 22/6), so (4, 9) stands at z =
   * (2 − 17/6) / √(13/6) in its first variable.
   */
  @Test
  @SuppressWarnings("deprecation")
  void releasedProgramsThatTransformByHandAreNotTransformedAgain(@TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("baseline.json");
    try (InputStream in = getClass().getResourceAsStream("baseline-version-2.json")) {
      Files.copy(in, file);
    }
    assertThat(
            List.of(
                Baseline.read(file).monitor().observe(4, 9),
                Baseline.load(file).monitor().observe(2, 3),
                Baseline.fromJson(Files.readString(file)).monitor().observe(2, 3)))
        .allSatisfy(
            point ->
                assertThat(point.contributions().get(0).deviation())
                    .isCloseTo((2 - 17.0 / 6) / Math.sqrt(13.0 / 6), within(1e-14)));
    Baseline recorded = KNOWN.withTransform(Transform.SQRT);
    assertThat(recorded.monitor().observe(3, 7).statistic()).isEqualTo(9);
    assertThat(recorded.toJson()).isEqualTo(KNOWN.assumingScale(Transform.SQRT).toJson());
  }
}
