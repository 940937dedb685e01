package dev.tailwise.inference.assumption;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.anova.AnovaResult;
import dev.tailwise.inference.anova.FactorialAnova;
import dev.tailwise.inference.anova.OneWayAnova;
import dev.tailwise.inference.anova.RepeatedMeasuresAnova;
import dev.tailwise.inference.anova.WelchAnova;
import dev.tailwise.inference.multivariate.HotellingTest;
import dev.tailwise.inference.multivariate.Manova;
import dev.tailwise.inference.ttest.TTest;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NotesTest {
  private static final double[] FIRST = {0.3, 0.5, 0.8, 1.1};
  private static final double[] SECOND = {0.1, 0.3, 0.6, 0.9};

  @Test
  void differencesThatVaryByRoundingAloneAreFlagged() {
    assertThat(TTest.paired().test(FIRST, SECOND).warnings())
        .singleElement()
        .asString()
        .contains("rounding error");
  }

  @Test
  void everyTestOfMeansFlagsRoundingError() {
    double[] a = {0.3, 0.1 + 0.2, 0.3, 0.3};
    double[] b = {0.8, 0.7 + 0.1, 0.8, 0.8};
    String[] halves = {"x", "x", "y", "y", "x", "x", "y", "y"};
    String[] groups = {"a", "a", "a", "a", "b", "b", "b", "b"};
    double[][] rows = {{0.3, 1}, {0.1 + 0.2, 2}, {0.3, 4}, {0.3, 3}};
    List<TestResult> results =
        List.of(
            TTest.oneSample().test(a),
            TTest.welch().test(a, b),
            OneWayAnova.test(a, b),
            WelchAnova.test(a, b),
            Bartlett.test(a, b),
            FactorialAnova.of("g", "h")
                .test(
                    DoubleStream.concat(Arrays.stream(a), Arrays.stream(b)).toArray(),
                    groups,
                    halves),
            RepeatedMeasuresAnova.test(
                new double[][] {{0.3, 0.1}, {0.5, 0.3}, {0.8, 0.6}, {1.1, 0.9}}),
            HotellingTest.oneSample().test(rows),
            Manova.pillai().test(rows, rows));
    assertThat(results)
        .allSatisfy(
            result ->
                assertThat(result.warnings()).anyMatch(text -> text.contains("rounding error")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e13", "1e25"})
  void decimalsThatVaryInTheirLastDigitsAreNotFlagged(String offset) {
    Summary sample =
        Summary.of(
            Stream.of("0.1", "0.4", "0.2")
                .map(value -> new BigDecimal(offset).add(new BigDecimal(value)))
                .toArray(BigDecimal[]::new));
    assertThat(TTest.oneSample().test(sample).warnings()).isEmpty();
  }

  @Test
  void summariesAloneShowUnequalVariances() {
    AnovaResult result =
        OneWayAnova.test(Summary.ofStatistics(20, 5, 1), Summary.ofStatistics(20, 6, 4));
    assertThat(result.notes())
        .singleElement()
        .satisfies(
            note -> {
              assertThat(note.isWarning()).isFalse();
              assertThat(note.advice()).contains(Advice.WELCH_ANOVA);
              assertThat(note)
                  .hasToString(
                      note.text()
                          + " To compare means whose variances differ, use WelchAnova, or withUnequalVariances().");
            });
    assertThat(result.residuals()).isEmpty();
  }

  @Test
  void welchIsNotAdvisedWhereItWouldBeRefused() {
    Summary single = Summary.of(4.0);
    Summary wide = Summary.ofStatistics(20, 6, 4);
    assertThat(OneWayAnova.test(Summary.ofStatistics(20, 5, 1), wide, single).notes())
        .singleElement()
        .satisfies(note -> assertThat(note.advice()).isEmpty());
    assertThat(TTest.pooled().test(Summary.ofStatistics(20, 5, 1), wide).notes().get(0).advice())
        .contains(Advice.WELCH_T_TEST);
    assertThat(TTest.welch().test(Summary.ofStatistics(20, 5, 1), wide).notes()).isEmpty();
  }

  @Test
  void largeDataAreCheckedOnEvenlySpacedValues() {
    Random random = new Random(2);
    double[] skewed = random.doubles(9000).map(Math::log).toArray();
    AnovaResult result = OneWayAnova.test(skewed, random.doubles(9000).map(Math::log).toArray());
    assertThat(result.notes().toString()).contains("on 5000 of the values", "use KruskalWallis");
    assertThat(result.residuals().orElseThrow().values()).hasSize(18000).isSorted();
  }

  @Test
  void anAdditiveModelChecksTheResidualsOfItsFit() {
    GroupedData data = GroupedData.empty("y", "treatment", "block");
    Random random = new Random(3);
    for (int i = 0; i < 40; i++) {
      data.add(
          List.of("t" + i % 4, "b" + i / 4), 100 * (i % 4) + 50 * (i / 4) + random.nextGaussian());
    }
    FactorialAnova blocks =
        FactorialAnova.of("treatment", "block").withModel(FactorialAnova.Model.ADDITIVE);
    assertThat(blocks.test(data).notes()).isEmpty();
    assertThat(
            blocks
                .test(data.add(List.of("t0", "b10"), 500).add(List.of("t1", "b10"), 630))
                .notes()
                .toString())
        .contains("not look normal");
  }

  @Test
  void levenesTestOnThreesSaysThatItCannotReject() {
    // With F = 4 on 1 and 4 degrees of freedom, R's pf gives 0.1161.
    Note note =
        Levene.medianCentred()
            .test(new double[] {1, 2, 100}, new double[] {5, 5.001, 5.002})
            .notes()
            .get(0);
    assertThat(note.isWarning()).isTrue();
    assertThat(note.text()).contains("at least 0.116");
    assertThat(note.advice()).contains(Advice.BARTLETT);
    assertThat(Levene.medianCentred().test(new double[] {1, 2, 4, 9}, new double[] {5, 5}).notes())
        .singleElement()
        .satisfies(
            mixed -> {
              assertThat(mixed.text()).contains("1 of these 2 has");
              assertThat(mixed.advice()).isEmpty();
            });
    assertThat(
            Levene.medianCentred()
                .test(new double[] {1, 2, 4, 9}, new double[] {5, 6, 8, 9})
                .notes())
        .isEmpty();
  }
}
