package dev.tailwise.cli.input.sink;

import dev.tailwise.cli.input.Column;
import dev.tailwise.cli.input.Decimal;
import dev.tailwise.cli.input.Row;
import dev.tailwise.cli.input.RowSink;
import dev.tailwise.cli.message.Refusal;
import dev.tailwise.report.document.Names;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Sample;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Repeated measures: each subject's value under each condition. It holds every value. */
public final class Subjects implements RowSink<Subjects> {
  /** How a file's columns hold repeated measures. */
  public sealed interface Source {}

  /** A row for each subject and condition. */
  public record Stacked(Column value, Column condition, Column subject) implements Source {}

  /** A row for each subject, and a column for each condition. */
  public record Wide(List<Column> conditions, @Nullable Column subject) implements Source {}

  /** A subject's values, in order of arrival. A subject without a label has the label "". */
  private record Subject(String label, List<String> conditions, List<BigDecimal> values) {}

  private final Source source;
  private final Levels<Boolean> conditions;
  private final List<Subject> subjects = new ArrayList<>();
  private final Map<String, Subject> byLabel = new HashMap<>();

  public Subjects(Source source) {
    this.source = source;
    conditions = new Levels<>(factor(), () -> true);
    if (source instanceof Wide wide) {
      wide.conditions().forEach(column -> conditions.get(column.name()));
    }
  }

  /** Returns the name of what tells the conditions apart. */
  public String factor() {
    return source instanceof Stacked stacked ? stacked.condition().name() : "Conditions";
  }

  /** Returns what was analysed, as in "conc by time (6 subjects)". */
  public String subject() {
    String what =
        source instanceof Stacked stacked
            ? stacked.value().name() + " by " + factor()
            : String.join(", ", conditions());
    return what + " (" + Digits.count(subjects.size() - incompleteCount(), "subject") + ")";
  }

  /** Returns the conditions, in order of first appearance. */
  public List<String> conditions() {
    return List.copyOf(conditions.asMap().keySet());
  }

  /** Returns the values of each subject that has all of them, in the order of the conditions. */
  public List<List<BigDecimal>> complete() {
    List<String> order = conditions();
    return subjects.stream()
        .filter(this::isComplete)
        .map(
            s ->
                s.conditions().equals(order)
                    ? s.values()
                    : order.stream().map(c -> s.values().get(s.conditions().indexOf(c))).toList())
        .toList();
  }

  /**
   * Returns the values of the complete subjects under each condition, with the subjects in one
   * order.
   */
  public GroupedData data() {
    Refusal.unless(!conditions().isEmpty(), "no row has a subject and a condition", "");
    GroupedData data =
        GroupedData.empty(
            source instanceof Stacked stacked ? stacked.value().name() : "Value", factor());
    List<List<BigDecimal>> complete = complete();
    List<String> labels = conditions();
    IntStream.range(0, labels.size())
        .forEach(
            i ->
                data.add(
                    labels.get(i),
                    Sample.of(complete.stream().map(values -> values.get(i)).toList())));
    return data;
  }

  /** Returns the number of subjects that lack a condition. */
  public long incompleteCount() {
    return subjects.stream().filter(subject -> !isComplete(subject)).count();
  }

  /** Returns a sentence on the subjects that lack a condition, if there are any. */
  public List<String> warnings() {
    if (incompleteCount() == 0) {
      return List.of();
    }
    List<String> labels =
        subjects.stream()
            .filter(s -> !isComplete(s) && !s.label().isEmpty())
            .map(Subject::label)
            .toList();
    String who = labels.isEmpty() ? "" : ": " + Names.list(labels);
    return List.of("Dropped " + Digits.count(incompleteCount(), "incomplete subject") + who + ".");
  }

  @Override
  public int accept(Row row) {
    if (source instanceof Stacked stacked) {
      String label = row.label(stacked.subject());
      String condition = row.label(stacked.condition());
      Decimal value = row.measurement(stacked.value());
      return label == null || condition == null ? 1 : put(find(label), condition, value);
    }
    Wide wide = (Wide) source;
    String label = wide.subject() == null ? null : row.label(wide.subject());
    Subject subject = find(label == null ? "" : label);
    int skipped = 0;
    for (Column column : wide.conditions()) {
      skipped |= put(subject, column.name(), row.measurement(column));
    }
    return skipped;
  }

  @Override
  public void merge(Subjects later) {
    conditions.merge(later.conditions, (earlier, same) -> {});
    for (Subject more : later.subjects) {
      Subject subject = find(more.label());
      for (int i = 0; i < more.values().size(); i++) {
        put(subject, more.conditions().get(i), more.values().get(i));
      }
    }
  }

  @Override
  public List<Column> factors() {
    return source instanceof Stacked stacked ? List.of(stacked.condition()) : List.of();
  }

  @Override
  public void sort(Column column, Comparator<String> order) {
    if (factors().contains(column)) {
      conditions.sort(order);
    }
  }

  private boolean isComplete(Subject subject) {
    return subject.values().size() == conditions.asMap().size();
  }

  private Subject find(String label) {
    Subject subject = label.isEmpty() ? null : byLabel.get(label);
    if (subject == null) {
      subject = new Subject(label, new ArrayList<>(4), new ArrayList<>(4));
      subjects.add(subject);
      byLabel.put(label, subject);
    }
    return subject;
  }

  private int put(Subject subject, String condition, @Nullable Decimal value) {
    conditions.get(condition);
    if (value == null) {
      return 1;
    }
    put(subject, condition, value.toBigDecimal());
    return 0;
  }

  private void put(Subject subject, String condition, BigDecimal value) {
    if (subject.conditions().contains(condition)) {
      throw new Refusal(
          "the subject "
              + Names.quote(subject.label())
              + " has more than one value for "
              + factor()
              + " "
              + Names.quote(condition),
          "Keep one value for each subject and condition, or average the repeats first.");
    }
    subject.conditions().add(condition);
    subject.values().add(value);
  }
}
