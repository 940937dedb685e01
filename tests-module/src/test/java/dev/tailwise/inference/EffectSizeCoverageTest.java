package dev.tailwise.inference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.NullRate;
import dev.tailwise.inference.counts.Independence;
import dev.tailwise.inference.rank.Friedman;
import dev.tailwise.inference.rank.KruskalWallis;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The approximate intervals of effect sizes miss the true value at about their stated rate. */
class EffectSizeCoverageTest {
  private static final int TRIALS = 2000;

  @Test
  void cramersV() {
    // Chances of 0.325 on the diagonal and 0.175 off it give V = 0.3.
    double missed =
        NullRate.missRate(
            TRIALS,
            1,
            0.3,
            random -> {
              long[][] counts = new long[2][2];
              for (int i = 0; i < 150; i++) {
                int row = random.nextInt(2);
                counts[row][random.nextDouble() < 0.65 ? row : 1 - row]++;
              }
              return Independence.pearson().test(counts).cramersVInterval(0.9);
            });
    assertThat(missed).isBetween(0.04, 0.14);
  }

  @Test
  void epsilonSquared() {
    double truth = KruskalWallis.test(groups(new Random(2), 30_000)).epsilonSquared();
    assertThat(
            NullRate.missRate(
                TRIALS,
                3,
                truth,
                random -> KruskalWallis.test(groups(random, 20)).epsilonSquaredInterval(0.9)))
        .isBetween(0.03, 0.14);
  }

  @Test
  void kendallW() {
    double truth = Friedman.test(subjects(new Random(4), 30_000)).kendallW();
    assertThat(
            NullRate.missRate(
                TRIALS,
                5,
                truth,
                random -> Friedman.test(subjects(random, 20)).kendallWInterval(0.9)))
        .isBetween(0.03, 0.14);
  }

  private static double[][] groups(Random random, int size) {
    return IntStream.range(0, 3)
        .mapToObj(i -> NullRate.normal(random, size, 0.6 * i, 1))
        .toArray(double[][]::new);
  }

  private static double[][] subjects(Random random, int count) {
    return Stream.generate(
            () -> IntStream.range(0, 4).mapToDouble(j -> 1.2 * j + random.nextGaussian()).toArray())
        .limit(count)
        .toArray(double[][]::new);
  }
}
