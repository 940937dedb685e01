package dev.tailwise.cli.command.option;

import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Under;
import dev.tailwise.data.table.Header;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.message.Change;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Value;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.sink.Layout;
import dev.tailwise.rows.sink.SubjectTable;
import dev.tailwise.rows.sink.Subjects;
import dev.tailwise.summary.Pairs;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that names the subjects of repeated measures. */
@Under(Heading.REPEATED)
public final class SubjectOption {
  @Option(
      names = "--subject",
      paramLabel = "COL",
      description = "The column that labels the subjects, if each is measured more than once.")
  private @Nullable String name;

  public boolean isGiven() {
    return name != null;
  }

  /** Returns the column of {@code --subject}. */
  public @Nullable Column column(Header header) {
    return name == null ? null : header.find(name);
  }

  /** Plans an analysis of one factor's conditions, for each measurement that the flags name. */
  public Plan<Subjects> plan(
      Header header,
      List<Column> taken,
      SampleOptions data,
      Function<SubjectTable, Document> report) {
    List<Column> factors = data.groupColumns(header);
    if (factors.size() > 1) {
      String cause = "this test takes one factor";
      throw factors.size() == 2 && taken.isEmpty()
          ? new Refusal(
              cause,
              Change.to("To analyse each level of the other")
                  .set("--group", factors.get(1).name())
                  .add("--by", factors.get(0).name()))
          : new Refusal(cause, "Name one --group column.");
    }
    return plan(sources(header, taken, data), report);
  }

  /** Returns the sources of one factor's conditions: a column for each, or one column of labels. */
  private List<Subjects.Source> sources(Header header, List<Column> taken, SampleOptions data) {
    Refusal.unless(data.countColumn(header) == null, "repeated measures take no --count", "");
    Column subject = column(header);
    if (data.isWide()) {
      List<Subjects.Reading> readings =
          data.wideColumns(header).stream()
              .map(column -> new Subjects.Reading(column, List.of(column.name())))
              .toList();
      return List.of(
          new Subjects.Source(
              readings, List.of(), List.of(Names.CONDITIONS), subject, List.of(), List.of()));
    } else if (subject == null) {
      throw new Refusal(
          "it is not clear which values belong to one subject",
          "Add --subject COL, or name a column for each condition with --columns A,B,C.");
    }
    return data.grouped(header, Stream.concat(taken.stream(), Stream.of(subject)).toList()).stream()
        .map(Layout.Stacked.class::cast)
        .map(
            layout ->
                Subjects.Source.stacked(
                    layout.value(), Objects.requireNonNull(layout.group()), subject))
        .toList();
  }

  /** Plans an analysis of each source, whose report names the subjects that were dropped. */
  private static Plan<Subjects> plan(
      List<Subjects.Source> sources, Function<SubjectTable, Document> report) {
    return new Plan<>(
        sources.stream()
            .map(
                source ->
                    new Plan.Part<>(
                        source.laidOut().isEmpty() ? source.readings().get(0).value().name() : "",
                        () -> new Subjects(source)))
            .toList(),
        subjects ->
            reportWithDropped(new SubjectTable(subjects, SubjectTable.Mode.CONDITIONS), report));
  }

  private static Document reportWithDropped(
      SubjectTable subjects, Function<SubjectTable, Document> report) {
    Document made;
    try {
      made = report.apply(subjects);
    } catch (DegenerateDataException e) {
      throw subjects.droppedCount() == 0
          ? e
          : new Refusal(e.description(), String.join(" ", subjects.warnings()));
    }
    subjects.warnings().forEach(made::warning);
    return made.withSubjects(subjects.labels())
        .data("subjects_dropped", Value.count(subjects.droppedCount()));
  }

  /** Returns the subjects' values as pairs, after refusing any number of conditions but two. */
  public static Pairs pairs(SubjectTable subjects, String commandForMore) {
    return subjects.pairs("For more, use tailwise " + commandForMore + ".");
  }
}
