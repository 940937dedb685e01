package dev.tailwise.rows.sink;

import dev.tailwise.message.Names;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Decimal;
import dev.tailwise.rows.scan.Row;
import dev.tailwise.rows.scan.RowSink;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Sample;
import dev.tailwise.summary.Summary;
import dev.tailwise.text.Digits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Groups of one measurement: a summary of each, and if asked their values. */
public final class Samples implements RowSink<Samples> {
  private final Layout layout;
  private final Levels<Sample> groups;
  private final @Nullable Survey survey;
  private Keep keep;
  private long kept;

  public Samples(Layout layout, Keep keep) {
    this(layout, keep, null);
  }

  /** Takes a survey to fill beside the groups. */
  public Samples(Layout layout, Keep keep, @Nullable Survey survey) {
    this.survey = survey;
    this.layout = layout;
    this.groups = new Levels<>(layout.factor(), this::newSample);
    this.keep = keep;
  }

  public Optional<Survey> survey() {
    return Optional.ofNullable(survey);
  }

  public Layout layout() {
    return layout;
  }

  /** Returns what was analysed, as in "weight by group (30 rows)". */
  public String subject() {
    boolean rowEach = layout instanceof Layout.Stacked stacked && stacked.count() == null;
    return layout.subject() + " (" + Digits.count(count(), rowEach ? "row" : "observation") + ")";
  }

  /** Returns the number of observations. */
  public long count() {
    return groups.asMap().values().stream().mapToLong(Sample::count).sum();
  }

  /** Returns the groups that have observations. */
  public GroupedData data() {
    GroupedData data = GroupedData.empty(layout.measurement(), layout.factor());
    groups
        .asMap()
        .forEach(
            (label, sample) -> {
              if (sample.count() > 0) {
                data.add(label, sample);
              }
            });
    return data;
  }

  /** Returns a sentence for groups that were left out because all their values are missing. */
  public List<String> warnings() {
    List<String> empty = new ArrayList<>(groups.asMap().keySet());
    empty.removeIf(label -> groups.get(label).count() > 0);
    return empty.isEmpty()
        ? List.of()
        : List.of("Left out for having no values: " + Names.list(empty) + ".");
  }

  @Override
  public int accept(Row row) {
    int skipped = layout.read(row, this);
    if (survey != null) {
      survey.accept(row);
    }
    return skipped;
  }

  @Override
  public void merge(Samples later) {
    if (later.keep == Keep.NOTHING) {
      keepSummariesOnly();
    }
    makeRoom(later.kept);
    if (keep == Keep.NOTHING) {
      later.keepSummariesOnly();
    }
    groups.merge(later.groups, Sample::merge);
    if (survey != null && later.survey != null) {
      survey.merge(later.survey);
    }
  }

  @Override
  public void keepSummariesOnly() {
    if (keep == Keep.IF_SMALL) {
      keep = Keep.NOTHING;
      groups.asMap().values().forEach(Sample::keepSummaryOnly);
    }
  }

  @Override
  public List<Column> factors() {
    return Stream.ofNullable(layout.group()).toList();
  }

  @Override
  public Map<String, List<String>> labels() {
    return Map.of(layout.factor(), List.copyOf(groups.asMap().keySet()));
  }

  @Override
  public void sort(Column column, Comparator<String> order) {
    if (column.equals(layout.group())) {
      groups.sort(order);
    }
  }

  /** Returns the number of single values that are kept. */
  long kept() {
    return keep == Keep.NOTHING ? 0 : kept;
  }

  /** Returns the samples of all the groups, with those that have no observations. */
  Collection<Sample> samples() {
    return groups.asMap().values();
  }

  /** Adds an observation; returns 1 if it or its count is missing, and otherwise 0. */
  int add(String label, @Nullable Decimal value, long times) {
    Sample sample = groups.get(label);
    if (value == null || times < 0) {
      return 1;
    }
    if (keep != Keep.NOTHING) {
      makeRoom(times);
    }
    value.addTo(sample, times);
    return 0;
  }

  void add(String label, Summary summary) {
    groups.get(label).merge(Sample.of(summary));
  }

  private void makeRoom(long more) {
    if (!keep.allows(kept, more)) {
      keepSummariesOnly();
    }
    kept += more;
  }

  private Sample newSample() {
    return keep == Keep.NOTHING ? Sample.empty().keepSummaryOnly() : Sample.empty();
  }
}
