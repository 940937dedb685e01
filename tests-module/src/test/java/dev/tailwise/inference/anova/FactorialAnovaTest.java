package dev.tailwise.inference.anova;

import static dev.tailwise.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FactorialAnovaTest {
  private static final int[][] SIZES = {{2, 3, 5}, {4, 2, 3}};

  /** Makes unbalanced cells with SD 1, whose means are the function of row and column. */
  private static Map<List<String>, Summary> cells(BiFunction<Integer, Integer, BigDecimal> mean) {
    Map<List<String>, Summary> cells = new LinkedHashMap<>();
    for (int i = 0; i < 2; i++) {
      for (int j = 0; j < 3; j++) {
        cells.put(
            List.of("a" + i, "b" + j),
            Summary.ofStatistics(SIZES[i][j], mean.apply(i, j), BigDecimal.ONE));
      }
    }
    return cells;
  }

  @ParameterizedTest
  @EnumSource
  void aHugeEffectCostsTheOthersNoDigit(FactorialAnova.SumsOfSquares type) {
    FactorialAnova anova = FactorialAnova.of("a", "b").withSumsOfSquares(type);
    FactorialResult plain = anova.test(cells((i, j) -> BigDecimal.valueOf(j * j + i * j)));
    FactorialResult shifted =
        anova.test(
            cells((i, j) -> BigDecimal.valueOf(j * j + i * j).add(BigDecimal.valueOf(3 + i, -18))));
    for (int effect = 1; effect < 3; effect++) {
      assertThat(shifted.effects().get(effect).sumOfSquares())
          .isEqualTo(plain.effects().get(effect).sumOfSquares());
    }
  }

  @Test
  void anEffectThatIsAbsentIsExactlyZero() {
    FactorialResult result =
        FactorialAnova.of("a", "b").test(cells((i, j) -> BigDecimal.valueOf(7L * j * j, 1)));
    assertThat(result.effects().get(0).sumOfSquares()).isZero();
    assertThat(result.effects().get(2).sumOfSquares()).isZero();
    assertThat(PostHoc.tukey().compare(result, "a").pairs().get(0).difference()).isZero();
  }

  @Test
  void sequentialSumsOfSquaresAddUpWithManyBlocks() {
    Random random = new Random(5);
    Map<List<String>, Summary> cells = new LinkedHashMap<>();
    for (int i = 0; i < 6000; i++) {
      cells
          .computeIfAbsent(
              List.of("t" + random.nextInt(4), "block" + i / 2), key -> Summary.empty())
          .add(random.nextDouble());
    }
    List<AnovaRow> table =
        FactorialAnova.of("t", "block")
            .withModel(FactorialAnova.Model.ADDITIVE)
            .withSumsOfSquares(FactorialAnova.SumsOfSquares.TYPE_I)
            .test(cells)
            .table();
    assertThat(table)
        .extracting(AnovaRow::degreesOfFreedom)
        .containsExactly(3L, 2999L, 2997L, 5999L);
    assertClose(
        table.stream().limit(3).mapToDouble(AnovaRow::sumOfSquares).sum(),
        table.get(3).sumOfSquares(),
        1e-15);
  }
}
