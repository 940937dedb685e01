package dev.tailwise.rows.sink;

import dev.tailwise.message.Refusal;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Decimal;
import dev.tailwise.rows.scan.Row;
import dev.tailwise.rows.scan.RowSink;
import dev.tailwise.summary.Pairs;
import dev.tailwise.text.Digits;
import org.jspecify.annotations.Nullable;

/** The pairs in two columns. A row that lacks either value is skipped. */
public final class PairedColumns implements RowSink<PairedColumns> {
  private final Column first;
  private final Column second;
  private final @Nullable Column count;
  private final Keep keep;
  private final Pairs pairs;

  public PairedColumns(Column first, Column second, @Nullable Column count, Keep keep) {
    this.first = first;
    this.second = second;
    this.count = count;
    this.keep = keep;
    pairs = Pairs.empty(first.name(), second.name());
  }

  /** Returns what was analysed, as in "before - after (10 pairs)". */
  public String subject() {
    return pairs + " (" + Digits.count(pairs.count(), "pair") + ")";
  }

  /** Returns the pairs, or refuses if there are none. */
  public Pairs pairs() {
    Refusal.unless(pairs.count() > 0, "there are no values of " + pairs, "");
    return pairs;
  }

  @Override
  public int accept(Row row) {
    Decimal a = row.measurement(first);
    Decimal b = row.measurement(second);
    long times = count == null ? 1 : row.count(count);
    if (a == null || b == null || times < 0) {
      return 1;
    }
    makeRoom(times);
    if (times == 1 && a.isCompact() && b.isCompact() && a.scale() == b.scale()) {
      pairs.addDecimals(a.unscaled(), b.unscaled(), a.scale());
    } else {
      pairs.add(a.toBigDecimal(), b.toBigDecimal(), times);
    }
    return 0;
  }

  @Override
  public void merge(PairedColumns later) {
    makeRoom(later.pairs.count());
    pairs.merge(later.pairs);
  }

  @Override
  public void keepSummariesOnly() {
    if (keep != Keep.EVERYTHING) {
      pairs.keepSummariesOnly();
    }
  }

  private void makeRoom(long more) {
    if (!keep.allows(pairs.count(), more)) {
      pairs.keepSummariesOnly();
    }
  }
}
