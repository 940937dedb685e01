package dev.tailwise.inference;

import static dev.tailwise.PlantGrowth.CONTROL;
import static dev.tailwise.PlantGrowth.FIRST;
import static dev.tailwise.PlantGrowth.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.inference.anova.AnovaResult;
import dev.tailwise.inference.anova.OneWayAnova;
import dev.tailwise.inference.anova.PostHoc;
import dev.tailwise.inference.anova.RepeatedMeasuresAnova;
import dev.tailwise.inference.anova.Sphericity;
import dev.tailwise.inference.anova.WelchAnova;
import dev.tailwise.inference.assumption.Bartlett;
import dev.tailwise.inference.assumption.ShapiroWilk;
import dev.tailwise.inference.counts.BinomialTest;
import dev.tailwise.inference.counts.GoodnessOfFit;
import dev.tailwise.inference.counts.Independence;
import dev.tailwise.inference.counts.McNemar;
import dev.tailwise.inference.multivariate.BoxM;
import dev.tailwise.inference.multivariate.HotellingTest;
import dev.tailwise.inference.multivariate.Manova;
import dev.tailwise.inference.power.Power;
import dev.tailwise.inference.rank.Friedman;
import dev.tailwise.inference.rank.KruskalWallis;
import dev.tailwise.inference.rank.KruskalWallisResult;
import dev.tailwise.inference.rank.MannWhitney;
import dev.tailwise.inference.rank.PValueMethod;
import dev.tailwise.inference.ttest.TTest;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every result says of itself, whatever its wording. */
class DescriptionTest {
  private static final double[][] ROWS = {{1, 5, 2}, {3, 4, 7}, {2, 9, 4}, {6, 7, 9}, {4, 4, 8}};
  private static final double[][] OTHER_ROWS = {
    {2, 1, 2}, {7, 4, 3}, {3, 8, 1}, {5, 2, 6}, {9, 9, 4}
  };
  private static final long[][] TABLE = {{12, 7}, {15, 29}};

  static Stream<TestResult> results() {
    Sphericity sphericity = RepeatedMeasuresAnova.test(ROWS).sphericity();
    return Stream.of(
        TTest.welch().test(CONTROL, FIRST),
        TTest.welch().test(CONTROL, FIRST).equivalence(1),
        OneWayAnova.test(CONTROL, FIRST, SECOND),
        WelchAnova.test(CONTROL, FIRST, SECOND),
        PostHoc.tukey().compare(CONTROL, FIRST).pairs().get(0),
        RepeatedMeasuresAnova.test(ROWS),
        sphericity.greenhouseGeisser(),
        sphericity.mauchly().orElseThrow(),
        Bartlett.test(CONTROL, FIRST),
        ShapiroWilk.test(FIRST),
        MannWhitney.twoSample().withMethod(PValueMethod.EXACT).test(CONTROL, SECOND),
        KruskalWallis.test(CONTROL, FIRST, SECOND),
        Friedman.test(ROWS),
        GoodnessOfFit.pearson().test(12, 20),
        Independence.exact().test(TABLE),
        McNemar.pearson().test(TABLE),
        BinomialTest.oneSample().test(3, 10),
        HotellingTest.pooled().test(ROWS, OTHER_ROWS),
        Manova.wilks().test(ROWS, OTHER_ROWS),
        BoxM.test(ROWS, OTHER_ROWS));
  }

  @ParameterizedTest
  @MethodSource("results")
  void aResultQuotesItsNameAndPValue(TestResult result) {
    assertThat(result.name()).isNotBlank();
    assertThat(result.toString()).contains(result.name(), result.pValue().toString());
  }

  @ParameterizedTest
  @MethodSource("results")
  void theVerdictTurnsOnTheLevel(TestResult result) {
    assertThat(result.conclusion(0.999)).contains("99.9%");
    assertThat(words(result.conclusion(0.999))).isNotEqualTo(words(result.conclusion(0.00001)));
  }

  @Test
  void eachAlternativeMakesItsOwnClaim() {
    MannWhitney ranks = MannWhitney.twoSample().withMethod(PValueMethod.EXACT);
    List<Function<Alternative, TestResult>> tests =
        List.of(
            side -> TTest.welch().withAlternative(side).test(CONTROL, FIRST),
            side -> TTest.oneSample().withNullValue(5).withAlternative(side).test(CONTROL),
            side -> ranks.withAlternative(side).test(CONTROL, FIRST),
            side -> BinomialTest.oneSample().withAlternative(side).test(4, 10),
            side -> Independence.exact().withAlternative(side).test(TABLE));
    for (Function<Alternative, TestResult> test : tests) {
      assertThat(
              Stream.of(Alternative.values())
                  .map(side -> words(test.apply(side).conclusion(0.001))))
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void aVerdictNamesANullValueThatWasGiven() {
    assertThat(TTest.welch().withNullValue(0.125).test(CONTROL, FIRST).conclusion(0.05))
        .contains("0.125");
    assertThat(
            MannWhitney.twoSample()
                .withMethod(PValueMethod.EXACT)
                .withNullValue(0.125)
                .test(CONTROL, FIRST)
                .conclusion(0.05))
        .contains("0.125");
  }

  @Test
  void thePartsOfAResultShowTheirNumbers() {
    AnovaResult anova = OneWayAnova.test(CONTROL, FIRST, SECOND);
    assertThat(anova.betweenGroups().toString()).contains("3.766", "4.846", "0.0159");
    assertThat(anova.groups().get(0).toString()).contains("5.032");
    assertThat(anova.varianceComponents().orElseThrow().toString()).contains("0.1495", "0.3886");
    assertThat(PostHoc.tukey().compare(CONTROL, FIRST, SECOND).toString())
        .contains("Tukey", "0.391");
    assertThat(RepeatedMeasuresAnova.test(ROWS).sphericity().toString())
        .contains("Geisser", "Feldt");
    assertThat(Bartlett.test(CONTROL, FIRST).groups().get(0).toString()).contains("0.5831");
    KruskalWallisResult ranks = KruskalWallis.test(CONTROL, FIRST, SECOND);
    assertThat(ranks.groups().get(0).toString()).contains("5.155", "14.75");
    assertThat(ranks.dunn(Adjustment.HOLM).get(2).toString()).contains("-2.81");
    assertThat(GoodnessOfFit.pearson().test(12, 21).cells().get(0).toString())
        .contains("12", "16.5");
    assertThat(HotellingTest.oneSample().test(ROWS).variables().get(0).toString())
        .contains("x1", "3.2");
    assertThat(Power.anova(3, 0.2).toString()).contains("ANOVA");
  }

  private static String words(String sentence) {
    return sentence.replaceAll("[^A-Za-z]", "");
  }
}
