package dev.tailwise.inference.correlation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.internal.TieGroups;
import dev.tailwise.inference.internal.exact.PValueChoice;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The sizes that the manual calls within reach of an exact test are so, and much larger ones are
 * not.
 */
class PairingsReachTest {
  /** The pairs are shuffled, and x has so many different values. */
  private static Advice cure(Coefficient coefficient, int n, int distinct) {
    List<BigDecimal> x =
        IntStream.range(0, n).mapToObj(i -> BigDecimal.valueOf(i % distinct)).toList();
    List<BigDecimal> y =
        new ArrayList<>(IntStream.range(0, n).mapToObj(BigDecimal::valueOf).toList());
    Collections.shuffle(y, new Random(1));
    List<Advice> both = new ArrayList<>();
    for (RankedPairs pairs :
        List.of(
            new RankedPairs(TieGroups.of(x), TieGroups.of(y)),
            new RankedPairs(TieGroups.of(y), TieGroups.of(x)))) {
      Cosine r = coefficient == Coefficient.KENDALL ? pairs.kendall() : pairs.spearman();
      both.add(PValueChoice.cure(new Pairings(pairs, coefficient, r, Alternative.TWO_SIDED)));
    }
    assertThat(both.get(1)).as("with the variables exchanged").isEqualTo(both.get(0));
    return both.get(0);
  }

  @ParameterizedTest
  @CsvSource({"SPEARMAN, 17, 20, 99", "KENDALL, 150, 3000, 3000", "SPEARMAN, 150, 400, 3"})
  void pairsAreCountedUpToABound(Coefficient coefficient, int within, int beyond, int distinct) {
    assertThat(cure(coefficient, within, distinct)).isEqualTo(Advice.EXACT_P_VALUE);
    assertThat(cure(coefficient, beyond, distinct)).isEqualTo(Advice.SIMULATION);
  }
}
