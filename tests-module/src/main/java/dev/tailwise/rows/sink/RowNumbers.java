package dev.tailwise.rows.sink;

import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Decimal;
import dev.tailwise.rows.scan.Row;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** The measurements of one row after another, in arrays that are used again. */
public final class RowNumbers {
  private final Column[] columns;
  private final Decimal[] cells;
  private final long[] unscaled;
  private final int[] scales;
  private boolean compact;

  public RowNumbers(List<Column> columns) {
    this.columns = columns.toArray(Column[]::new);
    cells = new Decimal[columns.size()];
    unscaled = new long[columns.size()];
    scales = new int[columns.size()];
  }

  /** Reads every cell, and returns whether none is missing. */
  public boolean read(Row row) {
    boolean complete = true;
    compact = true;
    for (int i = 0; i < columns.length; i++) {
      Decimal cell = row.measurement(columns[i]);
      if (cell == null) {
        complete = false;
      } else {
        cells[i] = cell;
        compact &= cell.isCompact();
        unscaled[i] = cell.unscaled();
        scales[i] = cell.scale();
      }
    }
    return complete;
  }

  /** Returns whether {@link #unscaled} and {@link #scales} hold all the values. */
  public boolean isCompact() {
    return compact;
  }

  public long[] unscaled() {
    return unscaled;
  }

  public int[] scales() {
    return scales;
  }

  public BigDecimal decimal(int index) {
    return cells[index].toBigDecimal();
  }

  public BigDecimal[] decimals() {
    return Arrays.stream(cells).map(Decimal::toBigDecimal).toArray(BigDecimal[]::new);
  }
}
