package dev.tailwise.cli.command;

import dev.tailwise.cli.input.Column;
import dev.tailwise.cli.input.Header;
import dev.tailwise.cli.input.sink.Layout;
import dev.tailwise.cli.input.sink.Subjects;
import dev.tailwise.cli.message.Refusal;
import dev.tailwise.cli.report.Report;
import dev.tailwise.cli.report.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that names the subjects of repeated measures. */
public final class SubjectOption {
  @Option(
      names = "--subject",
      paramLabel = "COL",
      description = "Repeated measures: the column that labels the subjects.")
  private @Nullable String name;

  public boolean isGiven() {
    return name != null;
  }

  /** Plans an analysis of repeated measures for each measurement that the flags name. */
  public Plan<Subjects> plan(
      Header header, List<Column> taken, SampleOptions data, Function<Subjects, Report> report) {
    Refusal.unless(data.countColumn(header) == null, "repeated measures take no --count", "");
    Column subject = name == null ? null : header.find(name);
    List<Column> used = Stream.concat(taken.stream(), Stream.ofNullable(subject)).toList();
    List<Plan.Part<Subjects>> parts = new ArrayList<>();
    if (data.isWide()) {
      Subjects.Source source = new Subjects.Wide(data.wideColumns(header), subject);
      parts.add(new Plan.Part<>("", () -> new Subjects(source)));
    } else if (subject == null) {
      throw new Refusal(
          "it is not clear which values belong to one subject",
          "Add --subject COL, or name a column for each condition with --columns A,B,C.");
    } else {
      Refusal.unless(
          data.groupColumns(header).size() <= 1,
          "repeated measures take one factor",
          "Name one --group column; to analyse each level of another, use --by.");
      for (Layout layout : data.grouped(header, used)) {
        Layout.Stacked stacked = (Layout.Stacked) layout;
        Subjects.Source source =
            new Subjects.Stacked(stacked.value(), Objects.requireNonNull(stacked.group()), subject);
        parts.add(new Plan.Part<>(layout.measurement(), () -> new Subjects(source)));
      }
    }
    return new Plan<>(parts, subjects -> reportWithDropped(subjects, report));
  }

  private static Report reportWithDropped(Subjects subjects, Function<Subjects, Report> report) {
    Report made;
    try {
      made = report.apply(subjects);
    } catch (IllegalArgumentException e) {
      throw new Refusal(String.valueOf(e.getMessage()), String.join(" ", subjects.warnings()));
    }
    subjects.warnings().forEach(made::warning);
    return made.data("subjects_dropped", Value.count(subjects.incompleteCount()));
  }
}
