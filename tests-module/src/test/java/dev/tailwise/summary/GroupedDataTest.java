package dev.tailwise.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.tailwise.inference.anova.AnovaResult;
import dev.tailwise.inference.anova.OneWayAnova;
import dev.tailwise.inference.rank.KruskalWallis;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class GroupedDataTest {
  private static final BigDecimal WIDE = new BigDecimal("123456789012345678901234567890.5");

  @Test
  void aSampleKeepsEveryKindOfValueInOrder() {
    Sample sample =
        Sample.of(0.1)
            .add(WIDE, 2)
            .addDecimal(25, 1)
            .merge(Sample.of(List.of(WIDE.negate())).add(3.0));
    assertThat(sample.values().orElseThrow())
        .usingElementComparator(BigDecimal::compareTo)
        .containsExactly(
            new BigDecimal("0.1"),
            WIDE,
            WIDE,
            new BigDecimal("2.5"),
            WIDE.negate(),
            BigDecimal.valueOf(3));
    assertThat(sample.summary().sum())
        .isEqualByComparingTo(WIDE.add(new BigDecimal(0.1)).add(new BigDecimal("5.5")));
  }

  @Test
  void aCopyAndItsOriginalGrowApart() {
    Sample original = Sample.empty().add(WIDE).add(WIDE.negate());
    Sample copy = original.copy();
    List<BigDecimal> before = original.values().orElseThrow();
    original.add(WIDE.add(BigDecimal.ONE));
    copy.add(WIDE.add(BigDecimal.TEN));
    assertThat(before).hasSize(2);
    assertThat(original.values().orElseThrow().get(2)).isEqualTo(WIDE.add(BigDecimal.ONE));
    assertThat(copy.values().orElseThrow().get(2)).isEqualTo(WIDE.add(BigDecimal.TEN));
  }

  @Test
  void valuesAreLostOnceAnyPartLacksThem() {
    Sample sample = Sample.of(1.0, 2.0).merge(Sample.of(Summary.empty()));
    assertThat(sample.values()).isPresent();
    assertThat(sample.merge(Sample.of(Summary.of(3.0))).values()).isEmpty();
    assertThat(sample.count()).isEqualTo(3);
    GroupedData data =
        GroupedData.empty()
            .add("a", 1, 2)
            .keepSummariesOnly()
            .copy()
            .add("b", 3, 5)
            .add("c", Sample.of(4.0));
    assertThat(data.cells().values()).allMatch(cell -> cell.values().isEmpty());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> KruskalWallis.test(data))
        .withMessageContaining("only summaries");
  }

  @Test
  void aResultDoesNotChangeWithItsData() {
    GroupedData data = GroupedData.empty().add("a", 1, 2, 4).add("b", 3, 5, 6);
    AnovaResult result = OneWayAnova.test(data);
    data.add("a", 1000);
    assertThat(result.residuals().orElseThrow().values()).hasSize(6);
  }

  @Test
  void groupsKeepTheirOrderUntilSomeAreSelected() {
    GroupedData data =
        GroupedData.empty("y", "g")
            .add("b", 1)
            .add("a", BigDecimal.TEN)
            .merge(GroupedData.empty("y", "g").add("c", 3).add("b", 2));
    assertThat(data.labels()).containsExactly("b", "a", "c");
    assertThat(data.select("c", "b").labels()).containsExactly("c", "b");
    assertThat(data.select("c", "b").count()).isEqualTo(3);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> data.select("d"))
        .withMessageContaining("no group \"d\"");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> data.select("a", "a"))
        .withMessageContaining("twice");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> data.merge(GroupedData.empty()))
        .withMessageContaining("different factors");
  }

  @Test
  void cellsWhoseLabelsJoinAlikeStayApart() {
    GroupedData data =
        GroupedData.empty("y", "g", "h").add(List.of("a, b", "c"), 1).add(List.of("a", "b, c"), 2);
    assertThat(data.summaries()).hasSize(2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> data.add("a", 1))
        .withMessageContaining("each of the factors");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> data.add(List.of("x", "y"), 1, Double.NaN));
    assertThat(data.count()).isEqualTo(2);
  }

  @Test
  void pairsAreSubtractedExactly() {
    Pairs pairs =
        Pairs.empty("a", "b")
            .addDecimals(Long.MAX_VALUE, -1, 0)
            .addDecimals(35, 10, 1)
            .add(WIDE, BigDecimal.ONE, 2);
    BigDecimal large = BigDecimal.valueOf(2).pow(63);
    BigDecimal wide = WIDE.subtract(BigDecimal.ONE);
    assertThat(pairs.copy().differences().values().orElseThrow())
        .containsExactly(large, new BigDecimal("2.5"), wide, wide);
    assertThat(pairs.keepSummariesOnly().differences().summary().sum())
        .isEqualByComparingTo(large.add(wide).add(wide).add(new BigDecimal("2.5")));
    assertThat(pairs.differences().values()).isEmpty();
    assertThat(pairs.second().summary().sum()).isEqualByComparingTo("2");
  }
}
