package dev.tailwise.rows.sink;

import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Decimal;
import dev.tailwise.rows.scan.Row;
import dev.tailwise.rows.scan.RowSink;
import dev.tailwise.summary.Counts;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The counts of one column's labels, perhaps with their expected values from another column. */
public final class Categories implements RowSink<Categories> {
  private final Column labels;
  private final @Nullable Column count;
  private final @Nullable Column expectation;
  private Counts counts = Counts.empty();
  private final Map<String, BigDecimal> expected = new LinkedHashMap<>();
  private long rows;
  private boolean ordered;

  public Categories(Column labels, @Nullable Column count, @Nullable Column expectation) {
    this.labels = labels;
    this.count = count;
    this.expectation = expectation;
  }

  /** Returns what was counted, as in "colour (556 observations)". */
  public String subject() {
    return labels.name() + " (" + Digits.count(counts.count(), "observation") + ")";
  }

  public Counts counts() {
    return counts;
  }

  /** Returns the expected values, summed over the rows of each label. */
  public Map<String, BigDecimal> expected() {
    return expected;
  }

  /** Returns whether some label stood in more than one row. */
  public boolean hasRepeats() {
    return rows > counts.categoryCount();
  }

  @Override
  public int accept(Row row) {
    String label = row.label(labels);
    long times = count == null ? 1 : row.count(count);
    if (label == null || times < 0) {
      return 1;
    }
    if (expectation != null) {
      Decimal share = row.number(expectation);
      if (share == null) {
        throw row.refusal(expectation, "the expected value is missing", "");
      }
      expected.merge(label, share.toBigDecimal(), BigDecimal::add);
    }
    rows++;
    Levels.requireFew(labels.name(), counts.add(label, times).categoryCount());
    return 0;
  }

  @Override
  public void merge(Categories later) {
    rows += later.rows;
    later.expected.forEach((label, share) -> expected.merge(label, share, BigDecimal::add));
    Levels.requireFew(labels.name(), counts.merge(later.counts).categoryCount());
  }

  @Override
  public List<Column> factors() {
    return List.of(labels);
  }

  @Override
  public void sort(Column column, Comparator<String> order) {
    if (column.equals(labels)) {
      Counts sorted = Counts.empty();
      counts.labels().stream()
          .sorted(order)
          .forEach(label -> sorted.add(label, counts.count(label)));
      counts = sorted;
      ordered = true;
    }
  }

  /** Returns whether the order of the categories was chosen, and is not that of the rows. */
  public boolean isOrdered() {
    return ordered;
  }
}
