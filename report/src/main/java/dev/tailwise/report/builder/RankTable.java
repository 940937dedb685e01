package dev.tailwise.report.builder;

import dev.tailwise.inference.rank.RankGroup;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import java.math.BigDecimal;
import java.util.List;

/** The groups of a rank test, as a table. */
final class RankTable {
  private RankTable() {}

  static Table<RankGroup> of(String heading, List<RankGroup> groups) {
    return Table.of("groups", groups)
        .column("group", heading, group -> Value.text(group.label()))
        .withTitle(GroupTable.TITLE)
        .column("n", "n", group -> Value.count(group.count()))
        .column("median", "Median", RankTable::median)
        .column("quartiles", "Quartiles", RankTable::quartiles)
        .column("mean_rank", "Mean rank", group -> Value.fixed(group.meanRank(), 2));
  }

  static Value median(RankGroup group) {
    return resolved(group.decimalMedian(), group);
  }

  static Value quartiles(RankGroup group) {
    return new Value.Range(
        resolved(group.decimalLowerQuartile(), group),
        resolved(group.decimalUpperQuartile(), group));
  }

  private static Value resolved(BigDecimal value, RankGroup group) {
    return Value.resolved(
        value, group.decimalUpperQuartile().subtract(group.decimalLowerQuartile()));
  }
}
