package dev.tailwise.rows.sink;

import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Row;
import dev.tailwise.rows.scan.RowSink;
import dev.tailwise.summary.Counts;
import dev.tailwise.summary.CrossCounts;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A contingency table for each level of a column. */
public final class CrossingsByStratum implements RowSink<CrossingsByStratum> {
  private final Column stratum;
  private final Levels<Crossings> strata;

  private final Crossings model;

  private final Map<Column, Comparator<String>> orders = new HashMap<>();

  public CrossingsByStratum(Column stratum, Supplier<Crossings> tables) {
    this.stratum = stratum;
    strata = new Levels<>(stratum.name(), tables);
    model = tables.get();
  }

  public Collection<Crossings> strata() {
    return strata.asMap().values();
  }

  /** Returns the tables that have observations. The first lists every row and column, in order. */
  public Map<String, CrossCounts> tables() {
    Map<String, CrossCounts> tables = new LinkedHashMap<>();
    strata.asMap().forEach((label, crossings) -> tables.put(label, crossings.table()));
    CrossCounts pooled = CrossCounts.empty();
    tables.values().forEach(pooled::merge);
    Crossings.requireFewCells(pooled.cellCount());
    CrossCounts outline = CrossCounts.empty();
    List<String> columns = ordered(pooled.columnTotals(), 1);
    ordered(pooled.rowTotals(), 0)
        .forEach(row -> columns.forEach(column -> outline.add(row, column, 0)));
    tables.values().removeIf(table -> table.count() == 0);
    tables.entrySet().stream()
        .findFirst()
        .ifPresent(first -> first.setValue(outline.merge(first.getValue())));
    return tables;
  }

  /** Returns an empty table, which knows the columns that all of them read. */
  public Crossings model() {
    return model;
  }

  /** Returns what was counted, as in "arm by outcome within clinic". */
  public String subject() {
    return model.subject() + " within " + stratum.name();
  }

  @Override
  public int accept(Row row) {
    String label = row.label(stratum);
    return label == null ? 1 : strata.get(label).accept(row);
  }

  @Override
  public void merge(CrossingsByStratum later) {
    strata.merge(later.strata, Crossings::merge);
  }

  @Override
  public List<Column> factors() {
    return Stream.concat(model.factors().stream(), Stream.of(stratum)).toList();
  }

  @Override
  public void sort(Column column, Comparator<String> order) {
    orders.put(column, order);
    if (column.equals(stratum)) {
      strata.sort(order);
    }
  }

  private List<String> ordered(Counts totals, int factor) {
    Comparator<String> order =
        factor < model.factors().size() ? orders.get(model.factors().get(factor)) : null;
    return order == null ? totals.labels() : totals.labels().stream().sorted(order).toList();
  }
}
