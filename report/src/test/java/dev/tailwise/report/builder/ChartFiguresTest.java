package dev.tailwise.report.builder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.chart.Baseline;
import dev.tailwise.chart.ChartPoint;
import dev.tailwise.chart.ChartResult;
import dev.tailwise.chart.ControlChart;
import dev.tailwise.chart.Monitor;
import dev.tailwise.chart.Subgroup;
import dev.tailwise.report.figure.Axis;
import dev.tailwise.report.figure.BandLayer;
import dev.tailwise.report.figure.BarsLayer;
import dev.tailwise.report.figure.BoundaryLayer;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.LevelLayer;
import dev.tailwise.report.figure.PointsLayer;
import dev.tailwise.report.figure.Role;
import dev.tailwise.report.figure.Spacing;
import dev.tailwise.report.figure.render.Images;
import dev.tailwise.report.option.Options;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ChartFiguresTest {
  @Test
  void aHugeSignalGetsALogAxisAndAModestOneDoesNot() {
    assertThat(figures(shifted(3, 100)).get(0).y().spacing()).isEqualTo(new Spacing.Logarithmic());
    assertThat(figures(shifted(3, 5)).get(0).y().spacing()).isEqualTo(new Spacing.Linear());
  }

  @Test
  void theGravestEpisodeIsShadedInEveryPanelAndItsVariableIsTraced() {
    Figure chart = figures(shifted(30, 100)).get(0);
    assertThat(layers(chart, BandLayer.class))
        .containsExactly(new BandLayer("21 to 40: v1 high", Role.SIGNAL, 20.5, 40.5, true));
    assertThat(chart.below()).extracting(Figure::title).containsExactly("v1");
    Figure trace = chart.below().get(0);
    assertThat(layers(trace, BandLayer.class)).hasSize(1);
    assertThat(layers(trace, PointsLayer.class).get(0).y()).startsWith(0).endsWith(100);
    assertThat(Images.inline(chart))
        .contains(">21 to 40: v1 high<", "Baseline mean", "log scale")
        .doesNotContain(">33<", "NaN");
  }

  @Test
  void contributionsAreFewAndSortedWithTheBlamedMarked() {
    Figure bars = figures(shifted(30, 100)).get(1);
    assertThat(bars.x().categories()).hasSize(8).startsWith("v1");
    List<BarsLayer> layers = layers(bars, BarsLayer.class);
    assertThat(layers.get(0).role()).isEqualTo(Role.SIGNAL);
    assertThat(layers.get(0).x()).containsExactly(0);
    double[] others = layers.get(1).height();
    assertThat(IntStream.range(1, others.length)).allMatch(i -> others[i] <= others[i - 1]);
  }

  @Test
  void anEpisodeThatBeganBeforeTheWindowIsShadedFromItsEdge() {
    Monitor monitor = baseline(ControlChart.tSquared(), 3).monitor();
    List<ChartPoint> points =
        IntStream.range(0, 50).mapToObj(i -> monitor.observe(0, 100, 0)).toList();
    List<Figure> figures = figures(monitor.chart(points.subList(40, 50)));
    assertThat(layers(figures.get(0), BandLayer.class).get(0).from()).isEqualTo(40.5);
    assertThat(layers(figures.get(0), BoundaryLayer.class)).isEmpty();
    assertThat(figures.get(1).title()).endsWith(" 41");
  }

  @Test
  void aSignalOfTheResidualIsMarkedOnItsOwnPanelOnly() {
    Random random = new Random(1);
    double[][] rows = new double[100][];
    for (int i = 0; i < rows.length; i++) {
      double common = random.nextGaussian();
      rows[i] =
          IntStream.range(0, 4).mapToDouble(j -> common + random.nextGaussian() / 10).toArray();
    }
    Baseline baseline = ControlChart.tSquared().withComponents(1).study(rows).baseline();
    Figure chart =
        figures(baseline.judge(List.of(Subgroup.of("1", new double[] {2, -2, 0, 0})))).get(0);
    assertThat(chart.below().get(0).y().label()).isEqualTo("SPE");
    assertThat(layers(chart, PointsLayer.class)).noneMatch(points -> points.role() == Role.SIGNAL);
    assertThat(layers(chart.below().get(0), PointsLayer.class))
        .extracting(Layer::role)
        .containsExactly(Role.SIGNAL);
  }

  @Test
  void theEllipseIsDrawnOnlyWhereItIsTheLimit() {
    Subgroup whole = Subgroup.of("1", new double[] {0, 0});
    Subgroup partial = Subgroup.withGaps("2", new double[] {0, Double.NaN});
    ControlChart plain = ControlChart.tSquared();
    Figure ellipse = figures(baseline(plain, 2).judge(List.of(whole, partial))).get(1);
    assertThat(layers(ellipse, PointsLayer.class).get(0).x()).hasSize(1);
    assertThat(ellipse.note()).contains("1 point with an absent variable");
    assertThat(figures(baseline(plain, 2).judge(List.of(partial)))).hasSize(1);
    for (ControlChart other : List.of(plain.withLags(1), plain.withComponents(1))) {
      assertThat(figures(baseline(other, 2).judge(List.of(whole))))
          .extracting(Figure::title)
          .doesNotContain("Control ellipse");
    }
  }

  @Test
  void aTwoSidedSeriesHasBothLimitsAndACentreOnALinearAxis() {
    Series series =
        new Series(
            "Individuals",
            Axis.numeric("x"),
            Stream.of(5.0, 0.5, 900.0)
                .map(
                    x ->
                        Series.Point.of(x)
                            .withLower(2)
                            .withCentre(5)
                            .withUpper(8)
                            .judged(x != 5, false))
                .toList());
    Figure figure = new SequencePanels(timeline("1", "2", "3"), List.of()).stack(List.of(series));
    assertThat(layers(figure, LevelLayer.class))
        .extracting(Layer::name)
        .containsExactly("Upper limit 8.000", "Centre 5.000", "Lower limit 2.000");
    assertThat(figure.y().spacing()).isEqualTo(new Spacing.Linear());
  }

  @Test
  void timesStandAtTheirDistancesAndAGapIsFound() {
    Timeline times = timeline("23:58", "23:59", "00:00", "02:00");
    assertThat(times.position(3) - times.position(0)).isEqualTo(122 * 60);
    assertThat(IntStream.range(0, 4).filter(times::followsGap)).containsExactly(3);
    Timeline clocksBack = timeline("2026-10-25T02:50+02:00", "2026-10-25T02:00+01:00");
    assertThat(clocksBack.position(1) - clocksBack.position(0)).isEqualTo(600);
  }

  @Test
  void labelsThatAreOutOfOrderAmbiguousOrSparseStandEvenly() {
    assertThat(
            List.of(
                timeline("2026-01-02", "2026-01-01"),
                timeline("01/02/2026", "01/03/2026"),
                timeline("7", "3"),
                timeline("1001", "2001")))
        .allSatisfy(timeline -> assertThat(timeline.axis().categories()).hasSize(2));
  }

  private static Timeline timeline(String... labels) {
    return Timeline.of("Point", List.of(labels), 0);
  }

  /** Returns 40 points at the origin, but for a shift of v1 in the last 20. */
  private static ChartResult shifted(int variables, double shift) {
    return baseline(ControlChart.tSquared(), variables)
        .judge(
            IntStream.rangeClosed(1, 40)
                .mapToObj(
                    i -> {
                      double[] row = new double[variables];
                      row[1] = i > 20 ? shift : 0;
                      return Subgroup.of(Integer.toString(i), row);
                    })
                .toList());
  }

  private static Baseline baseline(ControlChart chart, int variables) {
    Random random = new Random(1);
    double[][] rows =
        Stream.generate(
                () ->
                    IntStream.range(0, variables).mapToDouble(j -> random.nextGaussian()).toArray())
            .limit(300)
            .toArray(double[][]::new);
    return chart
        .study(rows, IntStream.range(0, variables).mapToObj(j -> "v" + j).toArray(String[]::new))
        .baseline();
  }

  private static List<Figure> figures(ChartResult charted) {
    return new ChartBuilder(charted, Options.defaults())
        .build().figures().values().stream().map(Supplier::get).toList();
  }

  private static <T extends Layer> List<T> layers(Figure figure, Class<T> kind) {
    return figure.layers().stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
