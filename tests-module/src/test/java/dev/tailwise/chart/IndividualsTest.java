package dev.tailwise.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A study of packed points gives what a study of the same points in a plain list gives. */
class IndividualsTest {
  private static final List<String> NAMES = List.of("a", "b", "c");

  /** Takes an offset, a scale, and the digits of the simulated values: 0 for all of a double's. */
  @ParameterizedTest
  @CsvSource({
    "50, 1, 5",
    "0, 1, 4",
    "1e13, 1, 0",
    "0, 1e170, 6",
    "0, 1e-170, 6",
    "0, 1, 0",
    "-3e9, 1e8, 17",
    "1e30, 1, 0"
  })
  void theStudiesAgree(BigDecimal offset, BigDecimal scale, int digits) {
    Random random = new Random(digits);
    Individuals first = Individuals.empty(3);
    Individuals second = Individuals.empty(3);
    List<Subgroup> plain = new ArrayList<>();
    for (int i = 1; i <= 600; i++) {
      Individuals part = i <= 250 ? first : second;
      double common = random.nextGaussian() + (i % 97 < 2 ? 6 : 0);
      BigDecimal[] row =
          DoubleStream.generate(() -> common + random.nextGaussian())
              .limit(3)
              .mapToObj(
                  x ->
                      BigDecimal.valueOf(x)
                          .round(new MathContext(digits))
                          .multiply(scale)
                          .add(offset)
                          .stripTrailingZeros())
              .toArray(BigDecimal[]::new);
      row[2] = i > 500 && i < 560 ? plain.get(plain.size() - 1).point.values(2).get(0) : row[2];
      String label = i % 7 == 0 && i > 300 ? "batch " + i : "";
      if (i % 100 == 50) {
        part.skip();
      } else {
        part.add(label, row);
        plain.add(Subgroup.of(label.isEmpty() ? Integer.toString(i) : label, row));
      }
    }
    Individuals packed = Individuals.empty(3).merge(first, second);
    assertThat(packed).isEqualTo(plain);
    ChartResult quick = ControlChart.tSquared().study(packed, NAMES);
    packed.add("later", BigDecimal.ONE, BigDecimal.ONE, BigDecimal.ONE);
    ChartResult expected = ControlChart.tSquared().study(plain, NAMES);
    assertThat(quick.baseline()).isEqualTo(expected.baseline());
    assertThat(quick.signals()).isNotEmpty().isEqualTo(expected.signals());
    assertThat(quick.points()).isEqualTo(expected.points());
    assertThat(facts(quick)).isEqualTo(facts(expected));
  }

  @Test
  void otherStudiesTakePackedPointsToo() {
    Individuals packed = Individuals.empty(2);
    new Random(1)
        .ints(40, 0, 1000)
        .forEach(x -> packed.addDecimals("", new long[] {x, x * x % 89}, new int[] {1, 0}));
    for (ControlChart chart :
        List.of(
            ControlChart.tSquared().withExcluded(Set.of("7")),
            ControlChart.tSquared().withSuccessiveDifferences(),
            ControlChart.mewma(0.2))) {
      assertThat(chart.study(packed, List.of("a", "b")).points())
          .isEqualTo(chart.study(List.copyOf(packed), List.of("a", "b")).points());
    }
  }

  @Test
  void aRefusedPointLeavesTheListAsItWas() {
    Individuals packed =
        Individuals.empty(2).addDecimals("", new long[] {1, 2}, new int[] {300, 0});
    assertThatIllegalArgumentException().isThrownBy(() -> packed.add("", BigDecimal.ONE));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> packed.addDecimals("", new long[] {1, 2}, new int[] {0, -400}));
    assertThatIllegalArgumentException().isThrownBy(() -> packed.merge(Individuals.empty(3)));
    assertThat(packed)
        .containsExactly(
            Subgroup.of("1", new BigDecimal[] {new BigDecimal("1e-300"), BigDecimal.valueOf(2)}));
  }

  private static List<?> facts(ChartResult chart) {
    return List.of(
        chart.count(),
        chart.signalCount(),
        chart.commonLimit(),
        chart.falseAlarmRate(),
        chart.episodes().toString(),
        chart.notes().toString());
  }
}
