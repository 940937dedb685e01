package dev.tailwise.inference.anova;

import dev.tailwise.message.Message;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Setting;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Decimal;
import dev.tailwise.rows.scan.Labels;
import dev.tailwise.rows.scan.NotANumber;
import dev.tailwise.rows.scan.Row;
import dev.tailwise.rows.scan.RowSink;
import dev.tailwise.rows.sink.Cells;
import dev.tailwise.rows.sink.Keep;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of a linear model. A row with a missing cell is skipped. */
final class ModelRows implements RowSink<ModelRows> {
  private final ModelData data;
  private final List<Column> factors;
  private final Column[] numbers;
  private final @Nullable Column count;
  private final List<String> labels;
  private final Decimal[] cells;
  private final long[] unscaled;
  private final int[] scales;

  /** Whether each factor, and then each number, has had a value in any row. */
  private final boolean[] filled;

  private final RowPlaces places = new RowPlaces();

  /** Each factor's labels in the rows that were skipped. */
  private final List<Set<String>> skipped = new ArrayList<>();

  private final Map<Column, Comparator<String>> orders = new HashMap<>();
  private boolean keepsRows = true;
  private long kept;

  /** Takes empty data, and the columns of their factors and numbers. */
  ModelRows(ModelData data, List<Column> factors, List<Column> numbers, @Nullable Column count) {
    this.data = data;
    this.factors = factors;
    this.numbers = numbers.toArray(Column[]::new);
    this.count = count;
    labels = new ArrayList<>(Collections.nCopies(factors.size(), ""));
    cells = new Decimal[numbers.size()];
    unscaled = new long[cells.length];
    scales = new int[cells.length];
    filled = new boolean[factors.size() + cells.length];
    factors.forEach(factor -> skipped.add(new LinkedHashSet<>()));
  }

  /** Returns the data, or refuses if there are none. */
  ModelData data() {
    if (data.count() == 0) {
      throw noRows();
    }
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
      filled[i] |= label != null;
      labels.set(i, label == null ? "" : label);
    }
    for (int i = 0; i < numbers.length; i++) {
      Decimal cell = i == 0 ? response(row) : row.number(numbers[i]);
      if (cell == null) {
        complete = false;
      } else {
        cells[i] = cell;
        filled[labels.size() + i] = true;
        compact &= cell.isCompact();
        unscaled[i] = cell.unscaled();
        scales[i] = cell.scale();
      }
    }
    if (!complete) {
      for (int i = 0; i < labels.size(); i++) {
        noteSkipped(i, labels.get(i));
      }
      return 1;
    }
    countKept(times);
    if (keepsRows) {
      places.add(labels, row, times);
    }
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
    if (!later.keepsRows) {
      keepSummariesOnly();
    } else if (keepsRows) {
      places.merge(later.places);
    }
    for (int i = 0; i < factors.size(); i++) {
      for (String label : later.skipped.get(i)) {
        noteSkipped(i, label);
      }
    }
    for (int i = 0; i < filled.length; i++) {
      filled[i] |= later.filled[i];
    }
    Cells.requireFew(factors, data.merge(later.data).cellCount());
  }

  @Override
  public void keepSummariesOnly() {
    data.keepSummariesOnly();
    keepsRows = false;
    places.clear();
  }

  @Override
  public void shiftLines(long before) {
    places.shift(before);
  }

  RowPlaces places() {
    return places;
  }

  @Override
  public Map<String, List<String>> labels() {
    Map<String, List<String>> all = new LinkedHashMap<>();
    for (String name : data.factors()) {
      int factor = all.size();
      all.put(
          name,
          Stream.concat(data.levels(name).stream(), skipped.get(factor).stream())
              .distinct()
              .sorted(orders.getOrDefault(factors.get(factor), Labels.AS_THEY_COME))
              .toList());
    }
    return all;
  }

  @Override
  public List<Column> factors() {
    return factors;
  }

  @Override
  public void sort(Column column, Comparator<String> order) {
    if (factors.contains(column)) {
      orders.put(column, order);
      data.sort(data.factors().get(factors.indexOf(column)), order);
    }
  }

  private void noteSkipped(int factor, String label) {
    if (!label.isEmpty() && skipped.get(factor).size() < Labels.MOST_WATCHED) {
      skipped.get(factor).add(label);
    }
  }

  private void countKept(long more) {
    if (Keep.IF_SMALL.allows(kept, more)) {
      kept += more;
    } else {
      keepSummariesOnly();
    }
  }

  private @Nullable Decimal response(Row row) {
    try {
      return row.measurement(numbers[0]);
    } catch (NotANumber refusal) {
      throw numbers[0].numeric()
          ? refusal
          : new Refusal(
              refusal.reason(),
              Message.of(
                  "The measurement, on the left of ~, must hold numbers. A column of labels goes on the right, and ",
                  Message.either("Independence", "tailwise crosstab"),
                  " relates two of them. If the cell stands for a missing value, name it with ",
                  Setting.MISSING,
                  "."));
    }
  }

  private Refusal noRows() {
    List<Column> columns = Stream.concat(factors.stream(), Arrays.stream(numbers)).toList();
    List<String> empty =
        IntStream.range(0, filled.length)
            .filter(i -> !filled[i])
            .mapToObj(i -> columns.get(i).name())
            .toList();
    return new Refusal(
        "no row has a value in every column of the model"
            + (empty.isEmpty()
                ? ""
                : ", as " + Names.list(empty) + (empty.size() == 1 ? " is" : " are") + " empty"),
        "");
  }
}
