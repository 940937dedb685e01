package dev.tailwise.report.figure;

import static dev.tailwise.report.figure.Drawing.at;
import static dev.tailwise.report.figure.Drawing.number;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LabelsTest {
  @ParameterizedTest
  @CsvSource({"2, 1", "3, 8", "6, 3", "12, 1", "12, 4", "25, 2", "50, 1", "200, 1", "8, 30"})
  void namesOfGroupsStayApartOnEitherAxis(int count, int words) {
    Axis names =
        new Axis("", IntStream.range(0, count).mapToObj(i -> "phone ".repeat(words) + i).toList());
    double[] at = IntStream.range(0, count).asDoubleStream().toArray();
    for (boolean upright : List.of(true, false)) {
      List<Layer> layers = List.of(new IntervalsLayer("", Role.DATA, at, at, at, at, upright));
      Axis values = Axis.numeric("value");
      Drawing drawing =
          Drawing.of(
              new Figure("Title", upright ? names : values, upright ? values : names, layers));
      drawing.assertLegible();
      assertThat(drawing.prose())
          .containsPattern(count == 200 ? "of (the )?200 .*named" : "one " + (count - 1));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1",
    "0, 9e8",
    "-99999999, 99999999",
    "1e-9, 7e-9",
    "-1e300, 1e300",
    "1e15, 1.00000000001e15",
    "5, 5"
  })
  void numbersOnAxesStayApart(double from, double to) {
    Drawing drawing = Drawing.of(new LineLayer("", Role.DATA, at(from, to), at(from, to)));
    drawing.assertLegible();
    assertThat(drawing.texts()).filteredOn(text -> text.matches("-?\\d.*")).hasSizeGreaterThan(5);
  }

  @Test
  void aNameWithItsOwnEllipsisIsWrappedLikeAnyOther() {
    Axis names =
        new Axis("", List.of("one and one and on…", "none and none and none", "done", "gone"));
    Drawing drawing = Drawing.of(names, List.of(new BarsLayer("", Role.DATA, at(0), at(1))));
    assertThat(drawing.text("done").getAttribute("transform")).isEmpty();
  }

  @Test
  void namesOfCloseRulesMoveApartAndKeepTheirOrder() {
    Drawing drawing =
        Drawing.of(
            new LineLayer("", Role.DATA, at(0, 100), at(0, 100)),
            new LevelLayer("under 99", Role.LIMIT, 99),
            new LevelLayer("upper 100", Role.LIMIT, 100),
            new BoundaryLayer("end 100", Role.LIMIT, 100),
            new BoundaryLayer("begun 99", Role.LIMIT, 99),
            new BandLayer("band", Role.SIGNAL, 90, 100, true));
    drawing.assertLegible();
    assertThat(number(drawing.text("upper 100"), "y"))
        .isLessThan(number(drawing.text("under 99"), "y"));
    assertThat(number(drawing.text("begun 99"), "x"))
        .isLessThan(number(drawing.text("end 100"), "x"));
  }

  @Test
  void bracketsShareARowOnlyWhereTheyDoNotMeet() {
    Drawing drawing =
        Drawing.of(
            new Axis("", List.of("a", "b", "c", "d")),
            List.of(
                new OverheadLayer("p = 0.03", 0, 3),
                new OverheadLayer("p = 0.01", 0, 1),
                new OverheadLayer("p = 0.02", 3, 2),
                new OverheadLayer("AB", 1, 1)));
    drawing.assertLegible();
    assertThat(number(drawing.text("p = 0.01"), "y"))
        .isEqualTo(number(drawing.text("p = 0.02"), "y"))
        .isGreaterThan(number(drawing.text("p = 0.03"), "y"))
        .isLessThan(number(drawing.text("AB"), "y"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void labelsOfPointsCoverNothingAndThoseLeftOutAreCounted(int seed) {
    Random random = new Random(seed);
    List<String> labels = IntStream.range(0, 80).mapToObj(i -> "node " + i).toList();
    Drawing drawing =
        Drawing.of(
            new PointsLayer(
                "",
                Role.SIGNAL,
                random.doubles(80).toArray(),
                random.doubles(80).toArray(),
                labels));
    List<String> shown = drawing.texts().stream().filter(labels::contains).toList();
    drawing.assertLegible();
    assertThat(shown).hasSizeGreaterThan(10);
    for (String label : shown) {
      assertThat(drawing.centres()).noneMatch(Drawing.ink(drawing.text(label))::contains);
    }
    assertThat(drawing.prose()).contains(shown.size() + " of 80 fit");
  }

  @Test
  void longTitlesAndCaptionsStayInsideTheImage() {
    String words = "open and done ".repeat(60);
    Layer line = new LineLayer(words, Role.DATA, at(0, 1), at(0, 1));
    Figure figure =
        new Figure(words, Axis.numeric(words), Axis.numeric(words), List.of(line)).withNote(words);
    Drawing.of(figure.withBelow(List.of(figure))).assertLegible();
  }

  @Test
  void stackedPlotsShareTheHorizontalAxisAndNameItOnce() {
    Layer small = new PointsLayer("", Role.DATA, at(3), at(1), List.of());
    Layer large = new PointsLayer("", Role.DATA, at(3, 9), at(1e7, 5e7), List.of());
    Figure below = new Figure("", Axis.numeric("Hour"), Axis.numeric(""), List.of(large));
    Drawing drawing =
        Drawing.of(new Figure("", below.x(), below.y(), List.of(small)).withBelow(List.of(below)));
    assertThat(drawing.centres().get(0).getX()).isEqualTo(drawing.centres().get(1).getX());
    assertThat(drawing.texts()).containsOnlyOnce("Hour");
  }
}
