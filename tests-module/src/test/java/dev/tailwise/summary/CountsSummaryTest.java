package dev.tailwise.summary;

import static dev.tailwise.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CountsSummaryTest {
  @Test
  void categoriesKeepTheOrderInWhichTheyAppear() {
    Counts counts =
        Counts.empty().add("b").add("c", 0).merge(Counts.empty().add("a", 2).add("b", 3));
    assertThat(counts).hasToString("b = 4, c = 0, a = 2");
    assertThat(counts.count()).isEqualTo(6);
    assertThat(counts.count("unknown")).isZero();
    assertThat(Counts.of(0, 5)).hasToString("1 = 0, 2 = 5");
  }

  @Test
  void aTableMergesCellByCellAndItsCopyIsIndependent() {
    CrossCounts table = CrossCounts.of(new long[][] {{1, 2, 3}, {4, 5, 6}});
    CrossCounts more = table.copy().merge(CrossCounts.empty().add("2", "1").add("new", "3", 7));
    assertThat(more).hasToString("1: 1 = 1, 2 = 2, 3 = 3; 2: 1 = 5, 2 = 5, 3 = 6; new: 3 = 7");
    assertThat(more.rowTotals()).hasToString("1 = 6, 2 = 16, new = 7");
    assertThat(more.columnTotals()).hasToString("1 = 6, 2 = 7, 3 = 16");
    assertThat(more.cellCount()).isEqualTo(9);
    assertThat(table.count()).isEqualTo(21);
    assertThat(table.count("new", "3")).isZero();
  }

  @Test
  void impossibleCountsAreRefused() {
    assertRefused("negative", () -> Counts.of(3, -1));
    assertRefused("long", () -> Counts.of(Long.MAX_VALUE, 1));
    assertRefused("row 2", () -> CrossCounts.of(new long[][] {{1, 2}, {3}}));
  }
}
