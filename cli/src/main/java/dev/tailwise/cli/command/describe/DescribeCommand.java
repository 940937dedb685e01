package dev.tailwise.cli.command.describe;

import dev.tailwise.cli.command.option.InputOptions;
import dev.tailwise.cli.command.option.OutputOptions;
import dev.tailwise.cli.command.run.ExitStatus;
import dev.tailwise.cli.command.run.Subcommand;
import dev.tailwise.cli.help.Flag;
import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Help;
import dev.tailwise.cli.help.Topic;
import dev.tailwise.cli.help.Under;
import dev.tailwise.cli.message.Streams;
import dev.tailwise.data.choice.FileScan;
import dev.tailwise.message.Change;
import dev.tailwise.message.Names;
import dev.tailwise.message.Setting;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Documents;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.summary.Counts;
import dev.tailwise.summary.Quartiles;
import dev.tailwise.summary.Summary;
import dev.tailwise.text.Digits;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tailwise describe}. */
@Help(
    purpose = "Shows how a file is read, what each column holds, and which commands would fit it.",
    examples =
        """
        # A first look
        tailwise describe tooth-growth.csv
        # The mean, SD and quartiles of each group
        tailwise describe cars.csv --value mpg --group cyl
        """,
    common = {"--value", "--group"},
    refusedTopics = Topic.FIGURES)
@Under(Heading.COLUMNS)
public final class DescribeCommand extends Subcommand {
  private static final int MOST_LEVELS_SHOWN = 6;

  /** The numbers of one column, in one group or in all. */
  private record Numbers(
      String group, Profiles.Profile profile, Summary summary, Optional<Quartiles> quartiles) {
    Numbers(String group, Profiles.Profile profile) {
      this(
          group,
          profile,
          profile.numbers().summary(),
          profile.numbers().values().filter(values -> !values.isEmpty()).map(Quartiles::of));
    }

    BigDecimal spread() {
      return summary.count() < 2
          ? BigDecimal.ZERO
          : BigDecimal.valueOf(Math.min(summary.standardDeviation(), Double.MAX_VALUE));
    }

    Value quartile(Function<Quartiles, BigDecimal> which) {
      return quartiles.map(which).map(value -> Value.resolved(value, spread())).orElse(Value.EMPTY);
    }
  }

  @Option(
      names = "--value",
      paramLabel = "A,B",
      description = "The columns to describe (default: all).")
  private List<String> values = new ArrayList<>();

  @Option(
      names = "--group",
      paramLabel = "COL",
      description = "Describe the numbers in each group too.")
  private @Nullable String group;

  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final InputOptions input = new InputOptions();

  @Override
  protected ExitStatus run(Streams streams) throws IOException {
    List<Path> inputs = input.path().stream().toList();
    output.check(call(), inputs);
    try (FileScan file = input.open(streams, call())) {
      Column labels = group == null ? null : file.header().find(group);
      List<Column> asked =
          values.isEmpty() ? file.header().columns() : file.header().findAll(values);
      List<Column> columns =
          Stream.concat(Stream.ofNullable(labels), asked.stream()).distinct().toList();
      Profiles profiles = file.read(() -> new Profiles(columns, labels));
      Document report = report(file, profiles, labels);
      output.write(Documents.of(report), streams);
      return ExitStatus.RAN;
    }
  }

  private Document report(FileScan file, Profiles profiles, @Nullable Column labels) {
    Map<Profiles.Profile, Kind> kinds = new LinkedHashMap<>();
    profiles.columns().forEach(profile -> kinds.put(profile, Kind.of(profile, file)));
    Document report =
        Document.titled(
                file.name()
                    + ": "
                    + Digits.count(profiles.rows(), "row")
                    + ", "
                    + Digits.count(kinds.size(), "column"))
            .data("n", Value.count(profiles.rows()));
    file.table()
        .format()
        .forEach(
            (name, value) ->
                report.field(
                    "format." + name,
                    Character.toUpperCase(name.charAt(0)) + name.substring(1),
                    Value.text(value)));
    OptionalLong header = file.header().line();
    report.field(
        "format.header_line",
        "Header",
        header.isPresent()
            ? new Value.Worded("line " + header.getAsLong(), Value.count(header.getAsLong()))
            : new Value.Worded("none", Value.EMPTY));
    addColumns(report, kinds);
    List<Numbers> numbers =
        profiles.columns().stream()
            .filter(profile -> profile.column().numeric() && !profile.column().equals(labels))
            .map(profile -> new Numbers("", profile))
            .toList();
    addNumbers(report, "variables", numbers, null);
    List<Numbers> grouped = new ArrayList<>();
    for (int i = 0; i < numbers.size(); i++) {
      int index = i;
      profiles
          .groups()
          .forEach((label, group) -> grouped.add(new Numbers(label, group.get(index))));
    }
    addNumbers(report, "groups", grouped, labels);
    kinds.forEach(
        (profile, kind) -> {
          if (kind == Kind.CODE) {
            profile
                .labels()
                .ifPresent(codes -> file.table().checkLabels(profile.column(), codes.labels()));
          }
        });
    file.warningsExceptOfIdentifiers()
        .forEach(warning -> report.inputWarning(call().word(warning)));
    file.transform().ifPresent(report::withTransform);
    file.choiceNote().map(call()::word).ifPresent(report::note);
    addNotes(report, numbers);
    addCommands(report, new Suggestions(kinds, profiles.rows(), file).changes());
    return report;
  }

