package dev.tailwise.report.figure;

import static dev.tailwise.report.figure.Drawing.at;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ExtentTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  @Test
  void eachKindOfLayerReachesItsCoordinates() {
    assertReach(new LineLayer("", Role.DATA, at(1, 2), at(4, 3)), at(1, 2, 3, 4));
    assertReach(new PointsLayer("", Role.DATA, at(2, 1), at(3, 4), List.of()), at(1, 2, 3, 4));
    assertReach(new RibbonLayer("", Role.DATA, at(1, 2), at(3, 4), at(6, 5)), at(1, 2, 3, 6));
    assertReach(new AreaLayer("", Role.DATA, at(1, 2), at(3, 4)), at(1, 2, 0, 4));
    assertReach(new BarsLayer("", Role.DATA, at(1, 2), at(-3, -4)), at(0.5, 2.5, -4, 0));
    assertReach(
        new IntervalsLayer("", Role.DATA, at(1), at(2), at(3), at(4), true), at(1, 1, 2, 4));
    assertReach(
        new IntervalsLayer("", Role.DATA, at(1), at(2), at(3), at(4), false), at(2, 4, 1, 1));
    assertReach(new SwarmLayer("", Role.DATA, 0, 0.3, at(5, 7), List.of()), at(0, 0, 5, 7));
    assertReach(new BoxLayer("", Role.DATA, 0, 0.3, at(1, 2, 3, 4, 5)), at(0, 0, 1, 5));
    assertReach(
        new BlocksLayer("", Role.DATA, at(0), at(20), at(70), List.of(""), 0), at(0, 0, 0, 70));
    assertReach(new BandLayer("", Role.DATA, 1, 2, true), at(1, 2, 0, 0));
    assertReach(new LevelLayer("", Role.DATA, 3), at(0, 0, 3, 3));
    assertReach(new BoundaryLayer("", Role.DATA, 3), at(3, 3, 0, 0));
    assertReach(new OverheadLayer("a", 1, 2), at(0, 0, 0, 0));
  }

  @Test
  void gapsAndOpenEndsDoNotStretchAnAxis() {
    assertReach(new LineLayer("", Role.DATA, at(1, 2, 3), at(5, Double.NaN, 6)), at(1, 3, 5, 6));
    assertReach(
        new IntervalsLayer("", Role.DATA, at(1), at(2), at(3), at(INFINITY), true), at(1, 1, 2, 3));
  }

  @Test
  void barsOfSeveralLayersShareOneWidthOfSlot() {
    Extent extent =
        Extent.horizontal(
            List.of(
                new BarsLayer("", Role.DATA, at(0, 10), at(1, 1)),
                new BarsLayer("", Role.SIGNAL, at(10, 14), at(1, 1))));
    assertThat(at(extent.least(), extent.greatest())).containsExactly(-2, 16);
  }

  @Test
  void onlyMarksThatStandOnZeroWithNothingBelowAreGrounded() {
    Layer bars = new BarsLayer("", Role.DATA, at(1), at(3));
    assertThat(Extent.vertical(List.of(bars)).isGrounded()).isTrue();
    assertThat(Extent.vertical(List.of(bars, new LevelLayer("", Role.LIMIT, -1))).isGrounded())
        .isFalse();
    assertThat(
            Extent.vertical(List.of(new LineLayer("", Role.DATA, at(1, 2), at(0, 3)))).isGrounded())
        .isFalse();
  }

  @Test
  void theDataAloneDecideWhetherAnAxisHasWholeNumbers() {
    Layer line = new LineLayer("", Role.DATA, at(1, 2), at(1, 2.5));
    Layer between = new BoundaryLayer("", Role.REFERENCE, 1.5);
    Layer interval = new IntervalsLayer("", Role.DATA, at(1), at(1), at(2), at(3), true);
    assertThat(Extent.horizontal(List.of(line, between, interval)).isWhole()).isTrue();
    assertThat(Extent.vertical(List.of(line)).isWhole()).isFalse();
    assertThat(Extent.vertical(List.of(interval)).isWhole()).isFalse();
  }

  /** Takes the least and greatest coordinate across, and then those up. */
  private static void assertReach(Layer layer, double[] expected) {
    Extent across = Extent.horizontal(List.of(layer));
    Extent up = Extent.vertical(List.of(layer));
    assertThat(at(across.least(), across.greatest(), up.least(), up.greatest()))
        .as(layer.description())
        .containsExactly(expected);
  }
}
