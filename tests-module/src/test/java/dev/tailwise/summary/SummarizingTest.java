package dev.tailwise.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SummarizingTest {
  private static final List<Integer> NUMBERS = IntStream.rangeClosed(1, 1000).boxed().toList();

  @Test
  void aParallelStreamGivesTheExactSums() {
    Summary summary = NUMBERS.parallelStream().collect(Summarizing.doubles(i -> i));
    assertThat(summary.sum()).isEqualByComparingTo("500500");
    assertThat(summary.sumOfSquares()).isEqualByComparingTo("333833500");
    assertThat(
            NUMBERS.parallelStream()
                .collect(Summarizing.decimals(i -> BigDecimal.valueOf(10L * i, 1))))
        .isEqualTo(summary)
        .hasSameHashCodeAs(summary)
        .isNotEqualTo(summary.copy().add(0));
  }

  @Test
  void groupsKeepTheirOrderAndTheirValues() {
    GroupedData data = NUMBERS.parallelStream().collect(Summarizing.groups(i -> i % 3, i -> i));
    assertThat(data.labels()).containsExactly("1", "2", "0");
    assertThat(data.values().orElseThrow().get("0")).hasSize(333).isSorted();
    assertThat(data.summaries().get("0").sum()).isEqualByComparingTo("166833");
  }

  @Test
  void aTemplateNamesTheFactorsAndIsLeftEmpty() {
    GroupedData template = GroupedData.empty("size", "odd", "large").keepSummariesOnly();
    GroupedData data =
        NUMBERS.parallelStream()
            .collect(
                Summarizing.decimalGroups(
                    template, i -> List.of(i % 2, i > 500), BigDecimal::valueOf));
    assertThat(data.summaries().get("1, false").sum()).isEqualByComparingTo("62500");
    assertThat(data.values()).isEmpty();
    assertThat(template.count()).isZero();
    assertThatThrownBy(() -> Summarizing.groups(data, i -> i, i -> 1))
        .hasMessageContaining("no observations");
  }

  @Test
  void vectorsAndCountsAreCollected() {
    VectorSummary vectors =
        NUMBERS.parallelStream()
            .collect(Summarizing.vectors(List.of("a", "b"), i -> new double[] {i, 2}));
    assertThat(vectors.sumOfProducts(0, 1)).isEqualByComparingTo("1001000");
    assertThat(vectors).isEqualTo(vectors.copy()).isNotEqualTo(vectors.copy().add(0, 0));
    assertThat(NUMBERS.parallelStream().collect(Summarizing.counts(i -> i > 10 ? 2 : 1)))
        .isEqualTo(Counts.of(10, 990))
        .isNotEqualTo(Counts.of(990, 10));
    assertThat(
            NUMBERS.parallelStream()
                .collect(Summarizing.crossCounts(i -> i > 10 ? 2 : 1, i -> i > 4 ? 2 : 1)))
        .isEqualTo(CrossCounts.of(new long[][] {{4, 6}, {0, 990}}))
        .isNotEqualTo(CrossCounts.of(new long[][] {{3, 7}, {1, 989}}));
  }

  @Test
  void summariesAndSamplesConsumeDoubles() {
    Summary summary = Summary.empty();
    Sample sample = Sample.empty();
    DoubleStream.of(1, 2.5).forEach(summary.andThen(sample));
    assertThat(summary).isEqualTo(Summary.of(1, 2.5)).isEqualTo(sample.summary());
  }
}
