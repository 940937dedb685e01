package dev.tailwise.inference;

import static dev.tailwise.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.inference.correlation.Correlation;
import dev.tailwise.inference.counts.MantelHaenszel;
import dev.tailwise.inference.counts.MantelHaenszelResult;
import dev.tailwise.inference.multivariate.HotellingResult;
import dev.tailwise.inference.multivariate.HotellingTest;
import dev.tailwise.inference.rank.Friedman;
import dev.tailwise.inference.rank.FriedmanResult;
import dev.tailwise.inference.rank.WilcoxonSignedRank;
import dev.tailwise.inference.ttest.TTest;
import dev.tailwise.inference.ttest.TTestResult;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Pairs;
import dev.tailwise.summary.Quartiles;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A result says what was tested and keeps its data, which reports and figures rely on. */
class RecordedDataTest {
  private static final double[] X = {1, 4, 2, 8, 5};
  private static final double[] Y = {2, 3, 7, 9, 12};

  @Test
  void aTTestKeepsItsGroupsOrItsPairs() {
    TTestResult paired = TTest.paired().withAlternative(Alternative.LESS).test(X, Y);
    TTestResult welch = TTest.welch().test(X, Y);
    assertThat(paired.isPaired()).isTrue();
    assertThat(paired.alternative()).isEqualTo(Alternative.LESS);
    assertThat(paired.pairs().orElseThrow().conditions().summaries().values())
        .extracting(Summary::mean)
        .containsExactly(4.0, 6.6);
    assertThat(welch.isPaired()).isFalse();
    assertThat(welch.pairs()).isEmpty();
    assertThat(welch.data().count()).isEqualTo(10);
    assertThat(welch.residuals()).isPresent();
  }

  @Test
  void aTTestOfSkewedDataNamesThemAndTheRankTestThatFits() {
    double[] skewed = {0.1, 0.2, 0.1, 0.3, 0.2, 0.4, 0.1, 0.5, 9, 0.3};
    double[] other = DoubleStream.of(skewed).map(x -> 2 * x).toArray();
    assertShapeNote(TTest.oneSample().test(skewed), "The values", Advice.WILCOXON);
    assertShapeNote(TTest.paired().test(skewed, other), "The differences", Advice.WILCOXON);
    assertShapeNote(TTest.welch().test(skewed, other), "The residuals", Advice.MANN_WHITNEY);
  }

  private static void assertShapeNote(TestResult result, String subject, Advice advice) {
    assertThat(result.notes())
        .anyMatch(
            note -> note.text().startsWith(subject) && note.advice().equals(Optional.of(advice)));
  }

  @Test
  void pairsOfLongsAreExactEvenWhereTheirDifferenceOverflows() {
    Pairs pairs =
        Pairs.empty("after", "before")
            .addDecimals(Long.MAX_VALUE, -1, 0)
            .addDecimals(15, 40, 1)
            .add(2, 0.5);
    assertThat(pairs).hasToString("after - before");
    assertThat(pairs.differences().summary().sum())
        .isEqualByComparingTo(BigDecimal.valueOf(Long.MAX_VALUE));
    assertRefused("both named \"a\"", () -> Pairs.empty("a", "a"));
    assertRefused("different names", () -> pairs.merge(Pairs.empty("before", "after")));
    assertRefused("needs one sample", () -> WilcoxonSignedRank.oneSample().test(pairs));
    List<BigDecimal> one = List.of(BigDecimal.ONE);
    assertRefused("equal lengths", () -> WilcoxonSignedRank.paired().test(one, List.of()));
    assertRefused("equal lengths", () -> Correlation.pearson().test(one, List.of()));
  }

  @Test
  void aNamedGroupGivesWhatItsArrayGives() {
    GroupedData data = GroupedData.empty().add("x", X).add("y", Y);
    // The median of the 15 averages of two of Y's values.
    assertThat(WilcoxonSignedRank.oneSample().test(data, "y").estimate()).isEqualTo(7);
  }

