package dev.tailwise.cli.input.sink;

import dev.tailwise.cli.input.Column;
import dev.tailwise.cli.input.Decimal;
import dev.tailwise.cli.input.Row;
import dev.tailwise.cli.input.RowSink;
import dev.tailwise.cli.message.Refusal;
import dev.tailwise.inference.anova.ModelData;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a linear model. A row with a missing cell is skipped. */
public final class ModelRows implements RowSink<ModelRows> {
  private final ModelData data;
  private final List<Column> factors;
  private final Column[] numbers;
  private final @Nullable Column count;
  private final List<String> labels;
  private final Decimal[] cells;
  private final long[] unscaled;
  private final int[] scales;
  private long kept;

  /** Takes empty data, and the columns of their factors and numbers. */
  public ModelRows(
      ModelData data, List<Column> factors, List<Column> numbers, @Nullable Column count) {
    this.data = data;
    this.factors = factors;
    this.numbers = numbers.toArray(Column[]::new);
    this.count = count;
    labels = new ArrayList<>(Collections.nCopies(factors.size(), ""));
    cells = new Decimal[numbers.size()];
    unscaled = new long[cells.length];
    scales = new int[cells.length];
  }

  /** Returns the data, or refuses if there are none. */
  public ModelData data() {
    Refusal.unless(data.count() > 0, "no row has a value in every column of the model", "");
    return data;
  }

  @Override
  public int accept(Row row) {
    long times = count == null ? 1 : row.count(count);
    boolean complete = times >= 0;
    boolean compact = times == 1;
    for (int i = 0; i < labels.size(); i++) {
      String label = row.label(factors.get(i));
      complete &= label != null;
      labels.set(i, label == null ? "" : label);
    }
    for (int i = 0; i < numbers.length; i++) {
      Decimal cell = i == 0 ? row.measurement(numbers[i]) : row.number(numbers[i]);
      if (cell == null) {
        complete = false;
      } else {
        cells[i] = cell;
        compact &= cell.isCompact();
        unscaled[i] = cell.unscaled();
        scales[i] = cell.scale();
      }
    }
    if (!complete) {
      return 1;
    }
    countKept(times);
    if (compact) {
      data.addDecimals(labels, unscaled, scales);
    } else {
      data.add(
          labels,
          Arrays.stream(cells).map(Decimal::toBigDecimal).toArray(BigDecimal[]::new),
          times);
    }
    Cells.requireFew(factors, data.cellCount());
    return 0;
  }

  @Override
  public void merge(ModelRows later) {
    countKept(later.kept);
    Cells.requireFew(factors, data.merge(later.data).cellCount());
  }

  @Override
  public void keepSummariesOnly() {
    data.keepSummariesOnly();
  }

  @Override
  public List<Column> factors() {
    return factors;
  }

  @Override
  public void sort(Column column, Comparator<String> order) {
    if (factors.contains(column)) {
      data.sort(data.factors().get(factors.indexOf(column)), order);
    }
  }

  private void countKept(long more) {
    if (Keep.IF_SMALL.allows(kept, more)) {
      kept += more;
    } else {
      keepSummariesOnly();
    }
  }
}
