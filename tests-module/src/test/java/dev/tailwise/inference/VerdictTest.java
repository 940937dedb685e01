package dev.tailwise.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.tailwise.NullRate;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.anova.Comparison;
import dev.tailwise.inference.anova.Comparisons;
import dev.tailwise.inference.anova.OneWayAnova;
import dev.tailwise.inference.anova.PostHoc;
import dev.tailwise.inference.anova.RepeatedMeasuresAnova;
import dev.tailwise.inference.anova.RepeatedMeasuresResult;
import dev.tailwise.inference.anova.SphericityCorrection;
import dev.tailwise.inference.anova.WelchAnova;
import dev.tailwise.inference.assumption.Bartlett;
import dev.tailwise.inference.counts.BinomialTest;
import dev.tailwise.inference.counts.GoodnessOfFit;
import dev.tailwise.inference.counts.Independence;
import dev.tailwise.inference.counts.McNemar;
import dev.tailwise.inference.multivariate.HotellingTest;
import dev.tailwise.inference.rank.Friedman;
import dev.tailwise.inference.rank.KruskalWallis;
import dev.tailwise.inference.rank.MannWhitney;
import dev.tailwise.inference.rank.PValueMethod;
import dev.tailwise.inference.rank.WilcoxonSignedRank;
import dev.tailwise.inference.ttest.TTest;
import dev.tailwise.summary.Counts;
import dev.tailwise.summary.CrossCounts;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Pairs;
import dev.tailwise.summary.Summary;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
  private static final double[] HIGH = {5, 6, 7, 12, 9, 8};
  private static final double[] LOW = {1, 2, 3, 2.5, 0.5, 4};

  private static final GroupedData DATA =
      GroupedData.empty().add("untreated", LOW).add("treated", HIGH);
  private static final Pairs PAIRS = Pairs.empty("before", "after").add(HIGH, LOW);

  @Test
  void aVerdictOnTwoGroupsNamesThemAndTheDirection() {
    assertThat(
            List.of(
                TTest.welch().test(DATA, "untreated", "treated"),
                OneWayAnova.test(DATA),
                WelchAnova.test(DATA),
                PostHoc.tukey().compare(DATA).pairs().get(0)))
        .allSatisfy(
            result ->
                assertThat(result.conclusion(0.05))
                    .startsWith(
                        "The mean of untreated is less than that of treated at the 5% level (two-sided): "));
    assertThat(
            List.of(
                MannWhitney.twoSample().test(DATA, "untreated", "treated"),
                KruskalWallis.test(DATA)))
        .allSatisfy(
            result ->
                assertThat(result.conclusion(0.05))
                    .startsWith("The values of untreated tend to be less than those of treated"));
    assertThat(TTest.paired().test(PAIRS).conclusion(0.05))
        .startsWith("The mean of before is greater than that of after");
    assertThat(WilcoxonSignedRank.paired().test(PAIRS).conclusion(0.05))
        .startsWith("The values of before tend to be greater than those of after");
    assertThat(Bartlett.test(new double[] {1, 2, 3}, new double[] {0, 50, 99}).conclusion(0.05))
        .startsWith("The variance of group 1 is less than that of group 2");
  }

  @Test
  void aVerdictAgainstAValueSaysOnWhichSideTheDataLie() {
    assertThat(TTest.oneSample().withNullValue(20).test(HIGH).conclusion(0.05))
        .startsWith("The mean is less than 20");
    assertThat(TTest.welch().withNullValue(1).test(DATA, "treated", "untreated").conclusion(0.05))
        .startsWith("The difference in means (treated - untreated) is greater than 1");
    assertThat(TTest.paired().withNullValue(1).test(PAIRS).conclusion(0.05))
        .startsWith("The mean difference (before - after) is greater than 1");
    assertThat(
            MannWhitney.twoSample()
                .withNullValue(20)
                .test(DATA, "treated", "untreated")
                .conclusion(0.05))
        .startsWith("The shift (treated - untreated) is less than 20");
    assertThat(WilcoxonSignedRank.paired().withNullValue(20).test(PAIRS).conclusion(0.05))
        .startsWith(
            "The Hodges–Lehmann centre of the differences (before - after) is less than 20");
    assertThat(BinomialTest.oneSample().test(1, 20).conclusion(0.05))
        .startsWith("The proportion (1 of 20) is less than 0.5");
  }

  @Test
  void aVerdictOnCountsNamesTheCategories() {
    CrossCounts table =
        CrossCounts.empty()
            .add("drug", "better", 5)
            .add("drug", "same", 30)
            .add("placebo", "better", 30)
            .add("placebo", "same", 5);
    assertThat(Independence.pearson().test(table).conclusion(0.05))
        .startsWith("The odds of better are less for drug than for placebo");
    assertThat(
            Independence.exact()
                .withFactors("arm", "outcome")
                .withAlternative(Alternative.GREATER)
                .test(table)
                .conclusion(0.05))
        .contains(
            "do not show that the odds of outcome = better are greater for arm = drug than for arm = placebo");
    assertThat(McNemar.pearson().test(new long[][] {{5, 2}, {20, 5}}).conclusion(0.05))
        .startsWith("More pairs changed from category 2 to category 1 than");
    assertThat(
            GoodnessOfFit.pearson()
                .test(Counts.empty().add("heads", 10).add("tails", 40))
                .conclusion(0.05))
        .startsWith("There are more of tails and fewer of heads");
  }

  @Test
  void aTwoSidedTestThatDoesNotRejectClaimsNoDirection() {
    assertThat(TTest.welch().test(DATA, "treated", "untreated").conclusion(1e-6))
        .contains("do not show that the means of treated and untreated differ");
  }

  @Test
  void namedGroupsGiveOneAnswerInAnyOrderOfTheMap() {
    TTest greater = TTest.welch().withAlternative(Alternative.GREATER);
    Map<String, Summary> groups = DATA.summaries();
    assertThat(greater.test(groups, "treated", "untreated").pValue())
        .isEqualTo(greater.test(new TreeMap<>(groups), "treated", "untreated").pValue())
        .isEqualTo(greater.test(HIGH, LOW).pValue());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> greater.test(groups, "treated", "control"))
        .withMessageContaining("no group \"control\"");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> greater.test(groups, "treated", "treated"))
        .withMessageContaining("twice");
  }

  @ParameterizedTest
  @CsvSource({
    "0.049971, 0.05, 0.04997",
    "0.0500004, 0.05, 0.0500004",
    "0.05, 0.05, 0.0500",
    "0.0312, 0.05, 0.0312",
    "9.97e-7, 1e-6, 9.97e-7",
    "0, 0.05, 0"
  })
  void aPValueShowsOnWhichSideOfTheLevelItLies(double p, double alpha, String shown) {
    assertThat(PValue.of(p).toStringBeside(alpha)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({"2, 0.1, 0.9, 0.01", "1, 0.000001, 0.999999, 0.000001", "3, 0.2, 0.8, 0.008"})
  void mirrorImagesWithPAtTheLevelGetOneVerdict(
      int trials, double small, double large, double alpha) {
    PValue all = BinomialTest.oneSample().withNullValue(small).test(trials, trials).pValue();
    PValue none = BinomialTest.oneSample().withNullValue(large).test(0, trials).pValue();
    assertThat(none).isEqualTo(all);
    assertThat(none.isBelow(alpha)).isFalse();
    assertThat(none.isBelow(alpha * (1 + 1e-11))).isTrue();
  }

  @Test
  void dataThatSayNothingHavePOneAndANote() {
    double[] same = {4, 4, 4};
    List<TestResult> results =
        List.of(
            MannWhitney.twoSample().withAlternative(Alternative.LESS).test(same, same),
            MannWhitney.twoSample().withMethod(PValueMethod.ASYMPTOTIC).test(same, same),
            WilcoxonSignedRank.paired().test(same, same),
            KruskalWallis.test(same, same, same),
            Friedman.test(new double[][] {same, same}),
            McNemar.exact().test(new long[][] {{120, 0}, {0, 4}}),
            McNemar.pearson().test(new long[][] {{1, 0, 0}, {0, 4, 0}, {0, 0, 2}}),
            Independence.exact().test(new long[][] {{4, 0}, {2, 0}}));
    assertThat(results)
        .allSatisfy(
            result -> {
              assertThat(result.pValue().value()).isEqualTo(1);
              assertThat(result.notes()).anyMatch(note -> note.text().endsWith("p is 1."));
            });
    assertThat(KruskalWallis.test(same, same).dunn(Adjustment.HOLM).get(0).pValue().value())
        .isEqualTo(1);
  }

  @Test
  void gamesHowellGivesThePairsThatItCan() {
    Comparisons result =
        PostHoc.gamesHowell()
            .compare(
                new double[] {5, 6, 6, 7},
                new double[] {9, 9},
                new double[] {4, 4},
                new double[] {1});
    assertThat(result.pairs()).extracting(Comparison::name).containsExactly("1 - 2", "1 - 3");
    assertThat(result.notes().toString()).contains("1 - 4, 2 - 3, 2 - 4, 3 - 4.");
    assertThat(result.letters(0.05)).isEmpty();
  }

  @Test
  void repeatedMeasuresHoldTheirLevelWithoutSphericity() {
    Random random = new Random(6);
    long rejected =
        IntStream.range(0, 1000)
            .filter(
                trial ->
                    RepeatedMeasuresAnova.test(oneNoisyCondition(random))
                        .conclusion(0.05)
                        .startsWith("The"))
            .count();
    // The uncorrected test rejects about 11% of these.
    assertThat(rejected).isBetween(30L, 75L);
  }

  @Test
  void aCorrectionMovesThePValueAndEndsTheWarning() {
    RepeatedMeasuresResult result = RepeatedMeasuresAnova.test(oneNoisyCondition(new Random(7)));
    assertThat(result.conclusion(0.05)).contains("Greenhouse–Geisser-corrected p");
    assertThat(result.pValue()).isEqualTo(result.table().get(0).pValue().orElseThrow());
    assertThat(result.notes().get(0).advice()).contains(Advice.SPHERICITY_CORRECTION);
    RepeatedMeasuresResult corrected = result.withCorrection(SphericityCorrection.HUYNH_FELDT);
    assertThat(corrected.pValue()).isEqualTo(result.sphericity().huynhFeldt().pValue());
    assertThat(corrected.degreesOfFreedom())
        .isEqualTo(result.sphericity().huynhFeldt().degreesOfFreedom());
    assertThat(corrected.conclusion(0.05)).contains("Huynh–Feldt-corrected p");
    assertThat(corrected.notes()).isEmpty();
  }

  @Test
  void conditionsAreComparedByPairedTests() {
    double[][] subjects = {{1, 3, 9}, {2, 4.5, 1}, {4, 6.1, 7}, {3, 5.2, 2}};
    RepeatedMeasuresResult result = RepeatedMeasuresAnova.test(subjects);
    // R: pairwise.t.test(y, condition, paired = TRUE), and with "bonferroni"
    assertThat(
            PostHoc.holm().compare(result.means()).pairs().stream()
                .mapToDouble(pair -> pair.pValue().value())
                .toArray())
        .containsExactly(
            new double[] {0.0007762261321351716, 0.739034456787664, 0.9834662805028342},
            within(1e-13));
    assertThat(PostHoc.bonferroni().compare(result.means()).pairs().get(1).pValue().value())
        .isCloseTo(1, within(1e-13));
    // R: t.test(first, second, paired = TRUE, conf.level = 1 - 0.05 / 3)
    assertThat(PostHoc.holm().compare(result.means()).pairs().get(0).interval(0.95).lower())
        .isCloseTo(-2.724578940764208, within(1e-13));
  }

  @Test
  void degenerateDataAreToldFromMisuse() {
    double[] same = {4, 4, 4};
    assertThat(reason(() -> OneWayAnova.test(same, same))).isEqualTo(Reason.NO_VARIATION);
    assertThat(reason(() -> OneWayAnova.test(HIGH))).isEqualTo(Reason.WRONG_NUMBER_OF_GROUPS);
    assertThat(reason(() -> TTest.welch().test(HIGH, new double[] {1})))
        .isEqualTo(Reason.TOO_FEW_OBSERVATIONS);
    assertThat(
            reason(() -> HotellingTest.oneSample().test(new double[][] {{1, 2}, {2, 4}, {4, 8}})))
        .isEqualTo(Reason.LINEAR_DEPENDENCE);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TTest.paired().test(HIGH, same))
        .isNotInstanceOf(DegenerateDataException.class);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> OneWayAnova.test(HIGH, new double[] {Double.NaN}))
        .isNotInstanceOf(DegenerateDataException.class);
  }

  private static Reason reason(Runnable call) {
    return catchThrowableOfType(DegenerateDataException.class, call::run).reason();
  }

  private static double[][] oneNoisyCondition(Random random) {
    double[][] subjects = new double[12][];
    Arrays.setAll(subjects, i -> NullRate.normal(random, 5, 0, 1));
    Arrays.stream(subjects).forEach(subject -> subject[0] *= 8);
    return subjects;
  }
}
