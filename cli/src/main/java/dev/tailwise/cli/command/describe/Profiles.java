package dev.tailwise.cli.command.describe;

import dev.tailwise.message.Refusal;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Row;
import dev.tailwise.rows.scan.RowSink;
import dev.tailwise.rows.sink.Levels;
import dev.tailwise.summary.Counts;
import dev.tailwise.summary.Sample;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What each of some columns holds, for all rows and for each group. */
public final class Profiles implements RowSink<Profiles> {
  /** What one column holds. */
  public static final class Profile {
    /** Labels are counted up to so many, and the values of a column of numbers up to fewer. */
    private static final int MOST_LABELS = 1000;

    private static final int MOST_NUMERIC_LABELS = 20;

    private final Column column;
    private final Sample numbers = Sample.empty();
    private final Counts labels = Counts.empty();
    private final Counts notNumbers = Counts.empty();
    private long count;
    private long missing;

    private Profile(Column column) {
      this.column = column;
    }

    public Column column() {
      return column;
    }

    /** Returns the number of cells that are not missing. */
    public long count() {
      return count;
    }

    /** Returns the number of cells in a column of numbers that are neither numbers nor missing. */
    public long notNumberCount() {
      return column.numeric() ? count - numbers.count() : 0;
    }

    public long missing() {
      return missing;
    }

    public Sample numbers() {
      return numbers;
    }

    /** Returns how often each label occurs, unless there are very many. */
    public Optional<Counts> labels() {
      return hasFewLabels() ? Optional.of(labels) : Optional.empty();
    }

    /** Returns the first few cells of a column of numbers that are none. */
    public List<String> notNumbers() {
      return notNumbers.labels().stream().limit(MOST_NUMERIC_LABELS).toList();
    }

    private boolean hasFewLabels() {
      return labels.categoryCount() <= (column.numeric() ? MOST_NUMERIC_LABELS : MOST_LABELS);
    }

    private void accept(Row row) {
      boolean present = column.numeric() ? acceptNumber(row) : row.text(column) != null;
      count += present ? 1 : 0;
      missing += present ? 0 : 1;
      if (present && hasFewLabels()) {
        labels.add(Objects.requireNonNull(column.numeric() ? row.text(column) : row.label(column)));
      }
    }

    private boolean acceptNumber(Row row) {
      try {
        if (row.number(column) == null) {
          return false;
        }
      } catch (Refusal notANumber) {
        if (notNumbers.categoryCount() < MOST_NUMERIC_LABELS) {
          notNumbers.add(Objects.requireNonNull(row.text(column)));
        }
        return true;
      }
      Objects.requireNonNull(row.measurement(column)).addTo(numbers, 1);
      return true;
    }

    private void merge(Profile later) {
      count += later.count;
      missing += later.missing;
      numbers.merge(later.numbers);
      notNumbers.merge(later.notNumbers);
      if (hasFewLabels()) {
        labels.merge(later.labels);
      }
    }
  }

  /** The most numbers that are kept for quartiles, unless they are all of one column. */
  private static final long MOST_KEPT = 2_000_000;

  private final List<Profile> whole;
  private final @Nullable Column group;
  private final Levels<List<Profile>> groups;
  private final long mostRowsKept;
  private long rows;

  public Profiles(List<Column> columns, @Nullable Column group) {
    this.group = group;
    whole = columns.stream().map(Profile::new).toList();
    List<Column> numeric =
        columns.stream().filter(column -> column.numeric() && !column.equals(group)).toList();
    groups =
        new Levels<>(
            group == null ? "" : group.name(),
            () -> {
              List<Profile> profiles = numeric.stream().map(Profile::new).toList();
              profiles.forEach(this::limit);
              return profiles;
            });
    mostRowsKept = numeric.size() <= 1 ? Long.MAX_VALUE : MOST_KEPT / numeric.size();
  }

  public long rows() {
    return rows;
  }

  public List<Profile> columns() {
    return whole;
  }

  /** Returns the profiles of the columns of numbers in each group. */
  public Map<String, List<Profile>> groups() {
    return groups.asMap();
  }

  @Override
  public int accept(Row row) {
    if (rows++ == mostRowsKept) {
      limitAll();
    }
    whole.forEach(profile -> profile.accept(row));
    String label = group == null ? null : row.label(group);
    if (label != null) {
      groups.get(label).forEach(profile -> profile.accept(row));
    }
    return 0;
  }

  @Override
  public void merge(Profiles later) {
    rows += later.rows;
    merge(whole, later.whole);
    groups.merge(later.groups, Profiles::merge);
    limitAll();
  }

  @Override
  public List<Column> factors() {
    return Stream.ofNullable(group).toList();
  }

  @Override
  public void sort(Column column, Comparator<String> order) {
    if (column.equals(group)) {
      groups.sort(order);
    }
  }

  private static void merge(List<Profile> profiles, List<Profile> later) {
    for (int i = 0; i < profiles.size(); i++) {
      profiles.get(i).merge(later.get(i));
    }
  }

  private void limitAll() {
    whole.forEach(this::limit);
    groups.asMap().values().forEach(profiles -> profiles.forEach(this::limit));
  }

  private void limit(Profile profile) {
    if (rows > mostRowsKept) {
      profile.numbers.keepSummaryOnly();
    }
  }
}
