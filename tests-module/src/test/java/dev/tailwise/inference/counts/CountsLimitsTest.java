package dev.tailwise.inference.counts;

import static dev.tailwise.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.inference.Alternative;
import dev.tailwise.summary.CrossCounts;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class CountsLimitsTest {
  private static final long[][] THREE_BY_THREE = {{5, 2, 3}, {4, 5, 6}, {7, 8, 9}};

  private static Map<BigDecimal, Long> frequencies(long... times) {
    Map<BigDecimal, Long> frequencies = new LinkedHashMap<>();
    LongStream.of(times)
        .forEach(count -> frequencies.put(BigDecimal.valueOf(frequencies.size()), count));
    return frequencies;
  }

  @Test
  void successesMustFitTheirTrials() {
    assertThat(BinomialTest.oneSample().test(1, 1).pValue().value()).isEqualTo(1);
    assertRefused("trials", () -> BinomialTest.oneSample().test(0, 0));
    assertRefused("successes", () -> BinomialTest.oneSample().test(4, 3));
    assertRefused("9e15", () -> BinomialTest.oneSample().test(1, 1L << 53));
  }

  @Test
  void expectedValuesMustBePositiveAndMatchTheCategories() {
    GoodnessOfFit test = GoodnessOfFit.pearson();
    assertRefused("above 0", () -> test.withExpected(1, 0));
    assertRefused("no expected", () -> test.withExpected(new double[0]));
    assertRefused("3 categories", () -> test.withExpected(1, 2).test(4, 5, 6));
    assertRefused("2 categories", () -> test.test(4));
    assertRefused("is 0", () -> test.test(0, 0));
    assertRefused(
        "too many",
        () -> GoodnessOfFit.exact().test(LongStream.range(0, 101).map(i -> i / 100).toArray()));
  }

  @Test
  void onlyAnApproximateTestWarnsOfExpectedCountsBelowFive() {
    assertThat(GoodnessOfFit.pearson().test(4, 6).warnings()).isEmpty();
    assertThat(GoodnessOfFit.pearson().withExpected(0.5, 0.5).test(14, 16).warnings()).isEmpty();
    assertThat(GoodnessOfFit.exact().test(4, 5).warnings()).isEmpty();
    assertThat(GoodnessOfFit.pearson().test(4, 5).warnings()).isNotEmpty();
    assertThat(Independence.pearson().test(THREE_BY_THREE).warnings()).isNotEmpty();
  }

  @Test
  void aFamilyIsFittedOnlyToValuesThatItCanHave() {
    GoodnessOfFit test = GoodnessOfFit.pearson();
    FittedFamily poisson = FittedFamily.poisson();
    assertRefused("whole numbers", () -> test.test(new double[] {1, 2.5}, poisson));
    assertRefused("whole numbers", () -> test.test(new double[] {3, -1}, poisson));
    assertRefused("2 different", () -> test.test(frequencies(0, 50), poisson));
    assertRefused("Poisson", () -> test.test(frequencies(6, 6), poisson));
    assertRefused("coarsely", () -> test.test(frequencies(99, 1), FittedFamily.normal()));
    assertRefused("trials", () -> FittedFamily.binomial(0));
    assertRefused("bins", () -> test.test(frequencies(30, 30), FittedFamily.binomial(1)));
    assertRefused("given", () -> test.withExpected(1, 2).test(frequencies(30, 30, 30), poisson));
    assertRefused("exact", () -> GoodnessOfFit.exact().test(frequencies(30, 30, 30), poisson));
  }

  @Test
  void binsAreLabelledByTheirValues() {
    // Of 40 values from Binomial(6, 1/2), 0 to 6 expect 0.6, 3.8, 9.4, 12.5, 9.4, 3.8 and 0.6.
    Map<BigDecimal, Long> values = frequencies(1, 4, 9, 12, 9, 4, 1);
    assertThat(GoodnessOfFit.pearson().test(values, FittedFamily.binomial(6)).cells())
        .flatExtracting(CellCount::labels)
        .containsExactly("0 to 2", "3", "4 or more");
    assertThat(
            GoodnessOfFit.pearson()
                .test(frequencies(2, 8, 18, 24, 18, 8, 2), FittedFamily.normal())
                .cells())
        .flatExtracting(CellCount::labels)
        .containsExactly("below 1.5", "1.5 to 2.5", "2.5 to 3.5", "3.5 to 4.5", "above 4.5");
  }

  @Test
  void exactAndCorrectedTestsAreForFourfoldTables() {
    assertRefused("Barnard", () -> Independence.barnard().test(THREE_BY_THREE));
    assertRefused("Yates", () -> Independence.yates().test(THREE_BY_THREE));
    assertRefused("2 categories", () -> McNemar.exact().test(THREE_BY_THREE));
    assertRefused("one-sided", () -> Independence.pearson().withAlternative(Alternative.LESS));
  }

  @Test
  void aTableOfTooManyCategoriesIsRefused() {
    CrossCounts diagonal = CrossCounts.empty();
    IntStream.range(0, 1001).forEach(i -> diagonal.add("c" + i, "c" + i));
    assertRefused("1000 categories", () -> McNemar.pearson().test(diagonal));
    assertRefused("1000000 cells", () -> Independence.pearson().test(diagonal));
  }

  @Test
  void pairedCountsWithoutCommonLabelsAreMatchedByPosition() {
    CrossCounts table = CrossCounts.empty().add("a", "x", 9).add("a", "y", 30).add("b", "x", 10);
    assertThat(McNemar.pearson().test(table).statistic()).isEqualTo(20.0 * 20 / 40);
    assertThat(McNemar.pearson().test(table).warnings()).isNotEmpty();
    assertRefused("same categories", () -> McNemar.pearson().test(table.add("b", "z")));
    assertRefused("square", () -> McNemar.pearson().test(new long[][] {{1, 2, 3}, {4, 5, 6}}));
    assertRefused("square", () -> McNemar.pearson().test(new long[0][]));
  }

  @Test
  void moreThanTwoCategoriesMakeItBowkersTest() {
    assertThat(McNemar.pearson().test(THREE_BY_THREE).name()).contains("Bowker");
    assertThat(McNemar.pearson().test(new long[][] {{1, 2}, {3, 4}}).name())
        .doesNotContain("Bowker");
  }
}
