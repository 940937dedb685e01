package dev.tailwise.inference.anova;

import static dev.tailwise.Closeness.assertClose;
import static dev.tailwise.PlantGrowth.CONTROL;
import static dev.tailwise.PlantGrowth.FIRST;
import static dev.tailwise.PlantGrowth.SECOND;
import static dev.tailwise.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.tailwise.internal.GroupingLetters;
import dev.tailwise.summary.Summary;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnovaLimitsTest {
  private static final FactorialAnova TWO_WAY = FactorialAnova.of("a", "b");
  private static final FactorialAnova ADDITIVE = TWO_WAY.withModel(FactorialAnova.Model.ADDITIVE);

  /** Makes a design with an observation for each word, whose letters are its levels. */
  private static FactorialResult test(FactorialAnova anova, String words) {
    String[] cells = words.split(" ");
    String[][] labels = new String[cells[0].length()][];
    Arrays.setAll(
        labels, f -> Stream.of(cells).map(cell -> cell.substring(f, f + 1)).toArray(String[]::new));
    return anova.test(new Random(1).doubles(cells.length).toArray(), labels);
  }

  private static String[] names(int count) {
    return IntStream.range(0, count).mapToObj(i -> "f" + i).toArray(String[]::new);
  }

  private static Map<String, Summary> groups(int count, double spacing) {
    Map<String, Summary> groups = new LinkedHashMap<>();
    IntStream.range(0, count)
        .forEach(i -> groups.put("g" + i, Summary.ofStatistics(10, spacing * i, 1)));
    return groups;
  }

  @Test
  void meanSquaresMustBePossible() {
    assertThat(OneWayAnova.testMeanSquares(0, 1, 1, 1).pValue().value()).isEqualTo(1);
    assertRefused("negative", () -> OneWayAnova.testMeanSquares(-1, 1, 2, 3));
    assertRefused("positive", () -> OneWayAnova.testMeanSquares(1, 0, 2, 3));
    assertRefused("at least 1", () -> OneWayAnova.testMeanSquares(1, 1, 0, 3));
    assertRefused("too large", () -> OneWayAnova.testMeanSquares(1, 1, Long.MAX_VALUE - 3, 3));
  }

  @Test
  void welchsTestNeedsAVarianceInEachGroup() {
    assertRefused("none", () -> WelchAnova.test(Map.of()));
    assertRefused("\"2\"", () -> WelchAnova.test(CONTROL, new double[] {1}));
    assertRefused("\"2\"", () -> WelchAnova.test(CONTROL, new double[] {1, 1}));
  }

  @Test
  void factorsMustBeFewAndDistinct() {
    assertRefused("factors", () -> FactorialAnova.of("a"));
    assertRefused("factors", () -> FactorialAnova.of(names(31)));
    assertRefused("twice", () -> FactorialAnova.of("a", "a"));
    assertRefused("at most 6", () -> FactorialAnova.of(names(7)).test(Map.of()));
    assertRefused("no observations", () -> FactorialAnova.of(names(6)).test(Map.of()));
    assertRefused(
        "no observations",
        () -> FactorialAnova.of(names(30)).withModel(FactorialAnova.Model.ADDITIVE).test(Map.of()));
  }

  @Test
  void everyObservationNeedsALabelOfEachFactor() {
    assertRefused(
        "label", () -> TWO_WAY.test(new double[2], new String[] {"x", "y"}, new String[] {"u"}));
    assertRefused("label", () -> test(TWO_WAY, "x y"));
    assertRefused("\"b\"", () -> test(TWO_WAY, "xu xu yu yu"));
    assertRefused(
        "no observations", () -> TWO_WAY.test(Map.of(List.of("x", "u"), Summary.empty())));
  }

  @Test
  void anEmptyCellIsNamed() {
    String design = "xu xu xv xw yu yv yv";
    assertThat(test(TWO_WAY, design).warnings()).anyMatch(w -> w.contains("a = y, b = w"));
    assertThat(test(ADDITIVE, design).warnings()).noneMatch(w -> w.contains("a = y"));
    assertRefused(
        "a = y, b = w",
        () -> test(TWO_WAY.withSumsOfSquares(FactorialAnova.SumsOfSquares.TYPE_III), design));
    assertRefused("a = y, b = w", () -> PostHoc.tukey().compare(test(TWO_WAY, design), "a"));
    assertRefused("a = y, b = v", () -> test(TWO_WAY, "xu xv yu"));
  }

  @Test
  void aTermThatCannotBeTestedIsNamed() {
    assertThat(test(TWO_WAY, "xu xv yu yv").warnings()).anyMatch(w -> w.contains("a:b"));
    FactorialResult nested = test(ADDITIVE, "xu xu xv yw yw");
    assertThat(nested.effects()).extracting(AnovaRow::source).containsExactly("b");
    assertThat(nested.warnings()).anyMatch(w -> w.contains("confounded"));
    assertRefused("confounded", () -> PostHoc.tukey().compare(nested, "b"));
    assertRefused("confounded", () -> test(ADDITIVE, "xu xu yv yv"));
  }

  @Test
  void aModelThatFitsExactlyHasNoF() {
    assertRefused(
        "variation",
        () -> ADDITIVE.test(new double[] {1, 2, 3, 4}, "x x y y".split(" "), "u v u v".split(" ")));
  }

  @Test
  void cellsAreOrderedByTheFirstFactor() {
    assertThat(test(TWO_WAY, "yu xv xu yv yu").cells().keySet())
        .map(cell -> String.join("", cell))
        .containsExactly("yu", "yv", "xu", "xv");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 0.5, 0.9999})
  void aFactorialVerdictNamesEachEffect(double alpha) {
    FactorialResult result = test(FactorialAnova.of("dose", "diet"), "xu xu xv yu yv yv");
    assertThat(result.conclusion(alpha))
        .contains("dose", "diet", "dose:diet")
        .doesNotContain("null");
  }

  @Test
  void aFactorialVerdictChangesAsEachEffectBecomesSignificant() {
    // R's anova gives p = 0.0022 for a, and 0.33 for b.
    FactorialResult result =
        ADDITIVE.test(
            new double[] {1, 3, 2, 3, 9, 7, 8, 12},
            "x x x x y y y y".split(" "),
            "u u v v u u v v".split(" "));
    assertThat(
            DoubleStream.of(0.00001, 0.05, 0.9)
                .mapToObj(alpha -> result.conclusion(alpha).replaceAll("[^a-z]", "")))
        .doesNotHaveDuplicates();
  }

  @Test
  void aComparisonGivesTheIntervalOfEachLevelAskedFor() {
    // With two groups it is the t interval. R: qt(c(0.95, 0.995), 2)
    Comparison pair =
        PostHoc.tukey().compare(new double[] {1, 3}, new double[] {1, 3}).pairs().get(0);
    assertClose(pair.interval(0.9).upper(), 2.919985580353725 * Math.sqrt(2), 1e-9);
    assertClose(pair.interval(0.99).upper(), 9.924843200918293 * Math.sqrt(2), 1e-9);
  }

  @Test
  void aComparisonThatDoesNotApplyIsRefused() {
    FactorialResult result = test(ADDITIVE, "xu xu xv yu yv");
    assertRefused("Games", () -> PostHoc.gamesHowell().compare(result, "a"));
    assertRefused("\"c\"", () -> PostHoc.tukey().compare(result, "c"));
    assertRefused("\"placebo\"", () -> PostHoc.dunnett("placebo").compare(CONTROL, FIRST));
    assertRefused("2 groups", () -> PostHoc.gamesHowell().compare(CONTROL));
    assertRefused("500", () -> PostHoc.tukey().compare(groups(501, 1)));
    assertRefused("500", () -> PostHoc.dunnett("g0").compare(groups(501, 1)));
  }

  @Test
  void tukeysTestIsKramersWhenSizesDiffer() {
    assertThat(PostHoc.tukey().compare(CONTROL, FIRST).method()).isEqualTo("Tukey");
    assertThat(PostHoc.tukey().compare(CONTROL, new double[] {1, 2}).method())
        .isEqualTo("Tukey–Kramer");
    assertThat(PostHoc.dunnett("1").compare(CONTROL, FIRST).method()).isEqualTo("Dunnett");
  }

  @Test
  void lettersRunFromTheLargestMeanDown() {
    // By R's TukeyHSD only the two treatments differ.
    Comparisons tukey = PostHoc.tukey().compare(CONTROL, FIRST, SECOND);
    assertThat(tukey.letters(0.05))
        .containsExactly(entry("3", "a"), entry("1", "ab"), entry("2", "b"));
    assertThat(PostHoc.dunnett("1").compare(CONTROL, FIRST).letters(0.05)).isEmpty();
  }

  @Test
  void lettersAreNumberedOnceTheAlphabetRunsOut() {
    List<String> labels = IntStream.range(0, 54).mapToObj(Integer::toString).toList();
    assertThat(List.copyOf(GroupingLetters.of(labels, List.of()).values()))
        .startsWith("a", "b")
        .endsWith("Z", "a1", "b1");
  }

  @Test
  void repeatedMeasuresNeedSubjectsThatChangeDifferently() {
    assertRefused("subjects", () -> RepeatedMeasuresAnova.test(new double[0][]));
    assertRefused("subjects, not 1", () -> RepeatedMeasuresAnova.test(new double[][] {{1, 2}}));
    assertRefused("at least 2", () -> RepeatedMeasuresAnova.test(new double[][] {{1}, {2}}));
    assertRefused("variation", () -> RepeatedMeasuresAnova.test(new double[][] {{1, 2}, {4, 5}}));
  }

  @Test
  void twoSubjectsGiveTheLowerBoundOfEpsilon() {
    Sphericity sphericity =
        RepeatedMeasuresAnova.test(new double[][] {{1, 2, 7}, {4, 3, 5}}).sphericity();
    assertThat(sphericity.huynhFeldt().epsilon()).isEqualTo(0.5);
  }

  @Test
  void sphericityIsWarnedOfWhenItFailsOrCannotBeTested() {
    double[][] spherical = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {2, 0, 0}, {0, 2, 0}, {0, 0, 2}};
    double[][] far = {{1, 0, 40}, {0, 1, -30}, {0, 0, 10}, {2, 0, 70}, {0, 2, -90}, {0, 0, 20}};
    double[][] dependent = {{1, 1, 4}, {2, 2, 3}, {5, 5, 9}, {3, 3, 1}};
    assertThat(RepeatedMeasuresAnova.test(spherical).warnings()).isEmpty();
    assertThat(RepeatedMeasuresAnova.test(new double[][] {{1, 2}, {4, 3}, {2, 6}}).warnings())
        .isEmpty();
    assertThat(RepeatedMeasuresAnova.test(far).warnings()).isNotEmpty();
    assertThat(RepeatedMeasuresAnova.test(dependent).warnings()).isNotEmpty();
    assertThat(RepeatedMeasuresAnova.test(dependent).sphericity().mauchly()).isEmpty();
  }
}
