package dev.tailwise.rows.scan;

import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * Gathers rows. A file may be read in blocks, each into a sink of its own and on any thread, which
 * are then merged in the file's order. A block that throws may be read again into a new sink. So a
 * sink changes nothing outside itself, and should not allocate for each row.
 */
public interface RowSink<S extends RowSink<S>> {
  /** Takes a row, and returns how many observations it skipped there as missing. */
  int accept(Row row);

  /** Takes over what another sink gathered from later rows. That sink is not used again. */
  void merge(S later);

  /** Says that the file is large, so values kept only for optional extras should be let go. */
  default void keepSummariesOnly() {}

  /** Returns the columns whose labels make the groups, to one of which a list of levels applies. */
  default List<Column> factors() {
    return List.of();
  }

  /** Returns each factor's labels in order, with those whose rows were all skipped. */
  default Map<String, List<String>> labels() {
    return Map.of();
  }

  /** Adds to each line number that was kept, once it is known where a block starts. */
  default void shiftLines(long before) {}

  /** Sorts the labels of a column, if this sink groups by it, once all rows have been read. */
  default void sort(Column column, Comparator<String> order) {}
}
