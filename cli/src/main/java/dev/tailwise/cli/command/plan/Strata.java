package dev.tailwise.cli.command.plan;

import dev.tailwise.data.choice.FileScan;
import dev.tailwise.message.Refusal;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Row;
import dev.tailwise.rows.scan.RowSink;
import dev.tailwise.rows.sink.Keep;
import dev.tailwise.rows.sink.Levels;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Fills a plan's sinks, one set for each level of {@code --by}, and counts what they skip. */
public final class Strata<S extends RowSink<S>> implements RowSink<Strata<S>> {
  /** One measurement in one stratum. */
  public static final class Slot<S> {
    public final S sink;
    public long skipped;

    Slot(S sink) {
      this.sink = sink;
    }
  }

  private final Plan<S> plan;
  private final @Nullable Column by;
  private final Levels<List<Slot<S>>> levels;
  private final List<Slot<S>> whole;

  /** Shared by the blocks of one file, so that later ones do not start by keeping values. */
  private final AtomicBoolean fileIsLarge;

  private boolean large;
  private long rows;
  private long unlabelled;

  private Strata(Plan<S> plan, @Nullable Column by, AtomicBoolean fileIsLarge) {
    this.plan = plan;
    this.by = by;
    this.fileIsLarge = fileIsLarge;
    large = fileIsLarge.get();
    levels = new Levels<>(by == null ? "" : by.name(), this::newSlots);
    whole = by == null ? levels.get("") : List.of();
  }

  public static <S extends RowSink<S>> Strata<S> read(
      FileScan file, Plan<S> plan, @Nullable Column by) {
    AtomicBoolean fileIsLarge = new AtomicBoolean(file.size() > Keep.SMALL_BYTES);
    Strata<S> strata = file.read(() -> new Strata<>(plan, by, fileIsLarge));
    Refusal.unless(strata.rows > 0, file.name() + " has a header but no rows", "");
    return strata;
  }

  /** Returns each level's slots, in the order of the plan's parts. */
  public Map<String, List<Slot<S>>> levels() {
    return levels.asMap();
  }

  /** Returns the number of rows that belong to no level. */
  public long unlabelled() {
    return unlabelled;
  }

  @Override
  public int accept(Row row) {
    if (++rows > Keep.SMALL && !large) {
      keepSummariesOnly();
    }
    List<Slot<S>> slots = whole;
    if (by != null) {
      String label = row.label(by);
      if (label == null) {
        unlabelled++;
        return 1;
      }
      slots = levels.get(label);
    }
    for (int i = 0; i < slots.size(); i++) {
      Slot<S> slot = slots.get(i);
      slot.skipped += slot.sink.accept(row);
    }
    return 0;
  }

  @Override
  public void merge(Strata<S> later) {
    rows += later.rows;
    unlabelled += later.unlabelled;
    if (rows > Keep.SMALL) {
      fileIsLarge.set(true);
      keepSummariesOnly();
      later.keepSummariesOnly();
    }
    levels.merge(
        later.levels,
        (slots, more) -> {
          for (int i = 0; i < slots.size(); i++) {
            slots.get(i).sink.merge(more.get(i).sink);
            slots.get(i).skipped += more.get(i).skipped;
          }
        });
  }

  @Override
  public void shiftLines(long before) {
    levels.asMap().values().forEach(slots -> slots.forEach(slot -> slot.sink.shiftLines(before)));
  }

  @Override
  public void keepSummariesOnly() {
    if (!large) {
      large = true;
      levels
          .asMap()
          .values()
          .forEach(slots -> slots.forEach(slot -> slot.sink.keepSummariesOnly()));
    }
  }

  @Override
  public List<Column> factors() {
    return plan.parts().stream()
        .flatMap(part -> part.sinks().get().factors().stream())
        .distinct()
        .toList();
  }

  @Override
  public void sort(Column column, Comparator<String> order) {
    if (column.equals(by)) {
      levels.sort(order);
    }
    levels.asMap().values().forEach(slots -> slots.forEach(slot -> slot.sink.sort(column, order)));
  }

  private List<Slot<S>> newSlots() {
    List<Slot<S>> slots = new ArrayList<>(plan.parts().size());
    for (Plan.Part<S> part : plan.parts()) {
      S sink = part.sinks().get();
      if (large) {
        sink.keepSummariesOnly();
      }
      slots.add(new Slot<>(sink));
    }
    return slots;
  }
}
