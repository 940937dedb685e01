package dev.tailwise.classic;

import static dev.tailwise.classic.ClassicMethod.GRZEGORSKI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GrzegorskiTest {
  @Test
  void agreesWithMpmathAtOneHundredThousandDegreesOfFreedomInEveryParity() {
    List<ReferenceRow> rows =
        ReferenceRow.all().stream()
            .filter(row -> row.dist().equals("f"))
            .filter(row -> Math.abs(Math.max(row.a(), row.b()) - 99_999.5) < 1)
            .toList();
    assertThat(rows).hasSize(24);
    for (ReferenceRow row : rows) {
      assertThat(row.error(row.by(GRZEGORSKI).get())).as("%s", row).isLessThan(1e-13);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 120, 121, 100_000, 10_000_000, 10_000_001})
  void theMedianIsOneWhenTheDegreesOfFreedomAreEqual(int df) {
    assertThat(GRZEGORSKI.fisherF(df, df).sf(1)).isCloseTo(0.5, within(1e-11));
  }

  @ParameterizedTest
  @ValueSource(ints = {99_999, 100_000})
  void farTailsAtLargeDegreesOfFreedomNeitherOverflowNorVanishWrongly(int df) {
    for (double f : new double[] {1.2, 10, 1e6, 1e300}) {
      assertThat(GRZEGORSKI.fisherF(df, 99_999).sf(f)).isCloseTo(0, within(1e-13));
      assertThat(GRZEGORSKI.fisherF(df, 99_999).sf(1 / f)).isCloseTo(1, within(1e-13));
    }
  }
}