  @Test
  void quartilesAreEqualWhateverTheirScale() {
    Quartiles quartiles = Quartiles.of(Stream.of("4", "1", "3", "2").map(BigDecimal::new).toList());
    Quartiles padded =
        Quartiles.of(
            Stream.of("1.0", "2.0", "3.0", "4.00")
                .map(BigDecimal::new)
                .collect(Collectors.toSet()));
    Quartiles other = Quartiles.of(List.of(BigDecimal.ONE));
    assertThat(quartiles)
        .isEqualTo(padded)
        .hasSameHashCodeAs(padded)
        .isNotEqualTo(other)
        .doesNotHaveSameHashCodeAs(other);
    assertThat(quartiles.toString()).contains("1.75, 2.5", "3.25");
    assertRefused("at least 1 value", () -> Quartiles.of(List.of()));
  }

  @Test
  void hotellingsTestSaysWhatItCompares() {
    double[][] tight = {{1, 2}, {2, 1}, {3, 4}, {2, 2}, {1, 1}, {3, 2}};
    double[][] wide = {{110, 200}, {-50, 110}, {300, 420}, {220, 180}, {100, -90}, {390, 250}};
    HotellingResult pooled = HotellingTest.pooled().test(tight, wide);
    assertThat(pooled.groups()).hasSize(2);
    assertThat(pooled.isPaired()).isFalse();
    assertThat(pooled.conclusion(0.05)).contains("mean vector");
    assertThat(pooled.notes())
        .anyMatch(note -> note.advice().equals(Optional.of(Advice.UNEQUAL_COVARIANCES)));
    assertThat(HotellingTest.unequalCovariances().test(tight, wide).notes()).isEmpty();
    assertThat(HotellingTest.pooled().test(tight, tight).notes()).isEmpty();
    assertThat(HotellingTest.paired().test(tight, wide).isPaired()).isTrue();
    assertThat(HotellingTest.pooled().withNullValue(0, 1).test(tight, wide).conclusion(0.05))
        .contains("their null values");
  }

  @Test
  void friedmansTestOfZerosAndOnesSpeaksOfShares() {
    double[][] answers = new double[8][];
    Arrays.setAll(answers, i -> new double[] {0, 1});
    FriedmanResult two = Friedman.test(answers);
    assertThat(two.isBinary()).isTrue();
    assertThat(two.conclusion(0.05))
        .startsWith("The share of 1s of group 1 is less than that of group 2");
    Arrays.setAll(answers, i -> new double[] {0, 1, i % 2});
    assertThat(Friedman.test(answers).conclusion(0.05))
        .contains("share of 1s differs between conditions");
    Arrays.setAll(answers, i -> new double[] {0, 2});
    assertThat(Friedman.test(answers).isBinary()).isFalse();
    assertThat(Friedman.test(answers).conclusion(0.05))
        .contains("group 1 tend to be less")
        .doesNotContain("1s");
  }

  @Test
  void aStratifiedTestNamesItsMethodAndItsRatio() {
    long[][] table = {{20, 10}, {10, 20}};
    MantelHaenszelResult result =
        MantelHaenszel.yates().withFactors("dose", "cured").test(table, table);
    assertThat(result.name()).endsWith("with continuity correction");
    assertThat(result.factors()).containsExactly("dose", "cured");
    assertThat(result.alternative()).isEqualTo(Alternative.TWO_SIDED);
    assertThat(result.ratioMeaning()).contains("cured = 1: dose = 1 / dose = 2");
    assertThat(result.conclusion(0.05)).contains("dose", "cured");
    assertThat(result.warnings()).isEmpty();
    assertThat(MantelHaenszel.pearson().test(table).homogeneity()).isEmpty();
    MantelHaenszelResult wide = MantelHaenszel.pearson().test(new long[][] {{9, 8, 7}, {5, 9, 9}});
    assertThat(wide.ratioMeaning()).isEmpty();
    assertThat(wide.oddsRatioInterval(0.95)).isEmpty();
  }
}
