package dev.tailwise.report.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.anova.OneWayAnova;
import dev.tailwise.inference.rank.KruskalWallis;
import dev.tailwise.inference.ttest.TTest;
import dev.tailwise.report.Report;
import dev.tailwise.report.builder.Builders;
import dev.tailwise.report.figure.BoxLayer;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.IntervalsLayer;
import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.LineLayer;
import dev.tailwise.report.figure.SwarmLayer;
import dev.tailwise.report.option.Options;
import dev.tailwise.summary.Summary;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A main figure holds the observations and the inference, where they belong. */
class MainFigureTest {
  // Student's sleep data.
  private static final double[] FIRST = {0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0, 2};
  private static final double[] SECOND = {1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4};

  @Test
  void twoGroupsShowEveryValueAndTheDifferenceOnItsOwnAxis() {
    Figure figure = main(TTest.welch().test(SECOND, FIRST));
    List<SwarmLayer> swarms = layers(figure, SwarmLayer.class);
    assertThat(swarms.get(0).y()).containsExactlyInAnyOrder(SECOND);
    assertThat(swarms.get(1).y()).containsExactlyInAnyOrder(FIRST);
    // R's t.test gives -0.2054832 to 3.3654832.
    assertDifference(figure, -0.2054832, 1.58, 3.3654832);
    assertThat(figure.note()).contains("95% confidence interval");
  }

  @Test
  void pairsAreJoinedAndHaveThePairedInterval() {
    Figure figure = main(TTest.paired().test(SECOND, FIRST));
    assertThat(
            layers(figure, LineLayer.class).stream()
                .flatMapToDouble(line -> Arrays.stream(line.y())))
        .containsSequence(1.9, 0.7)
        .containsSequence(4.6, 0.0);
    assertDifference(figure, 0.7001142, 1.58, 2.4598858);
  }

  @Test
  void ranksGetBoxes() {
    // R's quantile() gives the three in the middle.
    assertThat(layers(main(KruskalWallis.test(FIRST, SECOND, FIRST)), BoxLayer.class).get(0).five())
        .containsExactly(new double[] {-1.6, -0.175, 0.35, 1.7, 3.7}, within(1e-12));
  }

  @Test
  void manyValuesGetBoxesAndSummariesNoPoints() {
    double[] many = new Random(1).doubles(5000).toArray();
    Figure large = main(OneWayAnova.test(many, many, FIRST));
    assertThat(layers(large, BoxLayer.class)).hasSize(3);
    Figure summarised = main(TTest.welch().test(Summary.of(FIRST), Summary.of(SECOND)));
    assertThat(layers(summarised, SwarmLayer.class)).isEmpty();
    assertThat(summarised.note()).contains("one SD");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "6,4,8|4,6,8",
        "10 mg,2.5 mg,0 mg|0 mg,2.5 mg,10 mg",
        "week 10,week 2|week 2,week 10",
        "1,-2,-10|-10,-2,1",
        "day-10,day-2|day-2,day-10",
        "b,a|b,a",
        "2 mg,1 g|2 mg,1 g"
      })
  void labelsThatAreNumbersGoInOrderUnlessItIsFixed(String given, String drawn) {
    List<String> levels = List.of(given.split(","));
    assertThat(LevelOrder.of(levels, "dose", Options.defaults())).containsExactly(drawn.split(","));
    assertThat(LevelOrder.of(levels, "dose", Options.defaults().withFixedOrder(List.of("dose"))))
        .isEqualTo(levels);
  }

  @Test
  void theLibraryChoosesFiguresTextsAndSizes() {
    Report report = Report.of(TTest.paired().test(FIRST, SECOND));
    assertThat(report.figures()).containsExactly("groups", "qq", "tail");
    assertThat(report.svg()).isEqualTo(Report.of(TTest.paired().test(FIRST, SECOND)).svg());
    assertThat(report.withSize("3.5x2.5in").withYLabel("Hours").withTitle("Sleep").svg())
        .contains("width=\"88.9mm\"", "height=\"63.5mm\"", ">Hours<", ">Sleep<");
    assertThat(report.withFigure("qq").svg()).contains("Normal score");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> report.withFigure("pie"))
        .withMessageContaining("\"qq\"");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> report.withSize("85"))
        .withMessageContaining("85mm");
  }

  private static void assertDifference(Figure figure, double... expected) {
    Figure.SecondAxis axis = figure.second();
    IntervalsLayer marks =
        layers(figure, IntervalsLayer.class).stream()
            .filter(own -> own.at()[0] >= axis.from())
            .findFirst()
            .orElseThrow();
    assertThat(
            DoubleStream.of(marks.lower()[0], marks.centre()[0], marks.upper()[0])
                .map(axis::value)
                .toArray())
        .containsExactly(expected, within(1e-6));
  }

  private static Figure main(TestResult result) {
    return Builders.of(result, Options.defaults()).figures().values().iterator().next().get();
  }

  private static <T extends Layer> List<T> layers(Figure figure, Class<T> kind) {
    return figure.layers().stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
