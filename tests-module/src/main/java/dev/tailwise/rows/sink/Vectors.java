package dev.tailwise.rows.sink;

import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Row;
import dev.tailwise.rows.scan.RowSink;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Sample;
import dev.tailwise.summary.VectorSummary;
import dev.tailwise.text.Digits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Several variables summarised together, for each group. A row with a missing cell is skipped. */
public final class Vectors implements RowSink<Vectors> {
  private final Column[] columns;
  private final @Nullable Column group;
  private final @Nullable Column count;
  private final Levels<VectorSummary> groups;

  /** Each variable's values by group, for the figure, while they are few. */
  private final List<GroupedData> observations = new ArrayList<>();

  private long kept;
  private final RowNumbers numbers;

  /** Without a group column, all rows are one group with the label "". */
  public Vectors(List<Column> columns, @Nullable Column group, @Nullable Column count) {
    List<String> names = columns.stream().map(Column::name).toList();
    this.columns = columns.toArray(Column[]::new);
    this.group = group;
    this.count = count;
    groups = new Levels<>(group == null ? "" : group.name(), () -> VectorSummary.empty(names));
    numbers = new RowNumbers(columns);
  }

  /** Returns what was analysed, as in "x, y by site (30 rows)". */
  public String subject() {
    long rows = summaries().values().stream().mapToLong(VectorSummary::count).sum();
    return Arrays.stream(columns).map(Column::name).collect(Collectors.joining(", "))
        + (group == null ? "" : " by " + group.name())
        + " ("
        + Digits.count(rows, count == null ? "row" : "observation")
        + ")";
  }

  /** Returns the groups that have observations, or refuses if there are none. */
  public Map<String, VectorSummary> summaries() {
    Map<String, VectorSummary> filled = new LinkedHashMap<>(groups.asMap());
    filled.values().removeIf(summary -> summary.count() == 0);
    Refusal.unless(!filled.isEmpty(), "no row has a value in every column", "");
    return filled;
  }

  /** Returns the summary of rows that have no group column, if a row was read. */
  Optional<VectorSummary> ungrouped() {
    return Optional.ofNullable(groups.asMap().get(""));
  }

  /** Keeps the values too, while they are few, and returns this sink. */
  public Vectors withObservations() {
    Arrays.stream(columns)
        .forEach(
            column ->
                observations.add(
                    GroupedData.empty(column.name(), group == null ? Names.GROUPS : group.name())));
    return this;
  }

  /**
   * Returns each variable's values by group, in the order of the summaries; none if they were too
   * many.
   */
  public List<GroupedData> observations() {
    String[] labels = summaries().keySet().toArray(String[]::new);
    return observations.stream().map(data -> data.select(labels)).toList();
  }

  @Override
  public void keepSummariesOnly() {
    observations.clear();
  }

  @Override
  public int accept(Row row) {
    String label = group == null ? "" : row.label(group);
    long times = count == null ? 1 : row.count(count);
    boolean complete = numbers.read(row) && times >= 0;
    VectorSummary summary = label == null ? null : groups.get(label);
    if (label == null || summary == null || !complete) {
      return 1;
    }
    if (!observations.isEmpty() && times > 0 && makeRoom(times)) {
      for (int i = 0; i < columns.length; i++) {
        observations.get(i).add(label, Sample.empty().add(numbers.decimal(i), times));
      }
    }
    if (times == 1 && numbers.isCompact()) {
      summary.addDecimals(numbers.unscaled(), numbers.scales());
    } else {
      summary.add(numbers.decimals(), times);
    }
    return 0;
  }

  @Override
  public void merge(Vectors later) {
    groups.merge(later.groups, VectorSummary::merge);
    if (later.observations.isEmpty() || !makeRoom(later.kept)) {
      keepSummariesOnly();
    }
    for (int i = 0; i < observations.size(); i++) {
      observations.get(i).merge(later.observations.get(i));
    }
  }

  @Override
  public List<Column> factors() {
    return Stream.ofNullable(group).toList();
  }

  @Override
  public void sort(Column column, Comparator<String> order) {
    if (column.equals(group)) {
      groups.sort(order);
    }
  }

  /** Returns whether so many more rows are kept. The limit is on their cells. */
  private boolean makeRoom(long rows) {
    if (rows > Keep.SMALL / columns.length - kept) {
      keepSummariesOnly();
    }
    kept += rows;
    return !observations.isEmpty();
  }
}
