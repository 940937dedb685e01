package dev.tailwise.rows.sink;

import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Labels;
import dev.tailwise.rows.scan.Row;
import dev.tailwise.rows.scan.RowSink;
import dev.tailwise.summary.GroupedData;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One measurement summarised for each combination of the levels of several factors. */
public final class Cells implements RowSink<Cells> {
  private final Layout layout;
  private final List<Column> factors;
  private final Map<List<String>, Samples> cells = new LinkedHashMap<>();

  private final Map<String, Comparator<String>> orders = new HashMap<>();
  private Keep keep;
  private long kept;

  /** The current row's labels, reused so that looking up a cell allocates nothing. */
  private final List<String> labels;

  /** Takes the layout by which one cell's rows are read, as a single group. */
  public Cells(Layout layout, List<Column> factors, Keep keep) {
    this.layout = layout;
    this.keep = keep;
    this.factors = factors;
    labels = new ArrayList<>(Collections.nCopies(factors.size(), ""));
  }

  public String measurement() {
    return layout.measurement();
  }

  public List<String> factorNames() {
    return factors.stream().map(Column::name).toList();
  }

  /** Returns the cells that have observations, in order of first appearance. */
  public GroupedData data() {
    GroupedData data = GroupedData.empty(measurement(), factorNames().toArray(String[]::new));
    cells.forEach(
        (key, cell) ->
            cell.samples().stream()
                .filter(only -> only.count() > 0)
                .forEach(only -> data.add(key, only)));
    return data;
  }

  @Override
  public int accept(Row row) {
    for (int i = 0; i < factors.size(); i++) {
      String label = row.label(factors.get(i));
      if (label == null) {
        return 1;
      }
      labels.set(i, label);
    }
    Samples cell = cell(labels);
    long before = cell.kept();
    int skipped = cell.accept(row);
    countKept(cell.kept() - before);
    return skipped;
  }

  @Override
  public void merge(Cells later) {
    later.cells.forEach((key, more) -> cell(key).merge(more));
    countKept(later.kept);
  }

  @Override
  public void keepSummariesOnly() {
    if (keep == Keep.IF_SMALL) {
      keep = Keep.NOTHING;
      cells.values().forEach(Samples::keepSummariesOnly);
    }
  }

  @Override
  public List<Column> factors() {
    return factors;
  }

  /** Returns the order of each factor that was sorted, which empty cells may hide. */
  public Map<String, Comparator<String>> orders() {
    return orders;
  }

  @Override
  public Map<String, List<String>> labels() {
    Map<String, List<String>> all = new LinkedHashMap<>();
    for (String name : factorNames()) {
      int factor = all.size();
      all.put(
          name,
          cells.keySet().stream()
              .map(key -> key.get(factor))
              .distinct()
              .sorted(orders.getOrDefault(name, Labels.AS_THEY_COME))
              .toList());
    }
    return all;
  }

  @Override
  public void sort(Column column, Comparator<String> order) {
    int factor = factors.indexOf(column);
    if (factor >= 0) {
      orders.put(column.name(), order);
      Map<List<String>, Samples> unsorted = new LinkedHashMap<>(cells);
      cells.clear();
      unsorted.keySet().stream()
          .sorted(Comparator.comparing(key -> key.get(factor), order))
          .forEach(key -> cells.put(key, unsorted.get(key)));
    }
  }

  private void countKept(long more) {
    if (keep != Keep.NOTHING && !keep.allows(kept, more)) {
      keepSummariesOnly();
    }
    kept += more;
  }

  /** Refuses more combinations of some columns' labels than the limit. */
  public static void requireFew(List<Column> factors, int cells) {
    if (cells > Levels.LIMIT) {
      throw new Refusal(
          "the columns "
              + Names.list(factors.stream().map(Column::name).toList())
              + " make more than "
              + Levels.LIMIT
              + " groups",
          "One may hold identifiers or measurements. Choose columns that name groups.");
    }
  }

  private Samples cell(List<String> key) {
    Samples cell = cells.get(key);
    if (cell == null) {
      requireFew(factors, cells.size() + 1);
      cell = new Samples(layout, keep);
      cells.put(new ArrayList<>(key), cell);
    }
    return cell;
  }
}
