package dev.tailwise.data.table;

import dev.tailwise.data.text.Line;
import dev.tailwise.text.CellText;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Follows a header that comes again, as when a logger restarts, and puts later cells back in the
 * first one's order.
 */
final class RepeatedHeaders {
  private final List<String> names;
  private final Set<String> known;

  /**
   * The place in a row of each of the first header's columns, or −1; none while the order is the
   * same.
   */
  private int[] places = {};

  /** Takes the name of every column, or "" for one without. */
  RepeatedHeaders(List<String> names) {
    this.names = names;
    known = names.stream().filter(name -> !name.isEmpty()).collect(Collectors.toSet());
  }

  /**
   * Returns whether a line is a header, which it is if it has half the names, and if so follows it.
   */
  boolean take(Line line) {
    if (known.isEmpty()
        || line.cells().stream()
            .noneMatch(cell -> !cell.isEmpty() && known.contains(cell.strip()))) {
      return false;
    }
    List<String> cells =
        line.cells().stream().map(cell -> CellText.canonical(cell.replace("\uFEFF", ""))).toList();
    if (2 * known.stream().filter(cells::contains).count() < known.size() + 1) {
      return false;
    }
    places = cells.equals(names) ? new int[0] : names.stream().mapToInt(cells::indexOf).toArray();
    return true;
  }

  Line inOrder(Line line) {
    return places.length == 0 ? line : line.select(places);
  }

  /** Returns whether the columns now stand in another order than at first. */
  boolean isReordered() {
    return places.length > 0;
  }
}
