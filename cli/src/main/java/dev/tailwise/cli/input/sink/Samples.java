package dev.tailwise.cli.input.sink;

import dev.tailwise.cli.input.Decimal;
import dev.tailwise.cli.input.Row;
import dev.tailwise.cli.input.RowSink;
import dev.tailwise.cli.message.Spelling;
import dev.tailwise.internal.Digits;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Groups of one measurement: a summary of each, and if asked their values. */
public final class Samples implements RowSink<Samples> {
  private static final class Sample {
    final Summary summary = Summary.empty();
    @Nullable DecimalList values;

    DecimalList values() {
      if (values == null) {
        values = new DecimalList();
      }
      return values;
    }
  }

  /** Room for a value that a layout works out from a row. */
  final Decimal scratch = new Decimal();

  private final Layout layout;
  private final Levels<Sample> groups;
  private Keep keep;
  private long kept;

  public Samples(Layout layout, Keep keep) {
    this.layout = layout;
    this.groups = new Levels<>(layout.factor(), Sample::new);
    this.keep = layout instanceof Layout.Summarised ? Keep.NOTHING : keep;
  }

  public Layout layout() {
    return layout;
  }

  /** Returns what was analysed, as in "weight by group (30 rows)". */
  public String subject() {
    boolean rowEach = layout instanceof Layout.Stacked stacked && stacked.count() == null;
    String unit = layout instanceof Layout.Paired ? "pair" : rowEach ? "row" : "observation";
    return layout.subject() + " (" + Digits.count(count(), unit) + ")";
  }

  /** Returns the number of observations. */
  public long count() {
    return groups.asMap().values().stream().mapToLong(sample -> sample.summary.count()).sum();
  }

  /** Returns the groups that have observations. */
  public Map<String, Summary> summaries() {
    return filled(sample -> sample.summary);
  }

  /** Returns the values of the groups that have any, if they were kept. */
  public Optional<Map<String, List<BigDecimal>>> values() {
    return keep == Keep.NOTHING ? Optional.empty() : Optional.of(filled(Sample::values));
  }

  /** Returns a sentence for groups that were left out because all their values are missing. */
  public List<String> warnings() {
    List<String> empty = new ArrayList<>(groups.asMap().keySet());
    empty.removeIf(label -> groups.get(label).summary.count() > 0);
    return empty.isEmpty()
        ? List.of()
        : List.of("Left out for having no values: " + Spelling.list(empty) + ".");
  }

  @Override
  public int accept(Row row) {
    return layout.read(row, this);
  }

  @Override
  public void merge(Samples later) {
    if (later.keep == Keep.NOTHING) {
      keepSummariesOnly();
    }
    countKept(later.kept);
    groups.merge(
        later.groups,
        (sample, more) -> {
          sample.summary.merge(more.summary);
          if (keep != Keep.NOTHING) {
            sample.values().appendAll(more.values());
          }
        });
  }

  @Override
  public void keepSummariesOnly() {
    if (keep == Keep.IF_SMALL) {
      keep = Keep.NOTHING;
      groups.asMap().values().forEach(sample -> sample.values = null);
    }
  }

  /** Adds an observation; returns 1 if it or its count is missing, and otherwise 0. */
  int add(String label, @Nullable Decimal value, long times) {
    Sample sample = groups.get(label);
    if (value == null || times < 0) {
      return 1;
    }
    value.addTo(sample.summary, times);
    if (keep != Keep.NOTHING && countKept(times)) {
      sample.values().append(value, times);
    }
    return 0;
  }

  void add(String label, Summary summary) {
    groups.get(label).summary.merge(summary);
  }

  /** Counts more values, and returns whether values are still kept. */
  private boolean countKept(long more) {
    if (more > Keep.SMALL - kept) {
      keepSummariesOnly();
    }
    kept += more;
    return keep != Keep.NOTHING;
  }

  private <V> Map<String, V> filled(Function<Sample, V> part) {
    Map<String, V> filled = new LinkedHashMap<>();
    groups
        .asMap()
        .forEach(
            (label, sample) -> {
              if (sample.summary.count() > 0) {
                filled.put(label, part.apply(sample));
              }
            });
    return filled;
  }
}
