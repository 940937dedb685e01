package dev.tailwise.rows;

import dev.tailwise.message.Refusal;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Scan;
import dev.tailwise.rows.scan.Source;
import dev.tailwise.text.CellText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Maps as rows. */
record MapSource(Iterable<? extends Map<String, ?>> maps) implements Source {
  @Override
  public Scan open() {
    Lookahead<Map<String, ?>> items = new Lookahead<>(maps);
    Map<String, Boolean> numeric = new LinkedHashMap<>();
    long row = 0;
    for (Map<String, ?> map : maps instanceof Collection<?> ? maps : items.first()) {
      for (Map.Entry<String, ?> cell : Lookahead.notNull(map, ++row).entrySet()) {
        if (cell.getKey() == null) {
          throw new Refusal("row " + row + " has the key null", "");
        }
        numeric.merge(
            cell.getKey(), Values.present(cell.getValue()) instanceof Number, Boolean::logicalOr);
      }
    }
    List<String> keys = List.copyOf(numeric.keySet());
    List<Column> columns = new ArrayList<>();
    numeric.forEach(
        (key, numbers) ->
            columns.add(new Column(columns.size(), CellText.canonical(key), numbers)));
    return new ObjectScan("the table of maps", columns) {
      private @Nullable Map<String, ?> current;

      @Override
      boolean advance() {
        current = items.next();
        return current != null;
      }

      @Override
      @Nullable Object cell(int index) {
        return Objects.requireNonNull(current).get(keys.get(index));
      }
    };
  }
}
