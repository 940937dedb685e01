package dev.tailwise.cli.input.sink;

import dev.tailwise.cli.input.Column;
import dev.tailwise.cli.input.Row;
import dev.tailwise.cli.input.RowSink;
import dev.tailwise.cli.message.Refusal;
import dev.tailwise.cli.message.Spelling;
import dev.tailwise.summary.Summary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One measurement summarised for each combination of the levels of several factors. */
public final class Cells implements RowSink<Cells> {
  private final Layout layout;
  private final List<Column> factors;
  private final Map<List<String>, Samples> cells = new LinkedHashMap<>();

  /** The current row's labels, reused so that looking up a cell allocates nothing. */
  private final List<String> labels;

  /** Takes the layout by which one cell's rows are read, as a single group. */
  public Cells(Layout layout, List<Column> factors) {
    this.layout = layout;
    this.factors = factors;
    labels = new ArrayList<>(Collections.nCopies(factors.size(), ""));
  }

  public String measurement() {
    return layout.measurement();
  }

  public List<String> factors() {
    return factors.stream().map(Column::name).toList();
  }

  /** Returns the cells that have observations, in order of first appearance. */
  public Map<List<String>, Summary> summaries() {
    Map<List<String>, Summary> summaries = new LinkedHashMap<>();
    cells.forEach(
        (key, cell) -> cell.summaries().values().forEach(only -> summaries.put(key, only)));
    return summaries;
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
    return cell(labels).accept(row);
  }

  @Override
  public void merge(Cells later) {
    later.cells.forEach((key, more) -> cell(key).merge(more));
  }

  private Samples cell(List<String> key) {
    Samples cell = cells.get(key);
    if (cell == null) {
      if (cells.size() >= Levels.LIMIT) {
        throw new Refusal(
            "the columns "
                + Spelling.list(factors())
                + " make more than "
                + Levels.LIMIT
                + " groups",
            "One may hold identifiers or measurements. Choose columns that name groups.");
      }
      cell = new Samples(layout, Keep.NOTHING);
      cells.put(new ArrayList<>(key), cell);
    }
    return cell;
  }
}
