package dev.tailwise.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tailwise.inference.ttest.TTest;
import dev.tailwise.summary.Pairs;
import java.util.List;
import org.junit.jupiter.api.Test;

class FindingTest {
  /** A program's own test, written against the first release. */
  private static final class Sign extends AbstractTestResult {
    Sign() {
      super("Sign test", "S", 9, new double[0], PValue.of(0.02), List.of());
    }

    @Override
    protected String finding() {
      return "the median differs from 0";
    }

    @Override
    protected String evidence() {
      return "9 of 10 signs";
    }
  }

  @Test
  void aFindingHoldsTheGroupsTheSizeAndWhatWasCounted() {
    Finding finding =
        TTest.paired().test(Pairs.empty("a", "b").add(5, 1).add(7, 2).add(9, 3)).findings().get(0);
    // The differences are 4, 5 and 6, and t(2) has the upper 2.5% point 4.302653.
    assertThat(finding.sizes()).extracting(Quantity::value).containsExactly(5.0, 5.0);
    assertThat(finding.sizes().get(0).interval(0.95).orElseThrow().upper())
        .isCloseTo(5 + 4.302653 / Math.sqrt(3), within(1e-6));
    assertThat(finding.count()).isEqualTo(3);
    assertThat(finding.unit()).isEqualTo("pair");
    assertThat(finding.groups()).hasSize(2);
    assertThat(finding.direction(0.05).orElseThrow()).contains("greater");
    assertThat(finding.direction(0.01)).isEmpty();
  }

  @Test
  void theSentenceHasEveryCaveatAndCorrection() {
    Evidence test =
        Evidence.of(
            "A test",
            PValue.of(0.01),
            Quantity.of("F", Quantity.Kind.STANDARDIZED, 9.876, 2, 10.5));
    Finding finding =
        Finding.of(
                "dose",
                "the means differ",
                test.withCorrection("Holm-adjusted", PValue.of(0.04999)))
            .withCaveat("on the log scale");
    assertThat(finding.conclusion(0.05))
        .isEqualTo(
            "The means differ at the 5% level (on the log scale): F(2, 10.50) = 9.88, Holm-adjusted p = 0.04999.");
    assertThat(finding.conclusion(0.01))
        .startsWith(
            "At the 1% level, the data do not show that the means differ (on the log scale):");
  }

  @Test
  void onlyAPerfectCorrelationReadsAsOne() {
    assertThat(Quantity.of("r", Quantity.Kind.BOUNDED, 0.99996)).hasToString("r = 0.999960");
    assertThat(Quantity.of("U", Quantity.Kind.EXACT, 123456.5)).hasToString("U = 123456.5");
    assertThat(Quantity.of("OR", Quantity.Kind.RATIO, Double.POSITIVE_INFINITY))
        .hasToString("OR = ∞");
  }

  @Test
  void aProgramsOwnTestKeepsItsWords() {
    assertThat(new Sign().conclusion(0.05))
        .isEqualTo("The median differs from 0 at the 5% level: 9 of 10 signs.");
    assertThat(new Sign().findings().get(0).pValue().value()).isEqualTo(0.02);
  }
}
