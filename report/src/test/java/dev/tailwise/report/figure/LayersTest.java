package dev.tailwise.report.figure;

import static dev.tailwise.report.figure.Drawing.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class LayersTest {
  private static final Axis GROUPS = new Axis("Diet", List.of("low", "high"));
  private static final String DATA = "#0072b2";
  private static final String SIGNAL = "#d55e00";
  private static final String LIMIT = "#a23f00";
  private static final String ESTIMATE = "#1b1f24";

  @Test
  void pointsFallInProportionWithGreaterValuesHigher() {
    List<Point2D> centres =
        Drawing.of(new PointsLayer("", Role.DATA, at(0, 1, 4), at(10, 25, 30), List.of()))
            .centres();
    double width = centres.get(2).getX() - centres.get(0).getX();
    double height = centres.get(0).getY() - centres.get(2).getY();
    assertThat(Math.min(width, height)).isGreaterThan(100);
    assertThat(centres.get(1).getX() - centres.get(0).getX()).isCloseTo(width / 4, within(0.2));
    assertThat(centres.get(1).getY() - centres.get(2).getY()).isCloseTo(height / 4, within(0.2));
  }

  @Test
  void rulesCrossAtThePointThatHasTheirCoordinates() {
    Drawing drawing =
        Drawing.of(
            new PointsLayer("", Role.DATA, at(0, 1, 4), at(10, 25, 30), List.of()),
            new LevelLayer("", Role.LIMIT, 25),
            new BoundaryLayer("", Role.SIGNAL, 1));
    Rectangle2D level = Drawing.bounds(drawing.paths("stroke", LIMIT).get(0));
    Rectangle2D boundary = Drawing.bounds(drawing.paths("stroke", SIGNAL).get(0));
    assertThat(drawing.centres().get(1).distance(boundary.getX(), level.getY())).isLessThan(0.2);
    assertThat(level.getWidth()).isGreaterThan(300);
    assertThat(boundary.getHeight()).isGreaterThan(200);
  }

  @Test
  void aLineBreaksAtAnAbsentValue() {
    Drawing drawing =
        Drawing.of(new LineLayer("", Role.DATA, at(1, 2, 3, 4, 5), at(1, 2, Double.NaN, 4, 5)));
    assertThat(drawing.paths("stroke", DATA).get(0).getAttribute("d").replaceAll("[^ML]", ""))
        .isEqualTo("MLML");
  }

  @Test
  void aLineOverCategoriesHasMarkersUnlessIntervalsGiveThem() {
    Layer line = new LineLayer("", Role.DATA, at(0, 1), at(1, 2));
    Layer means = new IntervalsLayer("", Role.SIGNAL, at(0, 1), at(0, 1), at(1, 2), at(2, 3), true);
    assertThat(Drawing.of(GROUPS, List.of(line)).paths("fill", DATA)).isNotEmpty();
    assertThat(Drawing.of(GROUPS, List.of(line, means)).paths("fill", DATA)).isEmpty();
    assertThat(Drawing.of(line).paths("fill", DATA)).isEmpty();
  }

  @Test
  void barsAtOnePlaceStandAbreastOnOneGround() {
    Drawing drawing =
        Drawing.of(
            GROUPS,
            List.of(
                new BarsLayer("", Role.DATA, at(0), at(1)),
                new BarsLayer("", Role.SIGNAL, at(0), at(3))));
    Rectangle2D first = Drawing.bounds(drawing.paths("stroke", DATA).get(0));
    Rectangle2D second = Drawing.bounds(drawing.paths("stroke", SIGNAL).get(0));
    assertThat(second.getX()).isCloseTo(first.getMaxX(), within(0.11));
    assertThat(second.getMaxY()).isCloseTo(first.getMaxY(), within(0.01));
    assertThat(second.getHeight()).isCloseTo(3 * first.getHeight(), within(0.4));
  }

  @Test
  void anOpenIntervalRunsToTheEdgeOfTheFrame() {
    IntervalsLayer open =
        new IntervalsLayer("", Role.DATA, at(0), at(1), at(2), at(Double.POSITIVE_INFINITY), true);
    Drawing drawing = Drawing.of(GROUPS, List.of(open));
    assertThat(open.hasOpenEnd()).isTrue();
    assertThat(Drawing.bounds(drawing.paths("stroke", DATA).get(0)).getY())
        .isEqualTo(Drawing.bounds(drawing.paths("stroke", ESTIMATE).get(0)).getY());
  }

  @Test
  void aMedianIsDrawnOverLaterPoints() {
    Drawing drawing =
        Drawing.of(
            GROUPS,
            List.of(
                new BoxLayer("", Role.SIGNAL, 0, 0.3, at(1, 2, 3, 6, 9)),
                new PointsLayer("", Role.DATA, at(0), at(3), List.of())));
    Element median = drawing.paths("stroke", SIGNAL).get(1);
    assertThat(drawing.all("path")).containsSubsequence(drawing.paths("fill", DATA).get(0), median);
    assertThat(Drawing.bounds(median).getY())
        .isCloseTo(drawing.centres().get(1).getY(), within(0.2));
  }

  @Test
  void aBlockHasItsTextOnlyWhereThatFits() {
    Layer blocks =
        new BlocksLayer("", Role.DATA, at(0, 1), at(0, 0), at(99, 1), List.of("99%", "1%"), 0);
    assertThat(Drawing.of(GROUPS, List.of(blocks)).texts()).contains("99%").doesNotContain("1%");
  }

  @Test
  void aCrowdIsThinnedAndSaysSoAndBuriesNoLimit() {
    Drawing drawing = Drawing.of(new LevelLayer("", Role.LIMIT, 1), crowd(Role.DATA));
    Element markers = drawing.paths("fill", DATA).get(0);
    assertThat(markers.getAttribute("d")).containsOnlyOnce("M");
    assertThat(drawing.all("path"))
        .containsSubsequence(markers, drawing.paths("stroke", LIMIT).get(0));
    assertThat(drawing.prose()).contains("drawn once");
    assertThat(drawing.tips()).isEmpty();
  }

  @Test
  void everySignalOfACrowdKeepsItsMarker() {
    Drawing drawing = Drawing.of(crowd(Role.SIGNAL));
    assertThat(drawing.paths("fill", SIGNAL).get(0).getAttribute("d").replaceAll("[^M]", ""))
        .hasSize(4000);
    assertThat(drawing.prose()).doesNotContain("drawn once");
  }

  @Test
  void aTipGivesTheValuesOfItsMark() {
    List<Layer> layers =
        List.of(
            new PointsLayer("", Role.DATA, at(0, 1), at(2.5, Double.NaN), List.of()),
            new PointsLayer("", Role.DATA, at(0), at(1), List.of(), List.of("row 7")),
            new BarsLayer("Men", Role.DATA, at(1), at(4)),
            new BoxLayer("", Role.DATA, 1, 0.3, at(1, 2, 3, 4, 5)),
            new IntervalsLayer(
                "", Role.DATA, at(0), at(1), at(2), at(Double.POSITIVE_INFINITY), true),
            new BlocksLayer("Yes", Role.DATA, at(1), at(0), at(4), List.of("40%"), 0));
    assertThat(Drawing.of(GROUPS, layers).tips())
        .containsExactly(
            "low, y 2.5",
            "row 7",
            "Men, high, y 4",
            "high: median 3, quartiles 2 to 4",
            "low: 2 (1 to ∞)",
            "Yes, high: 40%");
  }

  @Test
  void aTipOnTheSecondAxisIsInThatAxisUnits() {
    Layer means =
        new IntervalsLayer("", Role.DATA, at(0, 1), at(12, 12), at(14, 14), at(16, 16), true);
    Figure figure =
        new Figure("", GROUPS, Axis.numeric(""), List.of(means))
            .withSecond(new Figure.SecondAxis("Difference", 10, 2, 0.5));
    assertThat(Drawing.of(figure).tips()).containsExactly("low: 14 (12 to 16)", "high: 2 (1 to 3)");
  }

  @Test
  void theDescriptionNamesAxesAndLayersButNoFaintBand() {
    List<Layer> layers =
        List.of(
            new BandLayer("", Role.SIGNAL, 0, 1, false),
            new PointsLayer("Odd", Role.SIGNAL, at(0, 1), at(1, 2), List.of("", "row 7")),
            new BarsLayer("", Role.DATA, at(0), at(1)),
            new LevelLayer("Limit", Role.LIMIT, 3));
    assertThat(Drawing.of(GROUPS, layers).description())
        .contains("Diet (\"low\", \"high\")")
        .contains("2 points for \"Odd\" (\"row 7\"); 1 bar; a horizontal line for \"Limit\"")
        .doesNotContain("band", " ;");
  }

  /** Returns 4000 points at one place. */
  private static Layer crowd(Role role) {
    return new PointsLayer("", role, new double[4000], new double[4000], List.of());
  }
}
