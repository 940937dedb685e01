package dev.tailwise.rows.sink;

import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Decimal;
import dev.tailwise.rows.scan.Row;
import dev.tailwise.rows.scan.RowSink;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Repeated measures as they arrive: each subject's values, with their labels. It holds every value.
 */
public final class Subjects implements RowSink<Subjects> {

  /** A column of values, and for wide data its level of each factor that the columns stand for. */
  public record Reading(Column value, List<String> levels) {}

  /**
   * How a file holds repeated measures.
   *
   * @param factors the columns of labels
   * @param laidOut the factors that the columns of wide data stand for
   * @param subject the column that labels subjects; without one, each row is a subject
   * @param between the factors within which subjects' labels may start anew
   */
  public record Source(
      List<Reading> readings,
      List<Column> factors,
      List<String> laidOut,
      @Nullable Column subject,
      List<Column> between,
      List<Column> covariates) {
    /** Returns the source of long data with one factor, whose levels are the conditions. */
    public static Source stacked(Column value, Column condition, Column subject) {
      return new Source(
          List.of(new Reading(value, List.of())),
          List.of(condition),
          List.of(),
          subject,
          List.of(),
          List.of());
    }

    /** Returns the names of all factors, in the order of a value's labels. */
    public List<String> factorNames() {
      return Stream.concat(factors.stream().map(Column::name), laidOut.stream()).toList();
    }
  }

  /** A value that may be missing, under its labels and with its row's covariates. */
  record Value(List<String> labels, @Nullable BigDecimal number, List<BigDecimal> covariates) {}

  /** A subject's values, in order of arrival. A subject without a label has the label "". */
  record Subject(List<String> key, List<Value> values) {
    String label() {
      return key.get(0).isEmpty() || key.size() == 1
          ? key.get(0)
          : key.get(0) + " of " + String.join(", ", key.subList(1, key.size()));
    }
  }

  private final Source source;

  /** Each combination of labels once, in order of first appearance. */
  private final Map<List<String>, List<String>> combinations = new LinkedHashMap<>();

  private final List<Subject> subjects = new ArrayList<>();
  private final Map<List<String>, Subject> byKey = new HashMap<>();
  private final Map<Integer, Comparator<String>> orders = new HashMap<>();

  public Subjects(Source source) {
    this.source = source;
  }

  @Override
  public int accept(Row row) {
    String label = source.subject() == null ? null : row.label(source.subject());
    List<String> labels = new ArrayList<>();
    source.factors().forEach(factor -> labels.add(row.label(factor)));
    if (labels.contains(null) || (label == null && source.laidOut().isEmpty())) {
      source.readings().forEach(reading -> row.measurement(reading.value()));
      return 1;
    }
    List<String> key = new ArrayList<>(List.of(label == null ? "" : label));
    source.between().forEach(factor -> key.add(labels.get(source.factors().indexOf(factor))));
    Subject subject = find(List.copyOf(key));
    List<BigDecimal> covariates =
        source.covariates().isEmpty()
            ? List.of()
            : source.covariates().stream()
                .map(row::number)
                .filter(Objects::nonNull)
                .map(Decimal::toBigDecimal)
                .toList();
    int skipped = 0;
    for (Reading reading : source.readings()) {
      Decimal number = row.measurement(reading.value());
      List<String> all = new ArrayList<>(labels);
      all.addAll(reading.levels());
      subject
          .values()
          .add(new Value(shared(all), number == null ? null : number.toBigDecimal(), covariates));
      skipped |= number == null ? 1 : 0;
    }
    return skipped;
  }

  @Override
  public void merge(Subjects later) {
    later.combinations.keySet().forEach(this::shared);
    later.subjects.forEach(more -> find(more.key()).values().addAll(more.values()));
  }

  @Override
  public List<Column> factors() {
    return source.factors();
  }

  @Override
  public Map<String, List<String>> labels() {
    Map<String, List<String>> labels = new LinkedHashMap<>();
    source.factorNames().forEach(name -> labels.put(name, levels(labels.size())));
    return labels;
  }

  @Override
  public void sort(Column column, Comparator<String> order) {
    orders.put(source.factors().indexOf(column), order);
  }

  Source source() {
    return source;
  }

  List<Subject> subjects() {
    return subjects;
  }

  /** Returns the levels of the factor at a position. */
  List<String> levels(int factor) {
    Stream<String> levels =
        combinations.keySet().stream().map(labels -> labels.get(factor)).distinct();
    Comparator<String> order = orders.get(factor);
    return (order == null ? levels : levels.sorted(order)).toList();
  }

  private List<String> shared(List<String> labels) {
    List<String> known = combinations.computeIfAbsent(labels, List::copyOf);
    Cells.requireFew(source.factors(), combinations.size());
    return known;
  }

  private Subject find(List<String> key) {
    Subject subject = key.get(0).isEmpty() ? null : byKey.get(key);
    if (subject == null) {
      subject = new Subject(key, new ArrayList<>(4));
      subjects.add(subject);
      byKey.put(key, subject);
    }
    return subject;
  }
}
