package dev.tailwise.cli.command.quality;

import dev.tailwise.cli.command.option.LabelRuns;
import dev.tailwise.cli.command.option.PointNames;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Row;
import dev.tailwise.rows.scan.RowSink;
import dev.tailwise.rows.sink.Keep;
import dev.tailwise.rows.sink.Layout;
import dev.tailwise.rows.sink.Samples;
import dev.tailwise.summary.GroupedData;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The values of a column by label, with what it takes to put them back in the order of the rows.
 */
final class OrderedSamples implements RowSink<OrderedSamples> {
  private final Layout layout;
  private final Samples samples;

  /** Each row's label, if a column labels them. */
  private final List<@Nullable String> labels = new ArrayList<>();

  private final BitSet skipped = new BitSet();
  private int rows;

  OrderedSamples(Layout layout) {
    this.layout = layout;
    samples = new Samples(layout, Keep.EVERYTHING);
  }

  Samples byLabel() {
    return samples;
  }

  List<LabelRuns.Run> runs() {
    return LabelRuns.of(labels);
  }

  /** Returns a subgroup for each run of rows with one label. */
  GroupedData byRun() {
    Map<String, Iterator<BigDecimal>> values = new HashMap<>();
    samples
        .data()
        .values()
        .orElseThrow()
        .forEach((label, own) -> values.put(label, own.iterator()));
    GroupedData subgroups = GroupedData.empty(layout.measurement(), layout.factor());
    PointNames names = new PointNames();
    String last = null;
    String name = null;
    for (int row = 0; row < rows; row++) {
      String label = labels.get(row);
      if (label != null && !label.equals(last)) {
        last = label;
        name = null;
      }
      if (label != null && !skipped.get(row)) {
        name = name == null ? names.next(label) : name;
        subgroups.add(name, Objects.requireNonNull(values.get(label)).next());
      }
    }
    return subgroups;
  }

  /** Returns a subgroup for every so many rows. One that lacks its value keeps its place. */
  GroupedData bySize(int size) {
    GroupedData subgroups = GroupedData.empty(layout.measurement(), "Subgroup");
    int row = -1;
    for (BigDecimal value : samples.data().values().orElseThrow().values().iterator().next()) {
      row = skipped.nextClearBit(row + 1);
      subgroups.add(Integer.toString(row / size + 1), value);
    }
    return subgroups;
  }

  @Override
  public int accept(Row row) {
    int missing = samples.accept(row);
    Column group = layout.group();
    if (group != null) {
      labels.add(row.label(group));
    }
    skipped.set(rows++, missing > 0);
    return missing;
  }

  @Override
  public void merge(OrderedSamples later) {
    samples.merge(later.samples);
    labels.addAll(later.labels);
    later.skipped.stream().forEach(row -> skipped.set(rows + row));
    rows += later.rows;
  }

  @Override
  public List<Column> factors() {
    return samples.factors();
  }

  @Override
  public void sort(Column column, Comparator<String> order) {
    samples.sort(column, order);
  }
}