  private static void addColumns(Document report, Map<Profiles.Profile, Kind> kinds) {
    List<Profiles.Profile> profiles = List.copyOf(kinds.keySet());
    Table<Profiles.Profile> columns =
        Table.of("columns", profiles)
            .column("variable", "Column", profile -> Value.text(profile.column().name()))
            .column(
                "kind",
                "Kind",
                profile -> Value.text(Names.word(kinds.getOrDefault(profile, Kind.EMPTY))))
            .column("n", "n", profile -> Value.count(profile.count() - profile.notNumberCount()))
            .column("missing", "Missing", profile -> Value.count(profile.missing()));
    if (profiles.stream().anyMatch(profile -> profile.notNumberCount() > 0)) {
      columns.column(null, "Not numbers", profile -> Value.count(profile.notNumberCount()));
    }
    report.mainTable(
        columns.column(
            "levels",
            "Levels",
            profile -> levels(profile, kinds.getOrDefault(profile, Kind.EMPTY))));
  }

  private static void addNumbers(
      Document report, String key, List<Numbers> numbers, @Nullable Column labels) {
    if (numbers.isEmpty()) {
      return;
    }
    Table<Numbers> table =
        Table.of(key, numbers)
            .column("variable", "Column", line -> Value.text(line.profile().column().name()));
    if (labels != null) {
      table.column("group", labels.name(), line -> Value.text(line.group()));
    }
    report.mainTable(
        table
            .column("n", "n", line -> Value.count(line.summary().count()))
            .column(
                "mean",
                "Mean",
                line ->
                    line.summary().count() == 0
                        ? Value.EMPTY
                        : Value.resolved(line.summary().decimalMean(), line.spread()))
            .column(
                "sd",
                "SD",
                line ->
                    line.summary().count() < 2
                        ? Value.EMPTY
                        : Value.resolved(line.spread(), line.spread()))
            .column("minimum", "Least", line -> line.quartile(Quartiles::minimum))
            .column(
                "quartiles",
                "Quartiles",
                line ->
                    line.quartiles().isEmpty()
                        ? Value.EMPTY
                        : new Value.Range(
                            line.quartile(Quartiles::lower), line.quartile(Quartiles::upper)))
            .column("median", "Median", line -> line.quartile(Quartiles::median))
            .column("maximum", "Greatest", line -> line.quartile(Quartiles::maximum)));
  }

  private void addNotes(Document report, List<Numbers> numbers) {
    for (Numbers line : numbers) {
      List<String> cells = line.profile().notNumbers();
      if (!cells.isEmpty()) {
        Change change = Change.to("If that means missing");
        for (String cell : cells) {
          change = change.add(Setting.MISSING.to(cell));
        }
        String remark =
            "The column "
                + Names.quote(line.profile().column().name())
                + " is mostly numbers, but also has "
                + Names.list(cells)
                + ", which a test would refuse.";
        report.warning(call().word(change.after(remark)));
      }
    }
    if (numbers.stream()
        .anyMatch(line -> line.summary().count() > 0 && line.quartiles().isEmpty())) {
      report.note(
          "Quartiles hold the values in memory, so for a file this large name one column with --value.");
    }
  }

  private void addCommands(Document report, List<Change> changes) {
    List<String> ofOutput = Flag.namesIn(OutputOptions.class);
    List<String> lines = changes.stream().map(change -> call().line(change, ofOutput)).toList();
    report.data("commands", new Value.Sequence(lines.stream().map(Value::text).toList()));
    for (int i = 0; i < lines.size(); i++) {
      report.note(changes.get(i).purpose() + "  " + lines.get(i));
    }
  }

  private static Value levels(Profiles.Profile profile, Kind kind) {
    Optional<Counts> labels =
        profile.labels().filter(counts -> kind == Kind.LABEL || kind == Kind.CODE);
    if (labels.isEmpty()) {
      return new Value.Absent(Value.EMPTY);
    }
    Counts counts = labels.get();
    String first =
        counts.labels().stream()
            .limit(MOST_LEVELS_SHOWN)
            .map(label -> label + " (" + counts.count(label) + ")")
            .collect(Collectors.joining(", "));
    int more = counts.categoryCount() - MOST_LEVELS_SHOWN;
    return new Value.Worded(
        first + (more > 0 ? " and " + more + " more" : ""),
        new Value.Sequence(counts.labels().stream().map(Value::text).toList()));
  }
}
