package dev.tailwise.report.builder;

import dev.tailwise.inference.GroupMean;
import dev.tailwise.inference.Interval;
import dev.tailwise.internal.Lazy;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The table of groups with their sizes, means, standard deviations and intervals. */
final class GroupTable {
  /** A table that nobody reads costs no intervals. */
  private record Line(GroupMean group, Lazy<Interval> lazy) {
    Interval interval() {
      return lazy.get();
    }
  }

  /** The footnote of an ANOVA's groups. */
  static final String POOLED = "The intervals use the variance pooled over all groups.";

  /** The title in a paper of any table that describes groups. */
  static final String TITLE = "Descriptive statistics";

  private GroupTable() {}

  static Table<?> of(List<GroupMean> groups, double confidence) {
    return of("groups", groups, confidence);
  }

  /** Without a key, the table is for people only. */
  static Table<?> of(@Nullable String key, List<GroupMean> groups, double confidence) {
    List<Line> lines =
        groups.stream().map(g -> new Line(g, new Lazy<>(() -> g.interval(confidence)))).toList();
    return (key == null ? Table.forPeople(lines) : Table.of(key, lines))
        .withTitle(TITLE)
        .column("group", "Group", line -> Value.text(line.group().label()))
        .column("n", "n", line -> Value.count(line.group().count()))
        .column("mean", "Mean", line -> Value.estimate(line.group().decimalMean(), line.interval()))
        .column("sd", "SD", line -> spread(line.group().standardDeviation()))
        .column(
            "conf_int",
            Builders.interval(confidence),
            line -> Value.interval(line.group().decimalMean(), line.interval()));
  }

  private static Value spread(OptionalDouble deviation) {
    Value value = Value.number(deviation);
    return value instanceof Value.Real real && real.value().signum() != 0
        ? Value.resolved(real.value(), real.value())
        : value;
  }
}
