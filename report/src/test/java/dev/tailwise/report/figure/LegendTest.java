package dev.tailwise.report.figure;

import static dev.tailwise.report.figure.Drawing.at;
import static dev.tailwise.report.figure.Drawing.number;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class LegendTest {
  @Test
  void layersOfOneSeriesShareAnEntry() {
    Drawing drawing =
        Drawing.of(
            new PointsLayer("drug", Role.OBSERVED, at(1, 2), at(1, 2), List.of()),
            line("drug"),
            new IntervalsLayer("drug", Role.DATA, at(1), at(0), at(1), at(2), true),
            line("placebo"));
    assertThat(drawing.texts()).containsOnlyOnce("drug", "placebo");
  }

  @Test
  void rulesAndBandsAreNamedWhereTheyStandAndNotInTheLegend() {
    Drawing drawing =
        Drawing.of(
            line("drug"),
            new RibbonLayer("spread", Role.DATA, at(1, 2), at(0, 1), at(2, 3)),
            new BandLayer("episode", Role.SIGNAL, 1, 2, true),
            new LevelLayer("limit", Role.LIMIT, 1),
            new BoundaryLayer("change", Role.REFERENCE, 1));
    assertThat(drawing.texts()).doesNotContain("spread");
    for (String name : List.of("episode", "limit", "change")) {
      assertThat(number(drawing.text(name), "y")).isGreaterThan(number(drawing.text("drug"), "y"));
    }
  }

  @Test
  void eachNameStandsBesideASampleInItsOwnColour() {
    Drawing drawing = Drawing.of(line("drug"), new BarsLayer("placebo", Role.DATA, at(1), at(1)));
    Map.of("drug", "#0072b2", "placebo", "#e69f00")
        .forEach(
            (name, colour) -> {
              List<Element> paths = drawing.paths("stroke", colour);
              assertThat(paths).hasSize(2);
              Rectangle2D sample = Drawing.bounds(paths.get(1));
              Rectangle2D text = Drawing.ink(drawing.text(name)).getBounds2D();
              assertThat(text.getX() - sample.getMaxX()).isBetween(2.0, 12.0);
              assertThat(sample.getCenterY()).isBetween(text.getY(), text.getMaxY());
            });
  }

  @Test
  void seriesDifferInMoreThanColour() {
    assertThat(IntStream.range(0, 35).mapToObj(series -> Look.of(Role.DATA, series)))
        .extracting(look -> List.of(look.marker(), look.dash()))
        .doesNotHaveDuplicates();
  }

  @Test
  void aLongLegendWrapsAndCountsWhatItLeavesOut() {
    Drawing drawing =
        Drawing.of(
            Axis.numeric("x"), IntStream.range(0, 40).mapToObj(i -> line("phone " + i)).toList());
    long shown = drawing.texts().stream().filter(text -> text.startsWith("phone")).count();
    assertThat(shown).isBetween(10L, 39L);
    assertThat(drawing.prose()).contains("leaves out " + (40 - shown) + " more");
    drawing.assertLegible();
  }

  private static Layer line(String name) {
    return new LineLayer(name, Role.DATA, at(1, 2), at(1, 2));
  }
}
