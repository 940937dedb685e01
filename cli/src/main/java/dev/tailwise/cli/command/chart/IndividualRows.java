package dev.tailwise.cli.command.chart;

import dev.tailwise.chart.Individuals;
import dev.tailwise.data.choice.FileScan;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Row;
import dev.tailwise.rows.scan.RowSink;
import dev.tailwise.rows.sink.RowNumbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gathers past data whose every row is a point, packed, and on several threads. */
final class IndividualRows implements RowSink<IndividualRows> {
  private final List<Individuals> earlier = new ArrayList<>();
  private Individuals points;
  private boolean started;
  private final RowNumbers numbers;
  private final @Nullable Column label;

  /** For each variable, its one value while it has had no other. */
  private final @Nullable BigDecimal[] only;

  /**
   * The lines of the first incomplete rows. Only the first sink, which reads in order, adds to it.
   */
  private final List<Long> gaps;

  private final boolean first;
  private long skipped;

  private IndividualRows(PointLayout layout, List<Long> gaps, boolean first) {
    numbers = new RowNumbers(layout.variables());
    label = layout.label();
    only = new BigDecimal[layout.variables().size()];
    points = Individuals.empty(only.length);
    this.gaps = gaps;
    this.first = first;
  }

  static PointsRead of(FileScan file, PointLayout layout) {
    List<Long> gaps = new CopyOnWriteArrayList<>();
    AtomicBoolean first = new AtomicBoolean(true);
    IndividualRows rows = file.read(() -> new IndividualRows(layout, gaps, first.getAndSet(false)));
    rows.earlier.add(rows.points);
    Individuals all =
        Individuals.empty(rows.only.length).merge(rows.earlier.toArray(Individuals[]::new));
    rows.earlier.clear();
    return new PointsRead(
        all,
        all.size() + rows.skipped,
        past ->
            IntStream.range(0, rows.only.length)
                .filter(i -> rows.only[i] != null)
                .mapToObj(layout.names()::get)
                .toList(),
        (uncharted, past) -> PointsRead.skipped(uncharted, gaps),
        Optional.empty(),
        Optional.empty());
  }

  @Override
  public int accept(Row row) {
    if (!numbers.read(row)) {
      return skip(row);
    }
    for (int i = 0; i < only.length; i++) {
      if (only[i] != null || !started) {
        see(i, numbers.decimal(i));
      }
    }
    started = true;
    String text = label == null ? "" : Objects.requireNonNullElse(row.text(label), "");
    if (numbers.isCompact()) {
      points.addDecimals(text, numbers.unscaled(), numbers.scales());
    } else {
      points.add(text, numbers.decimals());
    }
    return 0;
  }

  @Override
  public void merge(IndividualRows later) {
    for (int i = 0; i < only.length && later.started; i++) {
      see(i, later.only[i]);
    }
    started |= later.started;
    earlier.addAll(List.of(points, later.points));
    points = Individuals.empty(only.length);
    skipped += later.skipped;
  }

  private void see(int variable, @Nullable BigDecimal value) {
    BigDecimal known = only[variable];
    only[variable] =
        !started || (known != null && value != null && known.compareTo(value) == 0) ? value : null;
  }

  private int skip(Row row) {
    if (gaps.size() < PointsRead.MOST_LISTED) {
      if (!first) {
        throw new IllegalArgumentException(
            "a line's number is known only to the reader that goes in order");
      }
      gaps.add(row.line());
    }
    points.skip();
    skipped++;
    return 1;
  }
}
