package dev.tailwise.rows.sink;

import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** Something for each label of a column, in order of first appearance, up to a limit. */
public final class Levels<V> {
  /** More labels than this mean that the column holds identifiers or measurements. */
  public static final int LIMIT = 100_000;

  private final Map<String, V> byLabel = new LinkedHashMap<>();
  private final String columnName;
  private final Supplier<V> factory;

  public Levels(String columnName, Supplier<V> factory) {
    this.columnName = columnName;
    this.factory = factory;
  }

  /** Returns what belongs to a label, made if the label is new. */
  public V get(String label) {
    V value = byLabel.get(label);
    return value != null ? value : add(label, factory.get());
  }

  /** Takes over the levels of later rows. */
  public void merge(Levels<V> later, BiConsumer<V, V> merger) {
    later.byLabel.forEach(
        (label, value) -> {
          V earlier = byLabel.get(label);
          if (earlier == null) {
            add(label, value);
          } else {
            merger.accept(earlier, value);
          }
        });
  }

  /** Sorts the labels. */
  public void sort(Comparator<String> order) {
    Map<String, V> unsorted = new HashMap<>(byLabel);
    List<String> labels = byLabel.keySet().stream().sorted(order).toList();
    byLabel.clear();
    labels.forEach(label -> byLabel.put(label, unsorted.get(label)));
  }

  public Map<String, V> asMap() {
    return Collections.unmodifiableMap(byLabel);
  }

  /** Refuses a column with more labels than the limit. */
  static void requireFew(String columnName, int labels) {
    if (labels > LIMIT) {
      throw new Refusal(
          "the column " + Names.quote(columnName) + " has more than " + LIMIT + " groups",
          "It may hold identifiers or measurements. Choose a column that names groups.");
    }
  }

  private V add(String label, V value) {
    requireFew(columnName, byLabel.size() + 1);
    byLabel.put(label, value);
    return value;
  }
}
