package dev.tailwise.cli.command.option;

import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.cli.input.Column;
import dev.tailwise.cli.input.Header;
import dev.tailwise.cli.input.sink.Layout;
import dev.tailwise.cli.input.sink.Subjects;
import dev.tailwise.cli.message.Change;
import dev.tailwise.cli.message.Refusal;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Names;
import dev.tailwise.report.document.Value;
import dev.tailwise.summary.Pairs;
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
      Header header, List<Column> taken, SampleOptions data, Function<Subjects, Document> report) {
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
      List<Column> factors = data.groupColumns(header);
      if (factors.size() > 1) {
        String cause = "repeated measures take one factor";
        throw factors.size() == 2 && taken.isEmpty()
            ? new Refusal(
                cause,
                Change.to("To analyse each level of the other")
                    .set("--group", factors.get(1).name())
                    .add("--by", factors.get(0).name()))
            : new Refusal(cause, "Name one --group column.");
      }
      for (Layout layout : data.grouped(header, used)) {
        Layout.Stacked stacked = (Layout.Stacked) layout;
        Subjects.Source source =
            new Subjects.Stacked(stacked.value(), Objects.requireNonNull(stacked.group()), subject);
        parts.add(new Plan.Part<>(layout.measurement(), () -> new Subjects(source)));
      }
    }
    return new Plan<>(parts, subjects -> reportWithDropped(subjects, report));
  }

  private static Document reportWithDropped(
      Subjects subjects, Function<Subjects, Document> report) {
    Document made;
    try {
      made = report.apply(subjects);
    } catch (DegenerateDataException e) {
      throw subjects.incompleteCount() == 0
          ? e
          : new Refusal(e.description(), String.join(" ", subjects.warnings()));
    }
    subjects.warnings().forEach(made::warning);
    return made.data("subjects_dropped", Value.count(subjects.incompleteCount()));
  }

  /** Returns the subjects' values as pairs, after refusing any number of conditions but two. */
  public static Pairs pairs(Subjects subjects, String commandForMore) {
    List<String> conditions = subjects.conditions();
    Refusal.unless(
        conditions.size() == 2,
        "pairs need 2 conditions, but there are "
            + conditions.size()
            + ": "
            + Names.list(conditions),
        conditions.size() > 2 ? "For more, use tailwise " + commandForMore + "." : "");
    Pairs pairs = Pairs.empty(conditions.get(0), conditions.get(1));
    subjects.complete().forEach(pair -> pairs.add(pair.get(0), pair.get(1)));
    return pairs;
  }
}
