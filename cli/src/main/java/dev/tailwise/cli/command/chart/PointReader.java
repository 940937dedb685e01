package dev.tailwise.cli.command.chart;

import dev.tailwise.chart.Subgroup;
import dev.tailwise.cli.input.Decimal;
import dev.tailwise.cli.input.Row;
import dev.tailwise.cli.message.Refusal;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Gathers rows into points. A row that is skipped still counts, so the others keep their labels.
 */
final class PointReader {
  /** A subgroup whose rows are still coming. */
  private record Open(String label, List<BigDecimal[]> rows) {}

  private static final int MOST_LISTED = 10;
  private static final int LARGEST_SUBGROUP = 1_000_000;

  private final PointLayout layout;
  private final boolean live;
  private final Consumer<Subgroup> points;
  private final Map<String, Open> open = new LinkedHashMap<>();
  private final List<Long> skippedLines = new ArrayList<>();

  private String lastKey = "";
  private boolean scattered;
  private long skipped;

  /** Live, a subgroup ends where the next begins. Otherwise its rows may stand anywhere. */
  PointReader(PointLayout layout, boolean live, Consumer<Subgroup> points) {
    this.layout = layout;
    this.live = live;
    this.points = points;
  }

  /** Takes the row with this number, from 1, and returns whether it was complete. */
  boolean accept(Row row, long number) {
    String key =
        layout.subgroup() != null
            ? row.text(layout.subgroup())
            : Long.toString((number - 1) / layout.size() + 1);
    if (key != null && !key.equals(lastKey)) {
      scattered |= open.containsKey(key);
      lastKey = key;
      if (live || layout.subgroup() == null) {
        flush();
      }
    }
    BigDecimal[] values = values(row);
    if (key == null || values == null) {
      if (skipped++ < MOST_LISTED) {
        skippedLines.add(row.line());
      }
      return false;
    }
    String label = layout.label() == null ? null : row.text(layout.label());
    List<BigDecimal[]> rows =
        open.computeIfAbsent(
                key, first -> new Open(label == null ? first : label, new ArrayList<>(1)))
            .rows();
    Refusal.unless(
        rows.size() < LARGEST_SUBGROUP,
        "a subgroup has more than 1000000 rows",
        "Check the --subgroup column.");
    rows.add(values);

    return true;
  }

  /** Returns whether the subgroup that is being read has all the rows that are expected. */
  boolean isFull(long number) {
    Open last = open.get(lastKey);
    return layout.subgroup() == null
        ? number % layout.size() == 0
        : last != null && last.rows().size() == layout.size();
  }

  /** Hands on the subgroups that are open. */
  void flush() {
    List<Open> ended = List.copyOf(open.values());
    open.clear();
    ended.forEach(
        subgroup ->
            points.accept(
                Subgroup.of(subgroup.label(), subgroup.rows().toArray(BigDecimal[][]::new))));
  }

  long skipped() {
    return skipped;
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (skipped > 0) {
      String lines = skippedLines.stream().map(Object::toString).collect(Collectors.joining(", "));
      warnings.add(
          "Skipped "
              + Digits.count(skipped, "row")
              + " with a missing cell: line "
              + lines
              + (skipped > MOST_LISTED ? " and more." : "."));
    }
    if (scattered) {
      warnings.add("Rows that stand apart share a subgroup's label, and were put in one subgroup.");
    }
    return warnings;
  }

  private BigDecimal @Nullable [] values(Row row) {
    BigDecimal[] values = new BigDecimal[layout.variables().size()];
    boolean complete = true;
    for (int i = 0; i < values.length; i++) {
      Decimal cell = row.measurement(layout.variables().get(i));
      complete &= cell != null;
      values[i] = cell == null ? BigDecimal.ZERO : cell.toBigDecimal();
    }
    return complete ? values : null;
  }
}
