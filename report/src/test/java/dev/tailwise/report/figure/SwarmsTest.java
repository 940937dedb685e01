package dev.tailwise.report.figure;

import static dev.tailwise.report.figure.Drawing.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Point2D;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SwarmsTest {
  private static final Axis GROUPS = new Axis("", List.of("a", "b", "c"));

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void markersKeepTheirHeightsAndNoneHidesAnother(int seed) {
    double[] values = new Random(seed).doubles(60).toArray();
    List<Point2D> centres = draw(values).centres();
    List<Point2D> plain =
        Drawing.of(figure(new PointsLayer("", Role.DATA, new double[60], values, List.of())))
            .centres();
    for (int i = 0; i < values.length; i++) {
      assertThat(centres.get(i).getY()).isEqualTo(plain.get(i).getY());
    }
    assertThat(leastDistance(centres)).isGreaterThan(6.5);
  }

  @Test
  void markersWithRoomStayOnTheirGroup() {
    Drawing drawing = draw(1, 2, 3);
    assertThat(drawing.centres())
        .hasSize(3)
        .allSatisfy(
            centre ->
                assertThat(centre.getX()).isCloseTo(number(drawing.text("b"), "x"), within(0.11)));
    assertThat(drawing.prose()).doesNotContain("stacked");
  }

  @Test
  void aSwarmThatIsTooWideStaysWithinItsReach() {
    double[] values = new Random(1).doubles(300).toArray();
    values[0] = 100;
    Drawing drawing = draw(values);
    double middle = number(drawing.text("b"), "x");
    double reach = 0.3 * (number(drawing.text("c"), "x") - middle);
    assertThat(drawing.centres())
        .hasSize(300)
        .allSatisfy(centre -> assertThat(centre.getX()).isCloseTo(middle, within(reach)));
  }

  @Test
  void manyEqualRatingsStandInRowsAndTheCaptionSaysSo() {
    Drawing drawing =
        draw(IntStream.range(0, 40).mapToDouble(i -> i < 2 ? 1 + 2 * i : 2).toArray());
    assertThat(drawing.centres().stream().map(Point2D::getY).distinct()).hasSizeGreaterThan(3);
    assertThat(leastDistance(drawing.centres())).isGreaterThan(6.5);
    assertThat(drawing.prose()).contains("stacked");
  }

  private static Drawing draw(double... values) {
    List<String> tips = Collections.nCopies(values.length, "");
    return Drawing.of(figure(new SwarmLayer("", Role.OBSERVED, 1, 0.3, values, tips)));
  }

  private static Figure figure(Layer layer) {
    return new Figure("", GROUPS, Axis.numeric(""), List.of(layer)).withNote("Simulated.");
  }

  private static double leastDistance(List<Point2D> points) {
    return IntStream.range(1, points.size())
        .mapToDouble(
            i -> points.stream().limit(i).mapToDouble(points.get(i)::distance).min().orElseThrow())
        .min()
        .orElseThrow();
  }
}
