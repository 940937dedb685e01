package dev.tailwise.rows.sink;

import dev.tailwise.message.Refusal;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Decimal;
import dev.tailwise.rows.scan.Row;
import dev.tailwise.rows.scan.RowSink;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How often each value of a column occurs. Memory grows with the different values. */
public final class Frequencies implements RowSink<Frequencies> {
  private final Column value;
  private final @Nullable Column count;
  private final Map<BigDecimal, Long> frequencies = new HashMap<>();

  public Frequencies(Column value, @Nullable Column count) {
    this.value = value;
    this.count = count;
  }

  public String name() {
    return value.name();
  }

  public Map<BigDecimal, Long> asMap() {
    return frequencies;
  }

  @Override
  public int accept(Row row) {
    Decimal number = row.measurement(value);
    long times = count == null ? 1 : row.count(count);
    if (number == null || times < 0) {
      return 1;
    }
    add(number.toBigDecimal(), times);
    return 0;
  }

  @Override
  public void merge(Frequencies later) {
    later.frequencies.forEach(this::add);
  }

  private void add(BigDecimal number, long times) {
    if (frequencies.merge(number, times, Long::sum) < 0) {
      throw new Refusal("there are more observations than a long can count", "");
    }
  }
}
